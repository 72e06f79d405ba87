// The merged record of a group: each value, where it came from, and the values passed over.

import { post } from "./api.js";
import { button } from "./controls.js";
import { markDifferences } from "./differences.js";
import { h } from "./dom.js";
import { count } from "./format.js";
import { fieldsWith, filledFields, idOf, labelOf, sourceOf, textOf } from "./records.js";
import { session } from "./session.js";
import { toast } from "./toast.js";

/** How many members of a group the console asks for. */
export const VERSIONS_LISTED = 25;

function sourceChip(id, versions) {
  const version = versions.find((candidate) => candidate.id === id);
  return h("span.chip", { title: `From record ${id}` }, (version && sourceOf(version)) || id);
}

async function choose(id, field, refresh) {
  await post("choices", [{ id, field }]);
  const undo = () => post("choices", [{ id, field, chosen: false }]).then(refresh);
  toast(`${labelOf(field)} chosen for this publication.`, undo);
  await refresh();
}

function otherValues(shown, field, versions, refresh) {
  const holders = new Map(
    versions.map((version) => [textOf(version, field), version.id]).reverse(),
  );
  const others = [...holders].reverse().filter(([text]) => text && text !== shown);
  if (others.length === 0) return null;
  const items = others.map(([text, id]) =>
    h(
      "li",
      h("span", { dir: "auto" }, markDifferences(text, shown)),
      sourceChip(id, versions),
      session.curator &&
        button("Use this", () => choose(id, field, refresh), { kind: "small", "data-key": null }),
    ),
  );
  return h("details.others", h("summary", count(others.length, "other value")), h("ul", items));
}

/**
 * @param {import("./records.js").Doc} doc a result of a search with dedup
 * @param {object} group its entry in the reply's `dedup.groups`
 * @param {() => Promise<void>} refresh called after a curator picks a value
 */
export function mergedRecord(doc, { versions, provenance = {}, unions = {} }, refresh) {
  const fields = filledFields([doc]).filter((field) => !fieldsWith("source").includes(field));
  const rows = fields.map((field) => {
    const text = textOf(doc, field);
    const from = unions[field] ?? [provenance[field] ?? idOf(doc)];
    return h(
      "div",
      { "data-field": field },
      h("dt", labelOf(field)),
      h(
        "dd",
        h("span.value", { dir: "auto" }, text),
        from.map((id) => sourceChip(id, versions)),
        otherValues(text, field, versions, refresh),
      ),
    );
  });
  return h("dl.merged", rows);
}
