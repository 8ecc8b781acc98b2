"use strict";
table(byId("best"), [
  ["rule", "Rule"], ["lookback", "Lookback", whole], ["sharpe", "Sharpe", fixed(2)],
  ...(data.pooled ? [["volatility", "Volatility a year", percent(1)]] : []),
  ["first_half", "In the first half", fixed(2)], ["second_half", "In the second half", fixed(2)],
], data.best);
sweep();
onNewWidth(sweep);
