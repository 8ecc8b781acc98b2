"use strict";
// Shows a chart's values at the pointer or at the keys' cursor. Names enter it only as text.

/** By chart: its stops, the current one, and the nodes that show it. */
const readouts = new WeakMap();

/**
 * Lets pointer and keys go through a chart's stops, in place of any before. They have:
 *   count          how many there are
 *   near(x, y)     the one at a pixel, or -1
 *   read(stop)     its pixel as x and perhaps y, a heading, and perhaps rows of { name, fill, text }
 *   vertical(stop, sign)   optional: where Up and Down lead
 */
function readout(node, stops) {
  if (!readouts.has(node)) listenTo(node);
  Object.assign(readouts.get(node), { stops, current: -1 });
  showStop(node, -1);
}

function listenTo(node) {
  const state = { cursor: element("div", node, "", "cursor"), box: element("div", node, "", "readout") };
  readouts.set(node, state);
  node.tabIndex = 0;
  // Screen readers pass arrow keys on only to an application.
  node.role = "application";
  node.ariaRoleDescription = "chart";
  const point = (event) => {
    const { left, top } = node.getBoundingClientRect();
    state.box.ariaLive = "off";
    showStop(node, state.stops.near(event.clientX - left, event.clientY - top));
  };
  node.addEventListener("pointermove", point);
  node.addEventListener("pointerdown", point);
  // A finger leaves as soon as it lifts.
  node.addEventListener("pointerleave", (event) => event.pointerType === "touch" || showStop(node, -1));
  node.addEventListener("blur", () => showStop(node, -1));
  node.addEventListener("keydown", (event) => {
    const { stops: { count, vertical = (stop, sign) => stop + sign }, current } = state;
    if (event.key === "Escape") showStop(node, -1);
    const leap = Math.ceil(count / 10);
    const move = {
      ArrowLeft: () => current - 1, ArrowRight: () => current + 1, PageUp: () => current - leap, PageDown: () => current + leap,
      ArrowUp: () => vertical(current, -1), ArrowDown: () => vertical(current, 1), Home: () => 0, End: () => count - 1,
    }[event.key];
    if (!move || !count || event.altKey || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    state.box.ariaLive = "polite";
    showStop(node, current < 0 && event.key !== "End" ? 0 : Math.max(0, Math.min(count - 1, move())));
  });
}

function showStop(node, stop) {
  const state = readouts.get(node);
  const { cursor, box } = state;
  state.current = stop;
  cursor.hidden = stop < 0;
  box.replaceChildren();
  if (stop < 0) return;
  const { x, y, heading, rows = [] } = state.stops.read(stop);
  element("b", box, heading);
  for (const { name, fill, text } of rows) {
    const row = element("div", box);
    element("span", row, name);
    element("span", row, text, "value");
    if (fill) swatch(row, fill);
  }
  cursor.classList.toggle("spot", y != null);
  Object.assign(cursor.style, { left: x + "px", top: y == null ? "" : y + "px" });
  const beside = x + 12 + box.offsetWidth > node.clientWidth ? x - 12 - box.offsetWidth : x + 12;
  Object.assign(box.style, { left: Math.max(0, beside) + "px", top: (y == null ? 12 : Math.max(0, y - 10 - box.offsetHeight)) + "px" });
}

/** The index, below a count, with the least distance. */
function nearest(count, distance) {
  let [best, least] = [-1, Infinity];
  for (let at = 0; at < count; at++) {
    const own = distance(at);
    if (own < least) [best, least] = [at, own];
  }
  return best;
}

/** Stops at each x of series that share them: categories, or the first of their pairs. */
function readColumns(node, chart, { xAxis, series }, format) {
  const xs = series.length ? xAxis.data ?? series[0].data.map((pair) => pair[0]) : [];
  const pixel = (at) => chart.convertToPixel({ xAxisIndex: 0 }, xAxis.data ? at : xs[at]);
  readout(node, {
    count: xs.length,
    near: (x) => nearest(xs.length, (at) => Math.abs(pixel(at) - x)),
    read: (at) => ({
      x: pixel(at),
      heading: `${xAxis.name.replace(/ \(.*/, "")} ${xs[at]}`,
      rows: series.map(({ name, color, data }) => {
        const value = xAxis.data ? data[at] : data[at][1];
        return { name, fill: color, text: value == null ? "–" : format(value) };
      }),
    }),
  });
}

/** Stops at each item of the first series. An item is [x, y, ...], unless its description says where it is "at". */
function readItems(node, chart, { series: [{ type, data }] }, describe) {
  const cells = type === "heatmap";
  const items = cells ? [...data].sort((a, b) => a[1] - b[1] || a[0] - b[0]) : data;
  const place = (at) => (Array.isArray(items[at]) ? items[at].slice(0, 2) : describe(items[at], at).at);
  const pixel = (at) => chart.convertToPixel({ gridIndex: 0 }, place(at));
  let pixels;
  readout(node, {
    count: items.length,
    near(x, y) {
      if (!items.length || !chart.containPixel({ gridIndex: 0 }, [x, y])) return -1;
      if (type !== "scatter") {
        const [column, row] = chart.convertFromPixel({ gridIndex: 0 }, [x, y]);
        return cells ? items.findIndex((cell) => cell[0] === column && cell[1] === row) : Math.min(row, items.length - 1);
      }
      pixels ??= items.map((_, at) => pixel(at));
      return nearest(items.length, (at) => Math.hypot(pixels[at][0] - x, pixels[at][1] - y));
    },
    read(at) {
      const [x, y] = pixel(at);
      return { x, y, ...describe(items[at], at) };
    },
    // To the nearest column of the next row that has cells.
    vertical: cells ? (from, sign) => {
      const [column, row] = items[from];
      const found = nearest(items.length, (at) =>
        (sign * (items[at][1] - row) > 0 ? 1e6 * Math.abs(items[at][1] - row) + Math.abs(items[at][0] - column) : Infinity));
      return found < 0 ? from : found;
    } : undefined,
  });
}
