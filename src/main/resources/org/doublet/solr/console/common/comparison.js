// A table that sets records, authors or venues side by side.

import { h } from "./dom.js";

/**
 * @param {import("./dom.js").Content[]} headings one for each column
 * @param {{label: string, cells: import("./dom.js").Content[], alike?: boolean}[]} rows
 * @param {number} [current] of three or more columns, the one being compared with the first
 */
export function comparison(headings, rows, current) {
  const emphasis = (column) => {
    if (current === undefined || column === 0) return "";
    return column === current ? ".current" : ".waiting";
  };
  const head = headings.map((heading, column) =>
    h(`th${emphasis(column)}`, { scope: "col" }, heading),
  );
  const cell = (content, column) => {
    const missing = !content || content.length === 0;
    return h(
      `td${emphasis(column)}`,
      h("div", { dir: "auto" }, missing ? h("span.missing", "not given") : content),
    );
  };
  const body = rows.map(({ label, cells, alike }) =>
    h(alike ? "tr.alike" : "tr", h("th", { scope: "row" }, label), cells.map(cell)),
  );
  return h(
    "div.scroll",
    h("table.comparison", h("thead", h("tr", h("td"), head)), h("tbody", body)),
  );
}
