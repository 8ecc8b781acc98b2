"use strict";

/** The dates in view, which all charts over time share, and the drags and keys that change them. */
const zoom = (() => {
  const charts = new Map();
  /** The first and last time in view, or null for all. */
  let range = null;

  function everything() {
    for (const node of charts.keys()) if (!node.isConnected) charts.delete(node);
    return extent([...charts.values()].flatMap(({ dates }) => [dates.all[0], dates.all.at(-1)]));
  }

  /** The dates of the chart that has most. */
  const finest = () => [...charts.values()].map((chart) => chart.dates).reduce((a, b) => (b.all.length > a.all.length ? b : a));

  /** Draws the charts that do not yet show the range. */
  function update() {
    const [start, end] = everything();
    if (range && (range[1] <= start || range[0] >= end)) range = null;
    const [from, to] = range ? [Math.max(start, range[0]), Math.min(end, range[1])] : [start, end];
    for (const [node, chart] of charts) {
      const wanted = [from, to, node.clientWidth].join();
      if (chart.drawn !== wanted) Object.assign(chart, { drawn: wanted, plot: chart.redraw(from, to) });
    }
    if (!byId("zoomed")) return;
    byId("zoomed").hidden = !range;
    byId("zoom-range").textContent = range ? `${finest().text(from)} to ${finest().text(to)}` : "";
  }

  /** Shows the dates nearest to two times, and at least three of them. */
  function show(from, to) {
    const [start, end] = everything();
    const { all, near } = finest();
    const first = Math.max(0, Math.min(near(from), all.length - 3));
    const last = Math.min(all.length - 1, Math.max(near(to), first + 2));
    range = first === 0 && last === all.length - 1 ? null : [first ? all[first] : start, last < all.length - 1 ? all[last] : end];
    update();
  }

  function reset() {
    range = null;
    update();
  }

  /** Zooms by a factor around a time, or moves by a share of the range. It counts dates, so that no weekend stops it. */
  function change(factor, shift, centre) {
    const { all, near } = finest();
    const [from, to] = (range ?? everything()).map(near);
    const span = Math.min(all.length - 1, Math.max(2, Math.round(factor * (to - from))));
    const middle = centre == null ? (from + to) / 2 : near(centre);
    const first = Math.max(0, Math.min(all.length - 1 - span, Math.round(middle - span / 2 + shift * span)));
    show(all[first], all[first + span]);
  }

  function listen(node) {
    node.classList.add("zooms");
    const share = (clientX) => {
      const { left, right } = charts.get(node).plot;
      return Math.max(0, Math.min(1, (clientX - node.getBoundingClientRect().left - left) / (node.clientWidth - left - right)));
    };
    const band = element("div", node, "", "band");
    band.hidden = true;
    let pressed = null;
    const release = () => ([pressed, band.hidden] = [null, true]);
    node.addEventListener("pointerdown", (event) => {
      if (event.button !== 0) return;
      pressed = event.clientX;
      node.setPointerCapture(event.pointerId);
    });
    node.addEventListener("pointermove", (event) => {
      if (pressed == null) return;
      const { left, right } = charts.get(node).plot;
      const [low, high] = extent([pressed, event.clientX].map((x) => left + share(x) * (node.clientWidth - left - right)));
      Object.assign(band.style, { left: low + "px", width: high - low + "px" });
      band.hidden = false;
    });
    node.addEventListener("pointerup", (event) => {
      // A click may slip by a few pixels.
      if (pressed != null && Math.abs(event.clientX - pressed) > 4 && share(pressed) !== share(event.clientX)) {
        show(...extent([pressed, event.clientX].map((x) => charts.get(node).plot.dateAt(share(x)))));
      }
      release();
    });
    node.addEventListener("pointercancel", release);
    node.addEventListener("dblclick", reset);
    // Captured, so that a shifted arrow does not also move the cursor.
    node.addEventListener("keydown", (event) => {
      const { cursor } = readouts.get(node);
      const time = cursor.hidden ? null : charts.get(node).plot.dateAt(share(node.getBoundingClientRect().left + parseFloat(cursor.style.left)));
      const shift = event.shiftKey && { ArrowLeft: -0.5, ArrowRight: 0.5 }[event.key];
      const factor = { "+": 0.5, "=": 0.5, "-": 2 }[event.key];
      if (event.altKey || event.ctrlKey || event.metaKey || !(shift || factor || event.key === "0")) return;
      event.preventDefault();
      event.stopImmediatePropagation();
      if (shift) change(1, shift);
      else if (factor) change(factor, 0, time);
      else reset();
      const stop = shift || time == null ? -1 : charts.get(node).plot.stopOf?.(time) ?? -1;
      showStop(node, stop < readouts.get(node).stops.count ? stop : -1);
    }, true);
  }

  if (byId("zoom-reset")) byId("zoom-reset").onclick = reset;
  onNewWidth(update);

  return {
    show,
    /**
     * Adds a chart, or replaces it, and draws it. "redraw(from, to)" draws those times with a readout, and returns the plot's
     * "left" and "right" margins, "dateAt(share of its width)" and perhaps the readout's "stopOf(time)".
     */
    join(node, dates, redraw) {
      const fresh = !charts.has(node);
      charts.set(node, { dates, redraw });
      update();
      // The library empties the node when it first draws.
      if (fresh) listen(node);
    },
  };
})();
