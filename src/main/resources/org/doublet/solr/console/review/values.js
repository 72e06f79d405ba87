// Goes through the groups, for a curator to pick the right merged values.

import { get, select } from "../common/api.js";
import { card, pager, table } from "../common/controls.js";
import { h, toTop } from "../common/dom.js";
import { count } from "../common/format.js";
import { VERSIONS_LISTED, mergedRecord } from "../common/merged.js";
import { idOf, idsQuery, labelOf, titleOf } from "../common/records.js";
import { empty, loaded } from "../common/states.js";

const ROWS = 5;

async function groupCard([member], reload) {
  const { response, dedup } = await select({
    ...idsQuery([member]),
    dedup: true,
    "dedup.versions": VERSIONS_LISTED,
  });
  const [doc] = response.docs;
  const group = doc && dedup.groups[idOf(doc)];
  if (!group) return null;
  const record = mergedRecord(doc, group, reload);
  for (const others of record.querySelectorAll("details")) others.open = true;
  return card(titleOf(doc), record, h("span.chip", count(group.size, "version")));
}

function lessons(learned) {
  const rows = learned.map(({ field, rule, sources = [], agreeing, choices }) => [
    labelOf(field),
    [rule.replaceAll("-", " "), sources.length > 0 && `: ${sources.join(", ")}`],
    `${agreeing} of ${choices}`,
  ]);
  return (
    rows.length > 0 &&
    card(
      "Learned from your choices",
      table(["Field", "Rule for every group", "Choices that fit"], rows),
    )
  );
}

export function valueQueue() {
  let start = 0;
  return loaded(async (reload) => {
    const [{ groups, numFound }, { learned }] = await Promise.all([
      get("groups", { start, rows: ROWS }),
      get("choices", { rows: 0 }),
    ]);
    if (numFound === 0) return empty("Nothing to merge", "No record has a duplicate yet.");
    const turnTo = (next) => {
      start = next;
      toTop();
      return reload();
    };
    const cards = await Promise.all(groups.map((members) => groupCard(members, reload)));
    return [lessons(learned), cards, pager(start, ROWS, numFound, turnTo)];
  });
}
