"use strict";
const fixed = (places) => (value) => value.toFixed(places).replace(/^-(?=[0.]*$)/, "");
const percent = (places) => (value) => fixed(places)(100 * value) + "%";
const probability = (value) => (value < 0.0005 ? "<0.001" : value.toFixed(3));
const whole = (value) => value.toLocaleString("en-US");

/** Ranks names for a search: 3 for the very text, 2 for one that begins with it, 1 for one that holds it, else 0. */
function matching(search) {
  const text = search.trim().toLowerCase();
  return (name) => {
    const at = name.toLowerCase().indexOf(text);
    return at < 0 ? 0 : at > 0 ? 1 : name.length > text.length ? 2 : 3;
  };
}

const isLong = (heading) => /\S{15}/.test(heading);

/** Lets a long name wrap, and first after the colons of a rule. */
function wrap(cell, holder = cell) {
  cell.classList.add("wraps");
  const parts = holder.textContent.split(/(?<=:)/);
  holder.replaceChildren(...parts.flatMap((part) => [part, document.createElement("wbr")]));
}

/** A table that is too wide for the screen shows each row as a block, so that nothing is cut or scrolls sideways. */
function stackIfWide(node) {
  node.classList.remove("stacked");
  node.classList.toggle("stacked", node.offsetWidth > node.parentNode.clientWidth + 1);
}

onNewWidth(() => document.querySelectorAll(".scroll > table").forEach(stackIfWide));

/**
 * Fills a sortable table. A column is [key, heading, format], and holds text if it has no format. Rows marked "hold" stay
 * on top. Returns a function that scores the rows, keeps those above 0 with the highest first, and gives their number.
 */
function table(node, columns, rows, { most = Infinity, decorate = () => {} } = {}) {
  node.replaceChildren();
  const head = element("tr", element("thead", node));
  const body = element("tbody", node);
  let sorted = rows;
  let score = () => 1;

  function fill() {
    const kept = sorted.filter((row) => score(row) > 0).sort((a, b) => score(b) - score(a));
    body.replaceChildren();
    for (const row of kept.slice(0, most)) {
      const tr = element("tr", body, "", row.hold ? "hold" : "");
      for (const [key, heading, format] of columns) {
        const value = row[key];
        const cell = element("td", tr, value == null ? "–" : format ? format(value) : value, format ? "" : "text");
        cell.dataset.key = key;
        cell.dataset.heading = heading;
        // Dates and short names stay on one line.
        if (!format && cell.textContent.length > 20) wrap(cell);
        cell.classList.toggle("broad", isLong(heading) || cell.textContent.length > 10);
        decorate(cell, key, row);
      }
    }
    stackIfWide(node);
    return kept.length;
  }

  for (const [key, heading, format] of columns) {
    const th = element("th", head, "", format ? "" : "text");
    th.scope = "col";
    th.dataset.key = key;
    const button = element("button", th, heading);
    if (isLong(heading)) wrap(th, button);
    button.onclick = () => {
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
  return (scorer) => {
    score = scorer;
    return fill();
  };
}
