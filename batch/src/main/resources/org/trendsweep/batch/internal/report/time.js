"use strict";
/*
 * Charts over time. They all zoom together, and their readout lists every line at a date.
 *
 * Put {{>zoom}} once in the page, pack each chart's lines with TimeLines.pack in Java, and then:
 *
 *   const { dates, lines } = timeLines(data.price);
 *   timeChart(byId("price"), {                      // a <div class="chart" aria-label="...">
 *     dates,
 *     lines: [{ name: "Close", fill: INK, values: lines[0] }],   // optional: width, area, step
 *     title: "Price",                               // of the y axis
 *     format: fixed(2),                             // optional: how the readout writes a value
 *     log: true,                                    // optional: the values are logarithms to base 10
 *     rebase: true,                                 // optional, with log: zoomed lines start again from 1
 *     percent: true,                                // optional: the values are fractions, shown in percent
 *     scale: { max: 0 },                            // optional: fixes the y axis, which else fits the dates in view
 *     marks: [{ date: "2008-01-02", name: "Buy", fill: colour(2) }],   // optional
 *   });
 *
 * A mark's date is written as in the tables. It lies on the first line, unless it has a "value" on the lines' scale. It
 * points up unless it is "down", and its "text" goes beside its name in the readout. Call timeChart again to change a chart.
 * A chart of another kind takes part through zoom.join.
 */

/** Unpacks TimeLines.pack: its dates, and the values of each line, with NaN where it has none. */
function timeLines({ clock, tick, dates, resolution, lines }) {
  const unpack = (text, unit) => {
    const values = [];
    let [sum, number, weight] = [0, 0, 1];
    for (const character of text) {
      const digit = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789-_".indexOf(character);
      if (digit < 0) {
        values.push(NaN);
        continue;
      }
      number += (digit % 32) * weight;
      weight *= 32;
      if (digit < 32) {
        sum += number % 2 ? (1 - number) / 2 : number / 2;
        values.push(sum * unit);
        number = 0;
        weight = 1;
      }
    }
    return values;
  };
  const all = unpack(dates, tick);
  const iso = (time) => new Date(time).toISOString();
  return {
    lines: lines.map((line) => unpack(line, resolution)),
    dates: {
      all,
      undated: clock === "row",
      text: (time) => (clock === "row" ? "Row " + time : clock === "date" ? iso(time).split("T")[0] : iso(time).replace(/(:00)?\.000Z|Z/, "")),
      parse: (text) => (clock === "row" ? +text : Date.parse(text.includes("T") ? text + "Z" : text)),
      /** The index of the date that is nearest to a time. */
      near(time) {
        let [low, high] = [0, all.length - 1];
        while (high - low > 1) {
          const middle = (low + high) >> 1;
          if (all[middle] < time) low = middle;
          else high = middle;
        }
        return time - all[low] <= all[high] - time ? low : high;
      },
    },
  };
}

function timeChart(node, { dates, lines, title, log, rebase, percent: fractions, scale, marks = [], format }) {
  const YEAR = 365.2425 * 864e5;
  const amount = (power, digits) => {
    const value = 10 ** power;
    return Math.abs(power) > 300 ? "1e" + Math.round(power) : value > 1.5e6 || value < 1e-3 ? (+value.toPrecision(digits)).toExponential()
      : value.toLocaleString("en-US", { maximumSignificantDigits: digits });
  };
  const write = format ?? (log ? (power) => amount(power, 4) : fractions ? percent(1) : fixed(2));
  const unit = fractions ? 100 : 1;
  const { all } = dates;
  const placed = marks.map((mark) => ({ ...mark, at: dates.near(dates.parse(mark.date)) }));

  /** A line's low and high in each column of pixels, which draws the same and is much quicker. */
  function outline(values, first, last) {
    const width = Math.ceil((last - first + 1) / Math.max(1, node.clientWidth));
    const kept = new Set([first]);
    for (let from = first; from <= last; from += width) {
      let [low, high] = [from, from];
      for (let at = from; at < from + width && at <= last; at++) {
        if (values[at] < values[low] || Number.isNaN(values[low])) low = at;
        if (values[at] > values[high] || Number.isNaN(values[high])) high = at;
      }
      kept.add(Math.min(low, high)).add(Math.max(low, high));
    }
    return [...kept.add(last)];
  }

  function dateAxis(from, to) {
    const narrow = node.clientWidth < 500;
    const axisLabel = { formatter: String, showMinLabel: false, showMaxLabel: false };
    const plain = (name, x) => [x, across("value", name, { min: x(from), max: x(to), minInterval: 1, splitNumber: narrow ? 3 : 8, axisLabel })];
    if (dates.undated) return plain("Row", (row) => row);
    // Over many years a plain axis of years has rounder ticks than a time axis.
    if (to - from > (narrow ? 3 : 4) * YEAR) return plain("Year", (time) => 1970 + time / YEAR);
    const formatter = { month: to - from > YEAR ? "{MMM} {yyyy}" : "{MMM}", day: "{d} {MMM}" };
    return [(time) => time, across("time", to - from > YEAR ? "Date" : `${dates.text(from)} to ${dates.text(to)}`, { min: from, max: to, splitNumber: narrow ? 3 : 8, axisLabel: { formatter } })];
  }

  /** The logarithms of round amounts: evenly spaced ones in a narrow range, then 1, 2, 5, then powers of ten. */
  function roundAmounts(low, high) {
    const steps = (from, to, step) => Array.from({ length: Math.floor(to / step) - Math.floor(from / step) + 1 }, (_, at) => (Math.floor(from / step) + at) * step);
    const logs = high - low > 3 || Math.abs(high) > 300 ? steps(low, high, Math.ceil((high - low) / 8))
      : high - low > 0.9 ? steps(low, high, 1).flatMap((power) => [1, 2, 5].map((digit) => power + Math.log10(digit)))
      : steps(10 ** low, 10 ** high, roundStep((10 ** high - 10 ** low) / 8)).map(Math.log10);
    return logs.filter((power) => power >= low && power <= high);
  }

  /** The values are logarithms, so the grid is drawn by hand. */
  function logAxis(series, name) {
    const [low, high] = extent(series.flatMap((one) => one.data.map((item) => (item.value ?? item)[1])));
    const margin = Math.max(0.03 * (high - low), 2e-4);
    const [min, max] = low <= high ? [low - margin, high + margin] : [-0.1, 0.1];
    const powers = roundAmounts(min, max);
    const left = Math.max(58, 28 + 6.5 * Math.max(0, ...powers.map((power) => amount(power, 6).length)));
    const markLine = {
      silent: true, symbol: "none", precision: 9, z: 0, lineStyle: { color: "#eceef2", type: "solid" },
      label: { position: "start", color: SOFT, fontSize: 11, formatter: ({ value }) => amount(value, 6) },
      data: powers.map((yAxis) => ({ yAxis })),
    };
    const yAxis = upward(name, { nameGap: left - 16, min, max, axisLabel: { show: false }, splitLine: { show: false } });
    return { left, yAxis, grid: [{ type: "line", markLine }] };
  }

  zoom.join(node, dates, (from, to) => {
    let [first, last] = [dates.near(from), dates.near(to)];
    if (all[first] < from) first++;
    if (all[last] > to) last--;
    const [x, xAxis] = dateAxis(from, to);
    // Lines that have drifted far apart would all look flat.
    const base = (values) => (rebase && first > 0 && values?.[first]) || 0;
    const series = lines.map(({ name, fill, values, width = 1.3, area, step }) =>
      line(name, fill, first > last ? [] : outline(values, first, last).map((at) => [x(all[at]), unit * (values[at] - base(values))]), {
        silent: true, lineStyle: { width }, step: step && "end", ...(area && { z: 1, areaStyle: { opacity: 0.1 } }),
      }));
    const inView = placed.filter(({ at }) => at >= first && at <= last);
    series.push({
      type: "scatter", silent: true, progressive: 0, z: 4, symbol: "triangle", symbolSize: inView.length > 200 ? 5 : 9,
      data: inView.map(({ at, value = lines[0]?.values[at], fill, down }) =>
        ({ value: [x(all[at]), unit * (value - base(lines[0]?.values))], symbolRotate: down ? 180 : 0, itemStyle: { color: fill, opacity: 1 } })),
    });
    const { left = 58, yAxis = upward(title, { scale: true, ...scale }), grid = [] } = log ? logAxis(series, rebase && first > 0 ? `From 1 on ${dates.text(all[first])} (log scale)` : title) : {};
    // Room for half a date at the end of the axis.
    const right = 26;
    render(node, { grid: { left, right, top: 12, bottom: 40 }, xAxis, yAxis, series: [...series, ...grid] });

    const width = () => node.clientWidth - left - right;
    const dateAt = (share) => from + share * (to - from);
    readout(node, {
      count: Math.max(0, last - first + 1),
      near: (pixel) => (first > last ? -1 : Math.max(first, Math.min(last, dates.near(dateAt((pixel - left) / width())))) - first),
      read(stop) {
        const at = first + stop;
        return {
          x: left + (width() * (all[at] - from)) / (to - from || 1),
          heading: dates.text(all[at]),
          rows: [
            ...lines.map(({ name, fill, values }) => ({ name, fill, text: Number.isNaN(values[at]) ? "–" : write(values[at] - base(values)) })),
            ...inView.filter((mark) => mark.at === at),
          ],
        };
      },
    });
    return { left, right, dateAt, stopOf: (time) => Math.max(first, Math.min(last, dates.near(time))) - first };
  });
}
