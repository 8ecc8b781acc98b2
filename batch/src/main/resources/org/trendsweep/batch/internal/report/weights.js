"use strict";
const hidden = new Set();
const curves = data.curves.map((curve, at) => ({ name: curve.name, fill: colour(at), pairs: points(curve.points) }));

function redraw() {
  draw(byId("weights"), {
    xAxis: across("value", "Lag (bars; 1 is the latest change)", { min: 1, max: "dataMax", minInterval: 1 }),
    yAxis: upward("Weight (%)"),
    series: curves.filter((curve) => !hidden.has(curve.name)).map((curve) =>
      line(curve.name, curve.fill, curve.pairs, { lineStyle: { width: 2 }, showSymbol: curve.pairs.length <= 30 })),
  });
}

legend(byId("legend"), curves, hidden, redraw);
redraw();
