// The editions of a work, each with its relation to the leading one and its copies.

import { h } from "../common/dom.js";
import { count, number } from "../common/format.js";
import { citation, origin, retraction } from "../common/records.js";
import { allVersionsLink, explanation, memberHeader } from "./versions.js";

const RELATIONS = {
  same: "Leads the work",
  edition: "Another edition",
  format: "Another format",
  translation: "Another language",
  preprint: "Preprint",
  published: "Published version",
  version: "Another version",
};

function otherCopies({ size, versions }) {
  const items = versions
    .slice(1)
    .map((copy) => h("li", h("span.origin", origin(copy), retraction(copy)), citation(copy)));
  const summary = h("summary", count(size - 1, "more copy", "more copies"));
  return size > 1 && h("details.others", summary, h("ul", items));
}

export function editionList(doc, work, page) {
  const ids = work.editions.map((edition) => edition.id);
  const items = work.editions.map((edition) => {
    const [first] = edition.versions;
    const relation = h("span.chip.good", RELATIONS[edition.relation] ?? edition.relation);
    return h(
      "li",
      memberHeader(edition.id, ids, [relation, retraction(edition), origin(first)], page),
      citation(first),
      first.explain && explanation(first.explain),
      otherCopies(edition),
    );
  });
  const unlisted = work.numEditions - items.length;
  return h(
    "section.stack",
    h("h2.label", "Editions of this work"),
    h("ol.versions.editions", items),
    unlisted > 0 && h("p.muted", `${number(unlisted)} more are not shown.`),
    allVersionsLink(doc, work, page),
  );
}
