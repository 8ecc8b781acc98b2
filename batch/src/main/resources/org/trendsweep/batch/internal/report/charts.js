"use strict";
const data = JSON.parse(document.getElementById("data").textContent);
const byId = (id) => document.getElementById(id);

// Okabe and Ito's palette, which colour-blind readers can tell apart, with its yellow darkened for white paper.
const PALETTE = ["#0072b2", "#e69f00", "#009e73", "#cc79a7", "#d55e00", "#56b4e9", "#8c7a00"];
const INK = "#1b2430";
const SOFT = "#5b6675";
const colour = (index) => PALETTE[index % PALETTE.length];

function element(tag, parent, text, className) {
  const node = parent.appendChild(document.createElement(tag));
  if (text) node.textContent = text;
  if (className) node.className = className;
  return node;
}

function swatch(parent, fill) {
  const node = element("span", parent, "", "swatch");
  node.style.background = fill;
  parent.prepend(node);
}

/** Reads pairs of a step in x and a y in millionths. */
function points(text, yUnit = 1) {
  const numbers = text ? text.split(" ").map(Number) : [];
  const pairs = [];
  for (let at = 0, x = 0; at < numbers.length; at += 2) {
    x += numbers[at];
    pairs.push([x, (numbers[at + 1] / 1e6) * yUnit]);
  }
  return pairs;
}

function axis(type, name, gap, more = {}) {
  return {
    type, name, nameLocation: "middle", nameGap: gap, nameTextStyle: { color: SOFT, fontSize: 11 },
    axisLine: { onZero: false, lineStyle: { color: "#aab1bb" } }, splitLine: { lineStyle: { color: "#eceef2" } },
    ...more,
    axisLabel: { color: SOFT, fontSize: 11, hideOverlap: true, ...more.axisLabel },
  };
}

const across = (type, name, more) => axis(type, name, 24, { splitLine: { show: false }, ...more });
const upward = (name, more) => axis("value", name, 42, { axisLine: { show: false }, axisTick: { show: false }, ...more });

/** Room for rule names at the left, though never more than a third of a phone. */
function ruleAxis(node, names) {
  const width = Math.min(node.clientWidth / 3, 12 + 7.5 * Math.max(...names.map((name) => name.length)));
  return [width + 16, axis("category", "", 0, {
    data: names, inverse: true, axisTick: { show: false }, axisLine: { show: false },
    axisLabel: { width, overflow: "truncate", interval: 0 },
  })];
}

function line(name, fill, pairs, more = {}) {
  return { type: "line", name, data: pairs, color: fill, showSymbol: false, lineStyle: { width: 1.3 }, ...more };
}

function fit(node) {
  const svg = node.querySelector("svg");
  if (svg) svg.setAttribute("viewBox", `0 0 ${node.clientWidth} ${node.clientHeight}`);
}

/** Tooltips are drawn, not written as HTML, so no name can become markup. */
function draw(node, option) {
  const chart = echarts.getInstanceByDom(node) || echarts.init(node, null, { renderer: "svg" });
  chart.setOption({
    animation: false, useUTC: true, textStyle: { fontFamily: "system-ui, sans-serif" },
    grid: { left: 58, right: 14, top: 12, bottom: 40 },
    ...option,
    tooltip: { trigger: "axis", renderMode: "richText", confine: true, textStyle: { fontSize: 11 }, ...option.tooltip },
  }, true);
  fit(node);
}

/** One small chart for each entry, in place of those before. */
function multiples(parent, entries) {
  parent.querySelectorAll(".chart").forEach((node) => echarts.dispose(node));
  parent.replaceChildren();
  const nodes = entries.map((entry) => {
    const figure = element("figure", parent);
    swatch(element("figcaption", figure, entry.title), entry.fill);
    return element("div", figure, "", "chart");
  });
  nodes.forEach((node, at) => draw(node, entries[at].option));
}

/** A key whose entries hide and show their lines. */
function legend(parent, entries, hidden, redraw) {
  for (const { name, fill } of entries) {
    const button = element("button", parent, name);
    swatch(button, fill);
    button.setAttribute("aria-pressed", "true");
    button.onclick = () => {
      if (!hidden.delete(name)) hidden.add(name);
      button.setAttribute("aria-pressed", String(!hidden.has(name)));
      redraw();
    };
  }
}

addEventListener("resize", () => {
  if (matchMedia("print").matches) return;
  for (const node of document.querySelectorAll(".chart")) {
    echarts.getInstanceByDom(node)?.resize();
    fit(node);
  }
});
