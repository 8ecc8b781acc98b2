"use strict";
const fixed = (places) => (value) => value.toFixed(places).replace(/^-(?=[0.]*$)/, "");
const percent = (places) => (value) => fixed(places)(100 * value) + "%";
const probability = (value) => (value < 0.0005 ? "<0.001" : value.toFixed(3));
const whole = (value) => value.toLocaleString("en-US");

/**
 * Fills a sortable table. A column is [key, heading, format], and holds text if it has no format. Rows marked "hold" stay
 * on top. Returns a function that keeps only the rows that pass a test, and gives their number.
 */
function table(node, columns, rows, { most = Infinity, decorate = () => {} } = {}) {
  node.replaceChildren();
  const head = element("tr", element("thead", node));
  const body = element("tbody", node);
  let sorted = rows;
  let passes = () => true;

  function fill() {
    const kept = sorted.filter(passes);
    body.replaceChildren();
    for (const row of kept.slice(0, most)) {
      const tr = element("tr", body, "", row.hold ? "hold" : "");
      for (const [key, , format] of columns) {
        const value = row[key];
        const cell = element("td", tr, value == null ? "–" : format ? format(value) : value, format ? "" : "text");
        cell.dataset.key = key;
        decorate(cell, key, row);
      }
    }
    return kept.length;
  }

  for (const [key, heading, format] of columns) {
    const th = element("th", head, "", format ? "" : "text");
    th.scope = "col";
    th.dataset.key = key;
    element("button", th, heading).onclick = () => {
      const sign = th.ariaSort ? (th.ariaSort === "ascending" ? -1 : 1) : format ? -1 : 1;
      for (const other of head.children) other.removeAttribute("aria-sort");
      th.ariaSort = sign > 0 ? "ascending" : "descending";
      const order = (a, b) => (format ? a - b : a.localeCompare(b, "en", { numeric: true }));
      sorted = [...rows].sort((a, b) =>
        !!b.hold - !!a.hold || (a[key] == null) - (b[key] == null) || (a[key] == null ? 0 : sign * order(a[key], b[key])));
      fill();
    };
  }
  fill();
  return (test) => {
    passes = test;
    return fill();
  };
}
