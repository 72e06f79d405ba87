// Narrows a list of pairs by level, score, source and reason.

import { countedDropdown, dropdown, labelled } from "../common/controls.js";
import { h } from "../common/dom.js";
import { REASONS } from "./pair.js";

const PAGE_SIZES = ["25", "100", "500"].map((rows) => [rows, rows]);
const LEVELS = [
  ["edition", "Editions"],
  ["work", "Works"],
];

/**
 * @param {Record<string, string>} state
 * @param {object} reply of /dedup/review
 * @param {(changed: object) => void} change
 */
export function pairFilters(state, { sources, reasons }, change) {
  const score = (name, label, placeholder) => {
    const onchange = ({ target }) => target.reportValidity() && change({ [name]: target.value });
    const range = { type: "number", min: 0, max: 1, step: "any", inputmode: "decimal" };
    return labelled(label, h("input", { ...range, value: state[name], placeholder, onchange }));
  };
  const among = (name, label, counts, describe = String) => {
    const values = Object.entries(counts).map(([value, pairs]) => [value, describe(value), pairs]);
    const choose = (value) => change({ [name]: value });
    return labelled(label, countedDropdown(values, state[name], choose));
  };
  return h(
    "div.filters",
    labelled(
      "Level",
      dropdown(LEVELS, state.level ?? "edition", (level) => change({ level })),
    ),
    score("minScore", "Score from", "0"),
    score("maxScore", "Score to", "1"),
    labelled(
      "On a page",
      dropdown(PAGE_SIZES, String(state.rows), (rows) => change({ rows })),
    ),
    (state.source || Object.keys(sources).length > 0) && among("source", "Source", sources),
    among("reason", "Reason", reasons, (reason) => REASONS[reason]),
  );
}
