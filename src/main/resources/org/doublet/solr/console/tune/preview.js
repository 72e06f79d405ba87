// The groups that would merge or split under a model and threshold.

import { get } from "../common/api.js";
import { card, pager } from "../common/controls.js";
import { h } from "../common/dom.js";
import { count, decimal, number } from "../common/format.js";
import { citation } from "../common/records.js";
import { empty, loaded } from "../common/states.js";

const ROWS = 5;

function changes(title, total, list, records) {
  const part = (ids) =>
    h(
      "li",
      citation({ id: ids[0], ...records[ids[0]] }),
      ids.length > 1 && h("span.chip", `and ${count(ids.length - 1, "more version")}`),
    );
  const items = list.map(({ parts }) => h("ol.versions", parts.map(part)));
  return h(
    "section.stack",
    h("h3.label", `${title}: ${number(total)}`),
    total > 0 ? items : h("p.muted", "None."),
  );
}

export function previewCard(name, threshold) {
  let start = 0;
  const content = loaded(async (reload) => {
    const { before, after, numMerges, numSplits, merges, splits, records } = await get(
      "models/preview",
      { name, threshold, start, rows: ROWS },
    );
    if (numMerges + numSplits === 0)
      return empty("Nothing would change", "The groups would be the same as today’s.");
    return [
      h(
        "p",
        `${count(after.hidden, "record")} would be folded away as duplicates, against ${number(before.hidden)} today.`,
      ),
      h(
        "div.columns",
        changes("Would merge", numMerges, merges, records),
        changes("Would split", numSplits, splits, records),
      ),
      pager(start, ROWS, Math.max(numMerges, numSplits), (next) => {
        start = next;
        return reload();
      }),
    ];
  });
  return card("Preview", content, h("span.chip", `${name} at ${decimal(threshold)}`));
}
