"use strict";
const hidden = new Set();
const own = data.curves.map((curve) => points(curve.points));
const lags = [...new Set(own.flat().map((pair) => pair[0]))].sort((a, b) => a - b);

/** A curve at the lags of all curves: 0 past its end, and on its line where it was thinned. */
function atAllLags(pairs) {
  let next = 0;
  return lags.map((lag) => {
    while (next < pairs.length && pairs[next][0] < lag) next++;
    if (next === pairs.length) return [lag, 0];
    const [[x0, y0], [x1, y1]] = [pairs[Math.max(0, next - 1)], pairs[next]];
    return [lag, x1 === lag ? y1 : y0 + ((y1 - y0) * (lag - x0)) / (x1 - x0)];
  });
}

const curves = data.curves.map((curve, at) => ({ name: curve.name, fill: colour(at), pairs: atAllLags(own[at]), length: own[at].at(-1)[0] }));

function redraw() {
  const shown = curves.filter((curve) => !hidden.has(curve.name));
  const longest = Math.max(0, ...shown.map((curve) => curve.length));
  draw(byId("weights"), {
    xAxis: across("value", "Lag (bars; 1 is the latest change)", { min: 1, max: "dataMax", minInterval: 1 }),
    yAxis: upward("Weight (%)"),
    format: (weight) => fixed(2)(weight) + "%",
    series: shown.map((curve) => line(curve.name, curve.fill, curve.pairs.filter(([lag]) => lag <= longest),
      { lineStyle: { width: 2 }, showSymbol: longest <= 30 })),
  });
}

legend(byId("legend"), curves, hidden, redraw);
redraw();
