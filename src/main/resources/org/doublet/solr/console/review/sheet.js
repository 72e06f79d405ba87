// One task: its records side by side, with the words that differ marked.

import { comparison } from "../common/comparison.js";
import { button } from "../common/controls.js";
import { h } from "../common/dom.js";
import { origin, titleOf } from "../common/records.js";
import { REASONS, fieldRows, standingChips } from "./pair.js";

const ANSWERS = new Map([
  [true, "✓ same"],
  [false, "✗ different"],
  ["unsure", "? unsure"],
]);

function reasonOf({ reason, same, different, unsure }) {
  return reason === "disputed"
    ? `Votes: ${same} same, ${different} different, ${unsure} unsure`
    : REASONS[reason];
}

function candidateName(task, place, focusOn) {
  if (task.candidates.length === 1) return h("b", "Record B");
  const name = `Candidate ${place + 1}`;
  if (task.answers.has(place)) return h("b", `${name}: ${ANSWERS.get(task.answers.get(place))}`);
  return place === task.current
    ? h("b", `▸ ${name}`)
    : button(name, () => focusOn(place), { kind: "link" });
}

/**
 * @param {object} task from Solr, with its `answers` so far and the `current` candidate
 * @param {{score: number, merged: boolean, objections: string[]} | null} standing of the current pair
 * @param {(place: number) => void} focusOn makes another candidate the current one
 */
export function taskSheet(task, standing, focusOn) {
  const { anchor, candidates, current, unit = "publication" } = task;
  const several = candidates.length > 1;
  const headings = [
    [h("b", "Record A"), origin(anchor)],
    ...candidates.map((doc, place) => [candidateName(task, place, focusOn), origin(doc)]),
  ];
  const question = several
    ? `Is candidate ${current + 1} of ${candidates.length} the same publication as record A?`
    : `Are these the same ${unit}?`;
  const reason = reasonOf(task);
  const chips = [standing && standingChips(standing), reason && h("span.chip", reason)];
  return h(
    "section.card.stack.task",
    h("div.spread", h("h2", question), h("div.row.standing", chips)),
    h("p.subject", { dir: "auto" }, titleOf(anchor)),
    comparison(headings, fieldRows(anchor, candidates, current), several ? current + 1 : undefined),
  );
}
