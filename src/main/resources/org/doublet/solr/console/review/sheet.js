// One task: its records side by side, with the words that differ marked.

import { comparison } from "../common/comparison.js";
import { button } from "../common/controls.js";
import { markDifferences } from "../common/differences.js";
import { h } from "../common/dom.js";
import { fieldsWith, filledFields, labelOf, origin, textOf } from "../common/records.js";

const REASONS = {
  doubtful: "The model is in doubt",
  reported: "Reported by a user",
  identifier: "Same identifier, different look",
};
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
 * @param {(place: number) => void} focusOn makes another candidate the current one
 */
export function taskSheet(task, focusOn) {
  const { anchor, candidates, current } = task;
  const several = candidates.length > 1;
  const fields = filledFields([anchor, ...candidates]).filter(
    (field) => !fieldsWith("source").includes(field),
  );
  const rows = fields.map((field) => {
    const against = (doc, other) =>
      textOf(doc, field) && markDifferences(textOf(doc, field), textOf(other, field));
    const cells = [
      against(anchor, candidates[current]),
      ...candidates.map((doc) => against(doc, anchor)),
    ];
    return { label: labelOf(field), cells };
  });
  const headings = [
    [h("b", "Record A"), origin(anchor)],
    ...candidates.map((doc, place) => [candidateName(task, place, focusOn), origin(doc)]),
  ];
  const question = several
    ? `Is candidate ${current + 1} of ${candidates.length} the same work as record A?`
    : "Are these the same work?";
  const reason = reasonOf(task);
  return h(
    "section.card.stack.task",
    h("div.spread", h("h2", question), reason && h("span.chip", reason)),
    comparison(headings, rows, several ? current + 1 : undefined),
  );
}
