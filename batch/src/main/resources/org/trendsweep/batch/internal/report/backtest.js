"use strict";
const LINES = [{ name: data.name, fill: colour(0), width: 1.6 }, { name: "buy-and-hold", fill: INK, width: 0.9 }];
const MONTHS = "Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec".split(" ");
const hidden = new Set();

/** A chart of the strategy and buy-and-hold, if the page has it. */
function both(id, options, style) {
  if (!byId(id)) return;
  const { dates, lines } = timeLines(data[id]);
  const shown = LINES.map((line, at) => ({ ...line, values: lines[at], ...(at === 0 && style) })).filter(({ name }) => !hidden.has(name));
  timeChart(byId(id), { dates, lines: shown, ...options });
}

function charts() {
  both("wealth", { title: "Wealth from 1 (log scale)", log: true, rebase: true });
  both("drawdown", { title: "Fall from the peak (%)", percent: true, scale: { max: 0 } }, { area: true, width: 1.1 });
  both("rolling", { title: "Sharpe ratio" });
  if (!byId("outside")) return;
  multiples(byId("outside"), data.outside.map(({ name, wealth }, at) => {
    const { dates, lines } = timeLines(wealth);
    const pair = [...(hidden.has(data.name) ? [] : [{ ...LINES[0], values: lines[0] }]), { name, fill: colour(at + 1), values: lines[1] }];
    return { title: name, fill: colour(at + 1), draw: (node) => timeChart(node, { dates, lines: pair, title: "Wealth (log scale)", log: true, rebase: true }) };
  }));
}

/** Fills a table, if the page has it. */
function fill(id, columns, rows, decorate = markLosses) {
  if (byId(id)) table(byId(id), columns, rows, { decorate });
}

/** Shades a month by its return. One in twenty has the deepest shade, so a single crash does not pale the rest. */
function shadeMonths() {
  const sizes = data.years.flatMap((year) => year.months).filter(Boolean).map(Math.abs).sort((a, b) => a - b);
  const deepest = sizes[Math.floor(0.95 * sizes.length)];
  return (cell, key, row) => {
    if (typeof key !== "number") return markLosses(cell);
    if (!row[key]) return;
    const opacity = Math.round(110 * Math.min(1, Math.abs(row[key]) / deepest));
    cell.style.background = colour(row[key] > 0 ? 0 : 4) + opacity.toString(16).padStart(2, "0");
    cell.style.printColorAdjust = "exact";
  };
}

const inPoints = (value) => fixed(1)(100 * value);
const parts = [["long", "Long", percent(2)], ...(data.shorts ? [["short", "Short", percent(2)]] : []), ["costs", "Costs", percent(2)], ["total", "Total", percent(2)]];

fill("figures", [
  ["name", "Strategy"], ["cagr", "Growth a year", percent(1)], ["volatility", "Volatility a year", percent(1)], ["sharpe", "Sharpe", fixed(2)],
  ["margin", "Its margin", (value) => "±" + fixed(2)(value)], ["sortino", "Sortino", fixed(2)], ["drawdown", "Max. drawdown", percent(1)],
  ["skewness", "Skew", fixed(2)], ["worst", "Worst bar", percent(1)], ["turnover", "Turnover", fixed(1)],
], data.figures.map((row, at) => ({ ...row, ...LINES[at] })), (cell, key, row) => key === "name" && swatch(cell, row.fill));
fill("drawdowns", [["peak", "Peak"], ["trough", "Trough"], ["recovery", "Recovered"], ["depth", "Depth", percent(1)], ["bars", "Bars under the peak", whole]], data.drawdowns);
fill("months", [
  ["year", "Year"], ...(data.monthly ? MONTHS.map((name, at) => [at, name, inPoints]) : []),
  ["total", "Whole year", inPoints], ["held", "Buy-and-hold", inPoints], ["volatility", "Volatility", inPoints], ["drawdown", "Max. drawdown", inPoints],
], data.years.map((year) => ({ ...year, ...year.months })), shadeMonths());
fill("sources", [["name", data.grouped ? "Group" : "Asset"], ...parts], data.groups);
fill("contributions", [["name", "Year"], ...parts, ...data.groupNames.map((name, at) => [at, name, percent(2)])], data.contributions);
fill("comparisons", [
  ["series", "Series"], ["frequency", "Returns"], ["start", "From"], ["end", "To"], ["correlation", "Correlation", fixed(2)], ["beta", "Beta", fixed(2)],
  ["alpha", "Alpha", percent(1)], ["error", "Its standard error", percent(1)], ["sharpe", "Our Sharpe", fixed(2)], ["theirSharpe", "Theirs", fixed(2)],
  ["cagr", "Our growth", percent(1)], ["theirCagr", "Theirs", percent(1)],
], data.comparisons);
fill("variants", [
  ["name", "Variant"], ["start", "From"], ["end", "To"], ["sharpe", "Sharpe", fixed(2)], ["base", "As given, on these dates", fixed(2)],
  ["cagr", "Growth a year", percent(1)], ["drawdown", "Max. drawdown", percent(1)],
], data.variants);
legend(byId("legend"), LINES, hidden, charts);
charts();
onNewWidth(charts);
