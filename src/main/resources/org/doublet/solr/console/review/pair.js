// What every queue shows of a pair: how it stands, and its fields with the differing ones first.

import { post, select } from "../common/api.js";
import { differ, markDifferences } from "../common/differences.js";
import { h } from "../common/dom.js";
import { decimal } from "../common/format.js";
import {
  fieldsWith,
  filledFields,
  idsQuery,
  labelOf,
  textOf,
  versionsQuery,
} from "../common/records.js";

export const REASONS = {
  doubtful: "The model is in doubt",
  refused: "The groups do not fit",
  objection: "Only an objection parts them",
  identifier: "Same identifier, different look",
  weak: "A group hangs on it",
  reported: "Reported by a user",
  audit: "Spot check: the model is sure",
  suspect: "Like a merge that was wrong",
  overruled: "The group disagrees with the score",
};

export async function standingOf(a, b) {
  const [{ results }, { response }] = await Promise.all([
    post("compare", [{ a, b }]),
    select({
      ...versionsQuery(a),
      q: "{!bool filter=$versions filter=$other}",
      versions: versionsQuery(a).q,
      other: idsQuery([b]).q,
      dedup: false,
      rows: 0,
    }),
  ]);
  const [{ score, explain }] = results;
  return { score, merged: response.numFound > 0, objections: explain.objections };
}

/** @param {{score: number, merged: boolean, objections: string[]}} standing */
export function standingChips({ score, merged, objections }) {
  return [
    h("b.score", `Score ${decimal(score)}`),
    merged ? h("span.chip.good", "merged now") : h("span.chip", "apart now"),
    ...objections.map((name) => h("span.chip", `Objection: ${name}`)),
  ];
}

/**
 * Rows for a comparison: those that differ, then those that one record lacks, then the rest.
 * @param {number} current the candidate that the anchor is being compared with
 */
export function fieldRows(anchor, candidates, current = 0) {
  const fields = filledFields([anchor, ...candidates]).filter(
    (field) => !fieldsWith("source").includes(field),
  );
  const rows = fields.map((field) => {
    const [own, ...others] = [anchor, ...candidates].map((doc) => textOf(doc, field));
    const other = others[current];
    const alike = !differ(own, other);
    const cells = [
      own && markDifferences(own, other),
      ...others.map((text) => text && markDifferences(text, own)),
    ];
    return { label: labelOf(field), cells, alike, rank: alike ? 2 : own && other ? 0 : 1 };
  });
  return rows.sort((a, b) => a.rank - b.rank);
}
