// The layout that authors and venues share: a list to choose from, beside the chosen entry.

import { button, gauge } from "./controls.js";
import { h } from "./dom.js";

/** @param {{name: string, note: string, chosen: boolean, key: string, choose: () => unknown}[]} entries */
export function entryList(entries) {
  const items = entries.map(({ name, note, chosen, key, choose }) =>
    h(
      "li",
      button([h("b", name), h("span.muted", note)], choose, {
        kind: "entry",
        "aria-pressed": String(chosen),
        "data-key": key,
      }),
    ),
  );
  return h("ul.entries", items);
}

/**
 * Entries that resemble the chosen one. Each opens a comparison below itself.
 * @param {{name: string, note: string, share: number, compare: () => Node}[]} matches
 * @param {string} measure what `share` is
 */
export function matchList(matches, measure) {
  const items = matches.map(({ name, note, share, compare }) => {
    const summary = h(
      "summary",
      h("span.about", h("b", name), h("span.muted", note)),
      h("span.muted", measure),
      gauge(share),
      h("span.action", "Compare"),
    );
    const details = h("details.match", summary);
    details.addEventListener("toggle", () => details.append(compare()), { once: true });
    return details;
  });
  return h("div.matches", items);
}

export const HOW_MANY = ["3", "5", "10", "25"].map((rows) => [rows, rows]);
