// One person: what is known of them, and their papers, which a curator can split off.

import { link } from "../common/address.js";
import { post, select } from "../common/api.js";
import { button, card } from "../common/controls.js";
import { h } from "../common/dom.js";
import { count } from "../common/format.js";
import { citation, idOf, idsQuery } from "../common/records.js";
import { session } from "../common/session.js";
import { loaded } from "../common/states.js";
import { toast } from "../common/toast.js";

const RECORDS_LISTED = 200;

/** The lists that describe a person, with their labels. */
export const TRAITS = [
  ["names", "Spellings"],
  ["affiliations", "Affiliations"],
  ["coauthors", "Co-authors"],
  ["venues", "Venues"],
  ["topics", "Topics"],
];

export function years({ firstYear, lastYear }) {
  return firstYear === lastYear ? String(firstYear ?? "") : `${firstYear}–${lastYear}`;
}

/** A line that tells namesakes apart. */
export function sketch(person) {
  const context = person.affiliations[0] ?? person.topics.slice(0, 3).join(", ");
  return [count(person.papers, "paper"), years(person), context].filter(Boolean).join(" · ");
}

/** Stores a curator's decision on authors, and offers to retract it. */
export async function decide(decision, message, refresh) {
  const { decisions } = await post("authors", [decision]);
  toast(message, () => post("authors", [{ retract: decisions[0] }]).then(refresh));
  await refresh();
}

/** Each of the person's works once, with the ids of its copies that bear their name. */
async function worksOf({ records }) {
  const query = idsQuery(records.slice(0, RECORDS_LISTED));
  const { response, dedup } = await select({
    ...query,
    dedup: true,
    "dedup.versions": RECORDS_LISTED,
  });
  const groups = new Map(Object.entries(dedup.groups));
  return response.docs.map((doc) => {
    const copies = groups.get(idOf(doc))?.versions.map((version) => version.id) ?? [idOf(doc)];
    return { doc, ids: copies.filter((id) => records.includes(id)) };
  });
}

async function workList(person, refresh) {
  const works = await worksOf(person);
  const partial =
    person.records.length > RECORDS_LISTED &&
    h("p.muted", `Only the first ${RECORDS_LISTED} records are listed.`);
  if (!session.curator || works.length < 2) {
    return [
      h(
        "ol.versions",
        works.map(({ doc }) => h("li", citation(doc))),
      ),
      partial,
    ];
  }
  const boxes = works.map(() => h("input", { type: "checkbox" }));
  const ticked = () => works.filter((_, place) => boxes[place].checked).flatMap(({ ids }) => ids);
  const splitOff = () =>
    decide({ split: person.author, records: ticked() }, "Split off as another person.", refresh);
  const split = button("Split off as somebody else’s", splitOff, { disabled: true });
  const onchange = () => (split.disabled = [0, person.records.length].includes(ticked().length));
  const items = works.map(({ doc }, place) =>
    h("li", h("label.check", boxes[place], citation(doc))),
  );
  return [
    h("ol.versions", { onchange }, items),
    partial,
    h("div.row", split, h("span.muted", "Tick the papers that are not by this person.")),
  ];
}

export function personCard(person, refresh) {
  const traits = TRAITS.filter(([trait]) => person[trait].length > 0).map(([trait, label]) =>
    h("div", h("dt", label), h("dd", person[trait].join("; "))),
  );
  const summary = [
    `${count(person.papers, "paper")} in ${count(person.records.length, "record")}`,
    years(person),
  ];
  const records = h("details.records", h("summary", summary.filter(Boolean).join(", ")));
  records.addEventListener(
    "toggle",
    () => records.append(loaded(() => workList(person, refresh))),
    { once: true },
  );
  const search = h(
    "a",
    { href: link("search", { author: person.author, label: person.name }) },
    "Search these papers",
  );
  return card(person.name, [h("dl.merged", traits), records], search);
}
