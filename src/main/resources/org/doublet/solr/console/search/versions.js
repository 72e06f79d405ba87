// The members of a group, each with the reason why it is there.

import { link } from "../common/address.js";
import { button, gauge } from "../common/controls.js";
import { h } from "../common/dom.js";
import { capitalized, count, decimal } from "../common/format.js";
import { citation, idOf, labelOf, origin, titleOf } from "../common/records.js";
import { report } from "../common/verdicts.js";

function explanation({ score, threshold, reason, decidedBy, similarities, sharedKeys }) {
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
    h(
      "p.muted",
      `Threshold ${decimal(threshold)}. Shared keys: ${sharedKeys.join(", ") || "none"}.`,
    ),
  );
}

/** The head comes first, and a report on any other member says that it differs from the head. */
export function versionList(doc, group, refresh) {
  const head = idOf(doc);
  const items = group.versions.map((version) => {
    const separate = () => report(head, version.id, false, refresh);
    const options = {
      kind: "small",
      title: "Report that this is not the work of the leading record",
      "data-key": null,
    };
    const leads = version.id === head;
    return h(
      "li",
      h(
        "div.spread",
        origin(version),
        leads ? h("span.muted", "leads the group") : button("Not the same work", separate, options),
      ),
      citation(version),
      !leads && version.explain && explanation(version.explain),
    );
  });
  const all = link("search", { versions: head, label: titleOf(doc) });
  return [
    h("ol.versions", items),
    h("a", { href: all }, `List all ${count(group.size, "version")}`),
  ];
}
