// The members of a group, each with the reason why it is there.

import { link } from "../common/address.js";
import { button, gauge } from "../common/controls.js";
import { h } from "../common/dom.js";
import { capitalized, count, decimal } from "../common/format.js";
import { citation, idOf, labelOf, origin, retraction, titleOf } from "../common/records.js";
import { mayReport, report } from "../common/verdicts.js";

export function explanation(explain) {
  const { score, threshold, reason, decidedBy, objections, similarities, sharedKeys } = explain;
  const fields = Object.entries(similarities).map(([field, share]) =>
    h("li", h("span", labelOf(field)), gauge(share)),
  );
  return h(
    "details.why",
    h(
      "summary",
      h("b", `Score ${decimal(score)}`),
      ` · ${capitalized(reason)}`,
      decidedBy.length > 0 && ` (${decidedBy.map(labelOf).join(", ")})`,
    ),
    h("ul.similarities", fields),
    objections.length > 0 && h("p", `Objections: ${objections.join(", ")}.`),
    h(
      "p.muted",
      `Threshold ${decimal(threshold)}. Shared keys: ${sharedKeys.join(", ") || "none"}.`,
    ),
  );
}

/**
 * One of a group's versions or of a work's editions, with the button that parts it from the rest.
 * @param {string[]} ids of all of them, the head first
 */
export function memberHeader(id, ids, marks, page) {
  const others = ids.filter((other) => other !== id);
  const [label, title] =
    page.level === "work"
      ? ["Not this work", "Part this edition from the work"]
      : ["Split off", "Report that this is not the same publication as the others"];
  const part = () => report(id, others, false, page);
  return h(
    "div.spread",
    h("span.origin", marks),
    others.length > 0 &&
      mayReport(page) &&
      button(label, part, { kind: "small", title, "data-key": null }),
  );
}

export function allVersionsLink(doc, group, { level }) {
  const href = link("search", { versions: idOf(doc), level, label: titleOf(doc) });
  return h("a", { href }, `List all ${count(group.size, level === "work" ? "record" : "version")}`);
}

export function versionList(doc, group, page) {
  const ids = group.versions.map((version) => version.id);
  const items = group.versions.map((version) => {
    const leads = version.id === idOf(doc);
    const marks = [
      origin(version),
      leads && h("span.muted", "leads the group"),
      retraction(version),
    ];
    return h(
      "li",
      memberHeader(version.id, ids, marks, page),
      citation(version),
      !leads && version.explain && explanation(version.explain),
    );
  });
  return [h("ol.versions", items), allVersionsLink(doc, group, page)];
}
