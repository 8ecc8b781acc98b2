"use strict";
function heat() {
  const { rules, lookbacks, cells } = data.heat;
  const node = byId("heat");
  node.style.height = 100 + rules.length * (rules.length > 12 ? 16 : 30) + "px";
  const values = cells.length ? cells.map((cell) => cell[2]) : [0];
  const [min, max] = [Math.min(...values), Math.max(...values)];
  const [left, yAxis] = ruleAxis(node, rules);
  draw(node, {
    grid: { left, right: 14, top: 44, bottom: 40 },
    xAxis: across("category", "Lookback (bars)", { data: lookbacks, axisTick: { show: false } }),
    yAxis,
    visualMap: {
      min, max: max + 1e-9, orient: "horizontal", right: 8, top: 4, itemWidth: 10, itemHeight: 110, hoverLink: false,
      text: [max.toFixed(2), "Sharpe ratio  " + min.toFixed(2)], textStyle: { color: SOFT, fontSize: 11 },
      inRange: { color: ["#440154", "#3b528b", "#21918c", "#5ec962", "#fde725"] },
    },
    tooltip: { trigger: "item", formatter: ({ value }) => `${rules[value[1]]}@${lookbacks[value[0]]}: ${value[2].toFixed(2)}` },
    series: [{ type: "heatmap", data: cells, progressive: 0, itemStyle: { borderColor: "#fff", borderWidth: lookbacks.length > 60 ? 0 : 1 } }],
  });
}
