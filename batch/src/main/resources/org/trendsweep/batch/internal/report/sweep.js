"use strict";
const MARK = "#e4002b";

/** Draws cells of [column, row, Sharpe ratio], and any series on top of them. */
function cellChart(node, { cells, lookbacks, left, yAxis, name, above = [] }) {
  const [min, max] = cells.reduce(([low, high], cell) => [Math.min(low, cell[2]), Math.max(high, cell[2])], cells.length ? [Infinity, -Infinity] : [0, 0]);
  draw(node, {
    grid: { left, right: 14, top: 44, bottom: 40 },
    xAxis: across("category", "Lookback (bars)", { data: lookbacks, axisTick: { show: false } }),
    yAxis,
    visualMap: {
      min, max: max + 1e-9, seriesIndex: 0, orient: "horizontal", right: 8, top: 4, itemWidth: 10, itemHeight: 110, hoverLink: false,
      text: [fixed(2)(max), "Sharpe ratio  " + fixed(2)(min)], textStyle: { color: SOFT, fontSize: 11 },
      inRange: { color: ["#440154", "#3b528b", "#21918c", "#5ec962", "#fde725"] },
    },
    describe: ([column, row, sharpe]) => ({ heading: `${name(row)} at ${lookbacks[column]}: ${fixed(2)(sharpe)}` }),
    series: [{ type: "heatmap", data: cells, progressive: 0, itemStyle: { borderColor: "#fff", borderWidth: lookbacks.length > 60 ? 0 : 1 } }, ...above],
  });
}

function heat(shows) {
  const { keys, lookbacks } = data.heat;
  const rows = keys.flatMap((key, row) => (shows(key) ? [row] : []));
  const rules = rows.map((row) => data.heat.rules[row]);
  const cells = data.heat.cells.flatMap(([column, row, sharpe]) => (shows(keys[row]) ? [[column, rows.indexOf(row), sharpe]] : []));
  const node = byId("heat");
  node.style.height = 100 + keys.length * (keys.length > 12 ? 16 : 30) + "px";
  const [left, yAxis] = ruleAxis(node, rules);
  cellChart(node, { cells, lookbacks, left, yAxis, name: (row) => rules[row] });
}

/** A frame around one cell, never too small to find. */
function frame(column, row) {
  return {
    type: "custom", silent: true, z: 5, data: [[column, row]],
    renderItem: (_, chart) => {
      const [x, y] = chart.coord([column, row]);
      const [width, height] = chart.size([1, 1]).map((side) => Math.max(side, 10));
      return { type: "rect", shape: { x: x - width / 2, y: y - height / 2, width, height }, style: { fill: "none", stroke: MARK, lineWidth: 2.5 } };
    },
  };
}

function neighbours(parent, parameter, { values, lookbacks, scores, row, column }) {
  const node = element("table", parent, "", "neighbours");
  const head = element("tr", element("thead", node));
  element("th", head, "Lookback", "text");
  lookbacks.forEach((lookback) => element("th", head, String(lookback)));
  const body = element("tbody", node);
  values.forEach((value, at) => {
    const tr = element("tr", body);
    element("th", tr, `${parameter}=${value}`, "text").scope = "row";
    scores[at].forEach((score, index) => element("td", tr, score == null ? "–" : fixed(3)(score), at === row && index === column ? "best" : ""));
  });
}

function parameterMap({ parameter, best, reading, keys, whole, near }, shows) {
  const figure = element("figure", byId("maps"), "", "map");
  element("figcaption", figure, `${parameter} against the lookback; the best is ${best}`);
  const node = element("div", figure, "", "chart");
  node.ariaLabel = `In-sample Sharpe ratio by ${parameter} and lookback`;
  node.style.height = 84 + Math.min(350, 26 * whole.values.length) + "px";
  const side = element("div", figure, "", "beside");
  neighbours(side, parameter, near);
  element("p", side, reading, "note");
  cellChart(node, {
    cells: whole.scores.flatMap((scores, row) => scores.flatMap((score, column) => (score == null || !shows(keys[row]) ? [] : [[column, row, score]]))),
    lookbacks: whole.lookbacks,
    left: 68,
    yAxis: axis("category", parameter, 52, { data: whole.values, inverse: true, axisTick: { show: false }, axisLine: { show: false } }),
    name: (row) => `${parameter}=${whole.values[row]}`,
    above: shows(keys[whole.row]) ? [frame(whole.column, whole.row)] : [],
  });
}

function halves(shows) {
  const dots = data.halves.filter((dot) => shows(dot[3]));
  draw(byId("halves"), {
    xAxis: axis("value", "Sharpe ratio in the first half", 24, { scale: true }),
    yAxis: upward("Sharpe ratio in the second half", { scale: true }),
    describe: ([first, second], at) => ({
      heading: dots[at][2], rows: [{ name: "First half", text: fixed(2)(first) }, { name: "Second half", text: fixed(2)(second) }],
    }),
    series: [{
      type: "scatter", data: dots.map((dot) => dot.slice(0, 2)), progressive: 0, color: colour(0),
      symbolSize: dots.length > 300 ? 4 : 7, itemStyle: { opacity: 0.55 },
    }],
  });
}

/** Draws the in-sample charts, with the rows and dots whose key passes a test. */
function sweep(shows = () => true) {
  byId("maps")?.querySelectorAll(".chart").forEach((node) => echarts.dispose(node));
  byId("maps")?.replaceChildren();
  data.maps.forEach((map) => parameterMap(map, shows));
  heat(shows);
  if (byId("halves")) halves(shows);
}
