"use strict";
const HOLD = "buy-and-hold";
const YEAR = 365.2425 * 24 * 60;
const minutes = points(data.windows[0].hold.wealth).map((pair) => pair[0]);
// Over many years a plain axis of years has rounder ticks than a time axis.
const inYears = !data.undated && minutes.at(-1) - minutes[0] > 5 * YEAR;
const toTime = (x) => (data.undated ? x : inYears ? 1970 + x / YEAR : 60000 * x);
const overTime = (text, yUnit) => points(text, yUnit).map(([x, y]) => [toTime(x), y]);
const ASSET_ROWS = 25;
const hidden = new Set();

function timeAxis(more) {
  const ends = { min: "dataMin", max: "dataMax", minInterval: 1 };
  const axisLabel = { formatter: String, showMinLabel: false, showMaxLabel: false };
  if (data.undated) return across("value", "Row", { ...ends, axisLabel, ...more });
  if (!inYears) return across("time", "Date", { axisLabel: { formatter: { month: "{MMM} ’{yy}", day: "{d} {MMM}" } }, ...more });
  const date = ({ value }) => new Date(Math.round((value - 1970) * YEAR) * 60000).toISOString().slice(0, 10);
  return across("value", "Year", { ...ends, axisLabel, axisPointer: { label: { formatter: date } }, ...more });
}

function decorate(cell, key, row) {
  const rule = data.rules.indexOf(row.rule);
  if (key === "rule" && (rule >= 0 || row.hold)) swatch(cell, row.hold ? INK : colour(rule));
  if (key === "p_value" && row.p_value != null && row.p_value < 0.05) cell.className = "strong";
}

function summary() {
  table(byId("summary"), [
    ["rule", "Rule"], ["window", "Window"], ["sharpe", "Sharpe", fixed(2)], ["p_value", "p against holding", probability],
    ["m2", "M²", percent(1)], ["cagr", "Growth a year", percent(1)], ["volatility", "Volatility a year", percent(1)],
    ["max_drawdown", "Max. drawdown", percent(1)], ["mean", "Mean a bar", percent(3)], ["stdev", "St. dev. a bar", percent(2)],
    ["skewness", "Skew", fixed(2)], ["min", "Worst bar", percent(2)], ["max", "Best bar", percent(2)], ["trades", "Trades", whole],
  ], data.summary, { decorate });
  table(byId("costs"), [
    ["rule", "Rule"], ["window", "Window"], ["sharpe", "Sharpe", fixed(2)], ["turnover", "Turnover", fixed(1)],
    ["break_even", data.extraCost ? "Break-even extra cost a trade" : "Break-even cost a trade", percent(3)],
  ], data.summary.filter((row) => !row.hold), { decorate });
  if (data.snoop) {
    table(byId("snoop"), [
      ["best", "Best strategy"], ["strategies", "Distinct strategies", whole], ["naive_p", "Naive p", probability],
      ["reality_check_p", "Reality Check p", probability], ["spa_p", "SPA p", probability],
      ["stepm_count", "StepM list", whole], ["deflated_sharpe", "Chance of a true Sharpe above 0 (deflated)", percent(0)],
      ["pbo", "Chance of overfitting", percent(0)],
    ], [data.snoop]);
  }
}

function lines(view, key, yUnit) {
  const series = view.rules.map((rule, at) => line(data.rules[at], colour(at), overTime(rule[key], yUnit)));
  series.push(line(HOLD, INK, overTime(view.hold[key], yUnit), { lineStyle: { width: 1.8 } }));
  return series.filter((one) => !hidden.has(one.name));
}

function wealthLabel(log) {
  const wealth = 10 ** log;
  return Math.abs(log) > 300 ? "1e" + Math.round(log) : wealth > 1.5e6 || wealth < 1e-3 ? wealth.toExponential(0) : whole(+wealth.toPrecision(3));
}

/** The logarithms of round amounts: evenly spaced ones in a narrow range, then 1, 2, 5, then powers of ten. */
function roundAmounts(low, high) {
  const steps = (from, to, step) => Array.from({ length: Math.floor(to / step) - Math.floor(from / step) + 1 }, (_, at) => (Math.floor(from / step) + at) * step);
  const logs = high - low > 3 ? steps(low, high, Math.ceil((high - low) / 8))
    : high - low > 0.9 ? steps(low, high, 1).flatMap((power) => [1, 2, 5].map((digit) => power + Math.log10(digit)))
    : steps(10 ** low, 10 ** high, roundStep((10 ** high - 10 ** low) / 8)).map(Math.log10);
  return logs.filter((log) => log >= low && log <= high);
}

/** The data are logarithms, so the grid is drawn by hand. */
function wealth(view) {
  const series = lines(view, "wealth", 1);
  const logs = [-0.002, 0.002, ...series.flatMap((one) => one.data.map((pair) => pair[1]))];
  const margin = 0.03 * (Math.max(...logs) - Math.min(...logs));
  const [min, max] = [Math.min(...logs) - margin, Math.max(...logs) + margin];
  const markLine = {
    silent: true, symbol: "none", precision: 6, z: 0, lineStyle: { color: "#eceef2", type: "solid" },
    label: { position: "start", color: SOFT, fontSize: 11, formatter: ({ value }) => wealthLabel(value) },
    data: roundAmounts(min, max).map((yAxis) => ({ yAxis })),
  };
  draw(byId("wealth"), {
    grid: { left: max > 3 ? 84 : 58, right: 14, top: 12, bottom: 40 },
    xAxis: timeAxis(),
    yAxis: upward("Wealth from 1 (log scale)", { nameGap: max > 3 ? 68 : 42, min, max, axisLabel: { show: false }, splitLine: { show: false } }),
    tooltip: { valueFormatter: wealthLabel },
    series: [...series, { type: "line", markLine }],
  });
}

function drawdown(view) {
  const series = lines(view, "drawdown", 100).map((one) => one.name === HOLD
    ? { ...one, z: 1, lineStyle: { width: 0.8 }, areaStyle: { opacity: 0.1 } }
    : { ...one, lineStyle: { width: 1 } });
  draw(byId("drawdown"), {
    xAxis: timeAxis(),
    yAxis: upward("Fall from the peak (%)", { max: 0 }),
    tooltip: { valueFormatter: (value) => fixed(1)(value) + "%" },
    series,
  });
}

function roundStep(least) {
  const power = 10 ** Math.floor(Math.log10(least));
  return power * [1, 2, 5, 10].find((step) => step * power >= least);
}

/** A chart for each rule that has points, all on one scale. */
function eachRule(id, pairs, option, title = (at) => data.rules[at]) {
  const values = [0, ...pairs.flatMap((own) => own.map((pair) => pair[1]))];
  const [low, high] = [Math.min(...values), Math.max(...values)];
  const interval = roundStep((high - low || 1) / 5);
  const round = (value) => +(value * interval).toPrecision(6);
  const scale = { interval, min: round(Math.floor(low / interval)), max: round(Math.ceil(high / interval)) };
  multiples(byId(id), pairs.flatMap((own, at) =>
    own.length ? [{ title: title(at), fill: colour(at), option: option(own, colour(at), scale) }] : []));
}

function lookbacks(view) {
  eachRule("lookbacks", view.rules.map((rule) => overTime(rule.lookbacks, 1e6)), (pairs, fill, scale) => ({
    xAxis: timeAxis({ splitNumber: 3 }),
    yAxis: upward("Lookback (bars)", scale),
    tooltip: { valueFormatter: fixed(0) },
    series: [line("Lookback", fill, pairs, { step: "end", lineStyle: { width: 1 } })],
  }));
}

function blocks(view) {
  const label = (x) => (data.undated ? x : new Date(60000 * x).getUTCFullYear());
  eachRule("blocks", view.rules.map((rule) => points(rule.blocks, 100)), (pairs, fill, scale) => ({
    xAxis: across("category", "Start of the block", { data: pairs.map((pair) => label(pair[0])), axisTick: { show: false } }),
    yAxis: upward("M² (% a year)", scale),
    tooltip: { valueFormatter: (value) => fixed(1)(value) + "%" },
    series: [{ type: "bar", name: "M²", color: fill, barMaxWidth: 36, data: pairs.map((pair) => pair[1]) }],
  }));
  const rows = view.rules.flatMap((rule, at) => rule.horizons.map((row) => ({ ...row, rule: data.rules[at] })))
    .filter((row) => row.blocks > 0).sort((a, b) => a.years - b.years);
  byId("no-blocks").hidden = rows.length > 0;
  byId("left-out").textContent = view.leftOut;
  byId("horizons").hidden = rows.length === 0;
  table(byId("horizons"), [
    ["rule", "Rule"], ["years", "Years", whole], ["blocks", "Blocks", whole],
    ...[["min", "Min."], ["q1", "1st quartile"], ["median", "Median"], ["mean", "Mean"], ["q3", "3rd quartile"],
      ["max", "Max."], ["stdev", "St. dev."], ["outperformance_probability", "Blocks ahead"],
      ["mean_underperformance", "Mean when behind"], ["mean_outperformance", "Mean when ahead"],
    ].map((column) => [...column, percent(1)]),
  ], rows, { decorate });
}

function spread(view) {
  const [left, yAxis] = ruleAxis(byId("spread"), data.rules);
  draw(byId("spread"), {
    grid: { left, right: 14, top: 8, bottom: 40 },
    xAxis: axis("value", "M² (% a year)", 24),
    yAxis,
    tooltip: { trigger: "item", formatter: (box) => `Median ${fixed(1)(box.value[3])}%` },
    series: [{
      type: "boxplot",
      data: view.rules.map((rule, at) => ({
        value: rule.spread.map((value) => 100 * value),
        itemStyle: { borderColor: colour(at), color: colour(at) + "33", borderWidth: 1.5 },
      })),
      markLine: { silent: true, symbol: "none", label: { show: false }, lineStyle: { color: INK }, data: [{ xAxis: 0 }] },
    }],
  });
}

function holdings(view) {
  const { largest, assets, positions } = view.holdings.rules[byId("holdings-rule").selectedIndex];
  const node = byId("holdings");
  const cells = positions.flatMap((row, asset) =>
    row.split(" ").flatMap((share, stretch) => (share ? [[stretch, asset, largest * share]] : [])));
  byId("no-holdings").hidden = cells.length > 0;
  node.style.height = 80 + Math.max(90, 16 * assets.length) + "px";
  echarts.getInstanceByDom(node)?.resize();
  const [left, yAxis] = ruleAxis(node, assets.length ? assets : [""]);
  const limit = 100 * largest || 1;
  const shorts = cells.some((cell) => cell[2] < 0);
  draw(node, {
    grid: { left, right: 36, top: 36, bottom: 40 },
    xAxis: across("category", data.undated ? "Row" : "Date", { data: view.holdings.starts, axisTick: { show: false } }),
    yAxis,
    visualMap: {
      min: shorts ? -limit : 0, max: limit, inRange: { color: [...(shorts ? [PALETTE[4]] : []), "#ffffff", PALETTE[0]] },
      orient: "horizontal", right: 14, top: 0, itemWidth: 10, hoverLink: false, textStyle: { color: SOFT, fontSize: 11 },
      text: [limit, shorts ? -limit : 0].map((end) => +end.toPrecision(2) + "%"),
    },
    tooltip: {
      trigger: "item",
      formatter: ({ value }) => `${assets[value[1]]} from ${view.holdings.starts[value[0]]}: ${+value[2].toPrecision(2)}%`,
    },
    series: [{ type: "heatmap", data: cells, progressive: 0, itemStyle: { borderWidth: 0 } }],
  });
}

/** A table whose rows end with a figure for buy-and-hold and one for each rule. */
function byRule(id, columns, format, rows) {
  const all = [...columns, ...[HOLD, ...data.rules].map((name) => [name, format])].map((column, at) => [at, ...column]);
  table(byId(id), all, rows, { decorate: (cell, key) => cell.classList.toggle("loss", key >= columns.length && cell.textContent.startsWith("-")) });
}

const years = (view) => byRule("years", [["Year"], ["Bars", whole]], percent(1), view.years.map(([year, ...rest]) => [String(year), ...rest]));
const groups = (view) => byRule("groups", [["Group"], ["From"], ["Assets", whole]], fixed(2), view.groups);

function showWindow() {
  const view = data.windows[byId("window").selectedIndex];
  for (const [id, part] of Object.entries({ wealth, drawdown, holdings, years, groups, lookbacks, spread, blocks })) {
    if (byId(id)) part(view);
  }
}

function byWindow() {
  byId("by-window").before(element("p", document.body, "", "legend"));
  data.rules.forEach((rule, at) => swatch(element("span", byId("by-window").previousSibling, rule), colour(at)));
  draw(byId("by-window"), {
    xAxis: across("category", "Window (bars)", { data: data.windowNames, axisTick: { show: false } }),
    yAxis: upward("M² (% a year)"),
    tooltip: { valueFormatter: (value) => fixed(1)(+value) + "%" },
    series: data.byWindow.map((values, at) => ({
      type: "bar", name: data.rules[at], color: colour(at), barMaxWidth: 40, data: values.map((m2) => (m2 == null ? "-" : 100 * m2)),
    })),
  });
}

function weights() {
  eachRule("weights", data.weights.map((own) => points(own?.points)), (pairs, fill, scale) => ({
    xAxis: pairs.length > 40
      ? across("value", "Lag (bars)", { min: 1, max: "dataMax", splitNumber: 3 })
      : across("category", "Lag (bars)", { data: pairs.map((pair) => pair[0]), axisTick: { show: false } }),
    yAxis: upward("Weight (%)", scale),
    tooltip: { valueFormatter: (value) => fixed(2)(value) + "%" },
    series: [pairs.length > 40
      ? line("Weight", fill, pairs, { areaStyle: { opacity: 0.25 } })
      : { type: "bar", name: "Weight", color: fill, data: pairs.map((pair) => pair[1]) }],
  }), (at) => `${data.rules[at]} at ${data.weights[at].lookback}`);
}

function assets() {
  const snooped = data.panel.assets.some((row) => row[9] != null);
  const columns = [
    ["Asset"], ["From"], ["To"], ["Sharpe, held", fixed(2)], ["Mean M²", percent(1)], ["Tests ahead", whole],
    ["Best test"], ["Its M²", percent(1)], ["Its q", probability], ["SPA p", probability], ["SPA q", probability],
  ].slice(0, snooped ? 11 : 9).map((column, at) => [at, ...column]);
  const filter = table(byId("assets"), columns, data.panel.assets, { most: ASSET_ROWS });
  const search = () => {
    const text = byId("search").value.trim().toLowerCase();
    const found = filter((row) => row[0].toLowerCase().includes(text));
    byId("found").textContent = `${Math.min(found, ASSET_ROWS)} of ${whole(found)} shown` + (found > ASSET_ROWS ? "; search or sort to see others" : "");
  };
  byId("search").oninput = search;
  search();
  byId("skipped-section").hidden = data.panel.skipped.length === 0;
  table(byId("skipped"), [[0, "Asset"], [1, "Reason"]], data.panel.skipped);
}

summary();
data.windows.forEach((_, at) => element("option", byId("window"), data.windowNames[at]));
byId("window").onchange = showWindow;
if (byId("holdings")) {
  data.rules.forEach((rule) => element("option", byId("holdings-rule"), rule));
  byId("holdings-rule").onchange = () => holdings(data.windows[byId("window").selectedIndex]);
}
legend(byId("legend"), [{ name: HOLD, fill: INK }, ...data.rules.map((name, at) => ({ name, fill: colour(at) }))], hidden, showWindow);
showWindow();
if (data.windowNames.length > 1) byWindow();
sweep();
weights();
if (data.panel) assets();
