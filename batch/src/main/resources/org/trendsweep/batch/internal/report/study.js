"use strict";
const HOLD = "buy-and-hold";
const ASSET_ROWS = 25;
const hidden = new Set();
const inPercent = (places) => (value) => fixed(places)(value) + "%";
const view = () => data.windows[byId("window").selectedIndex];

/** The indices of the rules that are not hidden. */
const shown = () => data.rules.flatMap((rule, at) => (hidden.has(rule) ? [] : [at]));

function decorate(cell, key, row) {
  const rule = data.rules.indexOf(row.rule);
  if (key === "rule" && (rule >= 0 || row.hold)) swatch(cell, row.hold ? INK : colour(rule));
  if (key === "p_value" && row.p_value != null && row.p_value < 0.05) cell.classList.add("strong");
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

/** The dates of a chart, and the lines of buy-and-hold and the rules that are shown. */
function paths(packed, holdStyle, ruleStyle) {
  const { dates, lines } = timeLines(packed);
  const hold = hidden.has(HOLD) ? [] : [{ name: HOLD, fill: INK, values: lines.at(-1), ...holdStyle }];
  return { dates, lines: [...hold, ...shown().map((at) => ({ name: data.rules[at], fill: colour(at), values: lines[at], ...ruleStyle }))] };
}

function wealth(view) {
  timeChart(byId("wealth"), { ...paths(view.wealth, { width: 1.8 }), title: "Wealth from 1 (log scale)", log: true, rebase: true });
}

function drawdown(view) {
  timeChart(byId("drawdown"), {
    ...paths(view.drawdown, { width: 0.8, area: true }, { width: 1 }), title: "Fall from the peak (%)", percent: true, scale: { max: 0 },
  });
}

/** A chart for each rule that is shown and has values, all on one scale. */
function eachRule(id, values, drawRule, title = (at) => data.rules[at]) {
  const rules = shown().filter((at) => values[at].length);
  const scale = roundScale(...extent([0, ...rules.flatMap((at) => extent(values[at]))]));
  multiples(byId(id), rules.map((at) => ({ title: title(at), fill: colour(at), draw: (node) => drawRule(node, at, scale) })));
}

function lookbacks(view) {
  const charts = view.rules.map((rule) => rule.lookbacks && timeLines(rule.lookbacks));
  eachRule("lookbacks", charts.map((chart) => chart?.lines[0] ?? []), (node, at, scale) => timeChart(node, {
    dates: charts[at].dates, title: "Lookback (bars)", format: fixed(0), scale,
    lines: [{ name: "Lookback", fill: colour(at), values: charts[at].lines[0], width: 1, step: true }],
  }));
}

const heights = (pairs) => pairs.map((pair) => pair[1]);

function blocks(view) {
  const label = (x) => (data.undated ? x : new Date(60000 * x).getUTCFullYear());
  const pairs = view.rules.map((rule) => points(rule.blocks, 100));
  eachRule("blocks", pairs.map(heights), (node, at, scale) => draw(node, {
    xAxis: across("category", "Start of the block", { data: pairs[at].map((pair) => label(pair[0])), axisTick: { show: false } }),
    yAxis: upward("M² (% a year)", scale),
    format: inPercent(1),
    series: [{ type: "bar", name: "M²", color: colour(at), barMaxWidth: 36, data: heights(pairs[at]) }],
  }));
  const all = view.rules.flatMap((rule, at) => rule.horizons.map((row) => ({ ...row, rule: data.rules[at] })))
    .filter((row) => row.blocks > 0).sort((a, b) => a.years - b.years);
  const rows = all.filter((row) => !hidden.has(row.rule));
  byId("no-blocks").hidden = all.length > 0;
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
  const rules = shown();
  const [left, yAxis] = ruleAxis(byId("spread"), rules.map((at) => data.rules[at]));
  const parts = ["5th percentile", "1st quartile", "Median", "3rd quartile", "95th percentile"];
  draw(byId("spread"), {
    grid: { left, right: 14, top: 8, bottom: 40 },
    xAxis: axis("value", "M² (% a year)", 24),
    yAxis,
    describe: (box, row) => ({
      at: [box.value[2], row], heading: data.rules[rules[row]], rows: parts.map((name, part) => ({ name, text: inPercent(1)(box.value[part]) })),
    }),
    series: [{
      type: "boxplot",
      data: rules.map((at) => ({
        value: view.rules[at].spread.map((value) => 100 * value),
        itemStyle: { borderColor: colour(at), color: colour(at) + "33", borderWidth: 1.5 },
      })),
      markLine: { silent: true, symbol: "none", label: { show: false }, lineStyle: { color: INK }, data: [{ xAxis: 0 }] },
    }],
  });
}

function holdings(view) {
  const picker = byId("holdings-rule");
  [...picker.options].forEach((option, at) => (option.disabled = hidden.has(data.rules[at])));
  if (picker.selectedOptions[0]?.disabled ?? true) picker.selectedIndex = shown()[0] ?? -1;
  const { largest = 0, assets = [], positions = [] } = view.holdings.rules[picker.selectedIndex] ?? {};
  const { starts } = view.holdings;
  const node = byId("holdings");
  const cells = positions.flatMap((row, asset) =>
    row.split(" ").flatMap((share, stretch) => (share ? [[stretch, asset, largest * share]] : [])));
  byId("no-holdings").hidden = cells.length > 0 || picker.selectedIndex < 0;
  node.style.height = 80 + Math.max(90, 16 * assets.length) + "px";
  const limit = 100 * largest || 1;
  const shorts = cells.some((cell) => cell[2] < 0);
  const { dates } = timeLines(view.wealth);
  const edges = [...starts.map(dates.parse), dates.all.at(-1)];
  zoom.join(node, dates, (from, to) => {
    const first = Math.max(0, edges.findLastIndex((edge, at) => at < starts.length && edge <= from));
    const end = Math.max(first + 1, edges.findLastIndex((edge, at) => at < starts.length && edge <= to) + 1);
    const [left, yAxis] = ruleAxis(node, assets.length ? assets : [""]);
    draw(node, {
      grid: { left, right: 36, top: 36, bottom: 40 },
      xAxis: across("category", data.undated ? "Row" : "Date", { data: starts.slice(first, end), axisTick: { show: false } }),
      yAxis,
      visualMap: {
        min: shorts ? -limit : 0, max: limit, inRange: { color: [...(shorts ? [PALETTE[4]] : []), "#ffffff", PALETTE[0]] },
        orient: "horizontal", right: 14, top: 0, itemWidth: 10, hoverLink: false, textStyle: { color: SOFT, fontSize: 11 },
        text: [limit, shorts ? -limit : 0].map((end) => +end.toPrecision(2) + "%"),
      },
      describe: ([column, asset, share]) => ({ heading: `${assets[asset]} from ${starts[first + column]}: ${+share.toPrecision(2)}%` }),
      series: [{
        type: "heatmap", progressive: 0, itemStyle: { borderWidth: 0 },
        data: cells.filter(([stretch]) => stretch >= first && stretch < end).map(([stretch, ...rest]) => [stretch - first, ...rest]),
      }],
    });
    return { left, right: 36, dateAt: (share) => edges[first + Math.round(share * (end - first))] };
  });
}

/** A table whose rows end with a figure for buy-and-hold and one for each rule. */
function byRule(id, columns, format, rows) {
  const all = [...columns, ...[HOLD, ...data.rules].map((name) => [name, format])].map((column, at) => [at, ...column]);
  table(byId(id), all.filter(([at, name]) => at < columns.length || !hidden.has(name)), rows,
    { decorate: (cell, key) => cell.classList.toggle("loss", key >= columns.length && cell.textContent.startsWith("-")) });
}

const years = (view) => byRule("years", [["Year"], ["Bars", whole]], percent(1), view.years.map(([year, ...rest]) => [String(year), ...rest]));
const groups = (view) => byRule("groups", [["Group"], ["From"], ["Assets", whole]], fixed(2), view.groups);

function showWindow() {
  for (const [id, part] of Object.entries({ wealth, drawdown, holdings, years, groups, lookbacks, spread, blocks })) {
    if (byId(id)) part(view());
  }
}

function byWindow() {
  const key = byId("by-window-key");
  key.replaceChildren();
  shown().forEach((at) => swatch(element("span", key, data.rules[at]), colour(at)));
  draw(byId("by-window"), {
    xAxis: across("category", "Window (bars)", { data: data.windowNames, axisTick: { show: false } }),
    yAxis: upward("M² (% a year)"),
    format: inPercent(1),
    series: shown().map((at) => ({
      type: "bar", name: data.rules[at], color: colour(at), barMaxWidth: 40, data: data.byWindow[at].map((m2) => (m2 == null ? null : 100 * m2)),
    })),
  });
}

function weights() {
  const all = data.weights.map((own) => points(own?.points));
  eachRule("weights", all.map(heights), (node, at, scale) => draw(node, {
    xAxis: all[at].length > 40
      ? across("value", "Lag (bars)", { min: 1, max: "dataMax", splitNumber: 3 })
      : across("category", "Lag (bars)", { data: all[at].map((pair) => pair[0]), axisTick: { show: false } }),
    yAxis: upward("Weight (%)", scale),
    format: inPercent(2),
    series: [all[at].length > 40
      ? line("Weight", colour(at), all[at], { areaStyle: { opacity: 0.25 } })
      : { type: "bar", name: "Weight", color: colour(at), data: heights(all[at]) }],
  }), (at) => `${data.rules[at]} at ${data.weights[at].lookback}`);
}

function showRules() {
  showWindow();
  if (byId("by-window")) byWindow();
  sweep((key) => !hidden.has(data.rules[key]));
  weights();
}

function assets() {
  const snooped = data.panel.assets.some((row) => row[9] != null);
  const columns = [
    ["Asset"], ["Tested from"], ["To"], ["Sharpe, held", fixed(2)], ["Mean M²", percent(1)], ["Tests ahead", whole],
    ["Best test"], ["Its M²", percent(1)], ["Its q", probability], ["SPA p", probability], ["SPA q", probability],
  ].slice(0, snooped ? 11 : 9).map((column, at) => [at, ...column]);
  const studied = table(byId("assets"), columns, data.panel.assets, { most: ASSET_ROWS });
  const skipped = table(byId("skipped"), [[0, "Asset"], [1, "Reason"]], data.panel.skipped);
  const search = () => {
    const rank = matching(byId("search").value);
    const [found, left] = [studied, skipped].map((list) => list((row) => rank(row[0])));
    byId("assets").hidden = found === 0;
    byId("skipped-section").hidden = left === 0;
    // A table that was hidden had no width.
    [byId("assets"), byId("skipped")].forEach(stackIfWide);
    byId("found").textContent = `${Math.min(found, ASSET_ROWS)} of ${whole(found)} shown`
      + (left ? `, and ${whole(left)} skipped below` : "") + (found > ASSET_ROWS ? "; search or sort to see others" : "");
  };
  control(byId("search"), search);
  search();
}

summary();
data.windows.forEach((_, at) => element("option", byId("window"), data.windowNames[at]));
control(byId("window"), showWindow);
if (byId("holdings")) {
  data.rules.forEach((rule) => element("option", byId("holdings-rule"), rule));
  control(byId("holdings-rule"), () => holdings(view()));
}
legend(byId("legend"), [{ name: HOLD, fill: INK }, ...data.rules.map((name, at) => ({ name, fill: colour(at) }))], hidden, showRules);
showRules();
onNewWidth(showRules);
if (data.panel) assets();
