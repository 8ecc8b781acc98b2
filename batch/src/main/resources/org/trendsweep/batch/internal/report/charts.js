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

/** The least and the greatest of some numbers, which may be too many to pass as arguments. */
function extent(values) {
  let [low, high] = [Infinity, -Infinity];
  for (const value of values) {
    if (value < low) low = value;
    if (value > high) high = value;
  }
  return [low, high];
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
  const width = Math.min(node.clientWidth / 3, 12 + 7.5 * Math.max(0, ...names.map((name) => name.length)));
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

function render(node, option) {
  const chart = echarts.getInstanceByDom(node) || echarts.init(node, null, { renderer: "svg" });
  if (chart.getWidth() !== node.clientWidth || chart.getHeight() !== node.clientHeight) chart.resize();
  chart.setOption({
    animation: false, useUTC: true, textStyle: { fontFamily: "system-ui, sans-serif" },
    grid: { left: 58, right: 14, top: 12, bottom: 40 },
    ...option,
  }, true);
  fit(node);
  return chart;
}

/**
 * Draws a chart whose values pointer and keys can read. With "describe", each item of the first series is read alone, in
 * the words that it returns. Otherwise all series are read together at each x, and "format" writes their values.
 */
function draw(node, { describe, format = fixed(2), ...option }) {
  const chart = render(node, option);
  (describe ? readItems : readColumns)(node, chart, option, describe ?? format);
}

/** One small chart for each entry, in place of those before. An entry draws into the node that it is given. */
function multiples(parent, entries) {
  parent.querySelectorAll(".chart").forEach((node) => echarts.dispose(node));
  parent.replaceChildren();
  const nodes = entries.map((entry) => {
    const figure = element("figure", parent);
    swatch(element("figcaption", figure, entry.title), entry.fill);
    const node = element("div", figure, "", "chart");
    node.ariaLabel = entry.title;
    return node;
  });
  nodes.forEach((node, at) => entries[at].draw(node));
}

function roundStep(least) {
  const power = 10 ** Math.floor(Math.log10(least));
  return power * [1, 2, 5, 10].find((step) => step * power >= least);
}

/** The round ends and step of an axis that covers a range, for charts that share one. */
function roundScale(low, high) {
  const interval = roundStep((high - low || 1) / 5);
  const round = (value) => +(value * interval).toPrecision(6);
  return { interval, min: round(Math.floor(low / interval)), max: round(Math.ceil(high / interval)) };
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

/**
 * Calls "show" whenever a field changes, and gives the field the value that it had when the page was left. The browser
 * would restore that value itself, but only after the page is drawn.
 */
function control(field, show) {
  field.setAttribute("autocomplete", "off");
  const saved = history.state?.[field.id];
  if (saved != null && (!field.options || [...field.options].some((option) => option.value === saved))) field.value = saved;
  field.addEventListener(field.options ? "change" : "input", () => {
    show();
    history.replaceState({ ...history.state, [field.id]: field.value }, "");
  });
}

/** Calls "redraw" when the page's width changes. A phone also resizes as it scrolls, and paper keeps the screen's drawing. */
function onNewWidth(redraw) {
  let width = innerWidth;
  addEventListener("resize", () => {
    if (width === innerWidth || matchMedia("print").matches) return;
    width = innerWidth;
    redraw();
  });
}

onNewWidth(() => {
  for (const node of document.querySelectorAll(".chart")) {
    echarts.getInstanceByDom(node)?.resize();
    fit(node);
  }
});

// Nobody can open a folded list on paper.
addEventListener("beforeprint", () => {
  const folded = document.querySelectorAll("details:not([open])");
  folded.forEach((list) => (list.open = true));
  addEventListener("afterprint", () => folded.forEach((list) => (list.open = false)), { once: true });
});
