// Check: how well each mapped field serves, and what looks wrongly mapped.

import { link } from "../common/address.js";
import { get } from "../common/api.js";
import { card, gauge, heading, table } from "../common/controls.js";
import { h } from "../common/dom.js";
import { count, number } from "../common/format.js";
import { empty, loaded } from "../common/states.js";

function warning({ field, message, examples }) {
  const links = examples.map((id) => h("a", { href: link("search", { record: id }) }, id));
  return h(
    "li.warning.stack",
    h("h2", h("code", field)),
    h("p", message),
    h("p.row", h("span.muted", "For example"), links),
  );
}

const share = (value) => (value === null ? h("span.muted", "–") : gauge(value));

function fieldsCard(fields, sampled) {
  const rows = fields
    .filter(({ filled }) => filled > 0)
    .map(({ field, role, filled, readable, agreement, pairs }) => [
      [h("b", field), role !== field && h("span.muted", ` as ${role}`)],
      share(filled),
      share(readable),
      share(agreement),
      number(pairs),
    ]);
  const unused = fields.filter(({ filled }) => !filled).map(({ field }) => field);
  return card(
    "Mapped fields",
    [
      h("div.shares", table(["Field", "Filled", "Readable", "Copies agree", "Pairs"], rows)),
      unused.length > 0 && h("p.muted", `Empty in the sample: ${unused.join(", ")}.`),
      h(
        "p.muted",
        "Copies are pairs that their other fields make duplicates. ",
        "They often abbreviate venues and publishers differently.",
      ),
    ],
    h("span.chip", `${count(sampled, "record")} sampled`),
  );
}

export function checkView() {
  const content = loaded(async () => {
    const { sampled, fields, warnings } = await get("check");
    if (sampled === 0) return empty("Nothing to check", "Index some records and commit.");
    return [
      warnings.length > 0
        ? h("ul.stack", warnings.map(warning))
        : h("p.notice.good", "No faults found: the fields seem to hold what the profile says."),
      fieldsCard(fields, sampled),
    ];
  });
  return h("div.stack", heading("Check", "Do the fields hold what the profile says?"), content);
}
