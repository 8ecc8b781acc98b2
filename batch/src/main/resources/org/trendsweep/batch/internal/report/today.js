"use strict";
// Today's holdings and the trades, on the pages that have them.
const price = (value) => value.toLocaleString("en-US", { maximumSignificantDigits: 6 });
const signed = (places) => (value) => (value > 0 ? "+" : "") + percent(places)(value);
const markLosses = (cell) => cell.classList.toggle("loss", /^-\d/.test(cell.textContent) && !cell.classList.contains("text"));

function todaysHoldings() {
  const flips = data.today.some((row) => row.flip != null) ? [["flip", "Flip price", price]] : [];
  table(byId("today"), [
    ["asset", "Asset"], ["weight", "Weight", percent(1)], ["previous", "A bar before", percent(1)], ["change", "Change", signed(1)],
    ["close", "Close", price], ...flips, ["age", "Age in days", whole], ["date", "Date"], ["status", "Status"],
  ], data.today, { decorate: (cell, key, row) => cell.classList.toggle("strong", key === "status" && row.status !== "current") });
}

function markedTrades() {
  const mark = (date, at, buys, name) => ({ date, name, value: Math.log10(at), text: price(at), down: !buys, fill: colour(buys ? 2 : 4) });
  const marks = data.trades.flatMap(({ side, entered, entry, exited, exit, status }) => [
    ...(status === "closed" ? [mark(exited, exit, side === "short", "Exit " + side)] : []),
    mark(entered, entry, side === "long", "Enter " + side),
  ]);
  const { dates, lines } = timeLines(data.price);
  timeChart(byId("price"), {
    dates, marks, lines: [{ name: "Close", fill: SOFT, values: lines[0], width: 1 }], title: "Price (log scale)", log: true, format: (power) => price(10 ** power),
  });
}

if (data.today) todaysHoldings();
if (data.trades) {
  table(byId("trades"), [
    ["entered", "Entered"], ["side", "Side"], ["entry", "At", price], ["exited", "Left"], ["exit", "At", price], ["bars", "Bars", whole],
    ["move", "Price return", percent(1)], ["gain", "Return", percent(1)], ["status", "Status"],
  ], [...data.trades].reverse(), { decorate: markLosses });
  markedTrades();
  onNewWidth(markedTrades);
}
