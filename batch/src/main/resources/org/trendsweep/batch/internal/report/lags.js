"use strict";
const FITTED = "fitted weights";
const hidden = new Set();
const strategies = data.strategies.map((strategy, at) => ({ ...strategy, fill: colour(at + 1) }));
const lagAxis = () => across("category", "Lag (bars)", { data: data.lags, axisTick: { show: false } });
const largest = (values) => extent(values.map(Math.abs))[1];

function redraw() {
  const shown = strategies.filter(({ name }) => !hidden.has(name));
  const toFit = largest([...data.values, ...data.bands]) / (largest(strategies.flatMap(({ weights }) => weights)) || 1);
  const edge = (name, sign) => line(name, SOFT, data.bands.map((band) => sign * band), { lineStyle: { width: 1, type: "dashed" } });
  draw(byId("lags"), {
    xAxis: lagAxis(),
    yAxis: upward("Autocorrelation"),
    format: fixed(4),
    series: [
      { type: "bar", name: "Autocorrelation", color: colour(0), barMaxWidth: 36, data: data.values },
      edge("Top of the band", 1),
      edge("Bottom of the band", -1),
      ...(hidden.has(FITTED) ? [] : [line(FITTED, INK, data.fitted, { lineStyle: { width: 2 } })]),
      ...shown.map(({ name, fill, weights }) => line(name + ", scaled", fill, weights.map((weight) => toFit * weight), { lineStyle: { width: 2 } })),
    ],
  });
  if (!strategies.length) return;
  const [low, high] = extent([0, ...strategies.flatMap(({ gains }) => gains)]);
  multiples(byId("gains"), shown.map(({ name, fill, gains }) => ({
    title: name,
    fill,
    draw: (node) => draw(node, {
      xAxis: lagAxis(), yAxis: upward("Gain", roundScale(low, high)), format: fixed(4), series: [{ type: "bar", name: "Gain", color: fill, barMaxWidth: 36, data: gains }],
    }),
  })));
}

if (strategies.length) {
  table(byId("totals"), [
    ["name", "Strategy"], ["total", "Gain", fixed(4)], ["error", "Standard error", fixed(4)], ["positive", "Of positive weights", fixed(4)],
    ["negative", "Of negative weights", fixed(4)], ["covered", "Weight on these lags", percent(0)],
  ], strategies, { decorate: (cell, key, row) => (key === "name" ? swatch(cell, row.fill) : markLosses(cell)) });
}
legend(byId("legend"), [{ name: FITTED, fill: INK }, ...strategies], hidden, redraw);
redraw();
onNewWidth(redraw);
