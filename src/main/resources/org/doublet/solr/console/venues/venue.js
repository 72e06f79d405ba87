// One venue: its spellings, which a curator can split off or make its name.

import { link } from "../common/address.js";
import { get, post } from "../common/api.js";
import { button, card, table } from "../common/controls.js";
import { h } from "../common/dom.js";
import { count, number } from "../common/format.js";
import { session } from "../common/session.js";
import { toast } from "../common/toast.js";

const SUGGESTIONS = 8;

export const sketch = (venue) =>
  `${count(venue.records, "record")} · ${count(venue.names.length, "spelling")}`;

export async function suggestVenues(q) {
  const { venues } = await get("venues", { q, rows: SUGGESTIONS });
  return venues.map((venue) => ({ name: venue.name, note: sketch(venue), venue }));
}

/** Stores a curator's decision on two spellings, and offers to retract it. */
export async function decide(a, b, same, refresh) {
  const { contradictions } = await post("venues/decisions", [{ a, b, same }]);
  const done = same ? "Joined as one venue." : "Kept apart as two venues.";
  const undo = () => post("venues/decisions", [{ a, b, same: null }]).then(refresh);
  toast(
    contradictions.length > 0 ? "Saved, but some decisions on venues contradict each other." : done,
    undo,
  );
  await refresh();
}

async function rename(venue, name, refresh) {
  const setName = (chosen) =>
    post("venues/names", [{ venue: venue.names[0], name: chosen }]).then(refresh);
  await setName(name);
  toast("The venue has its new name.", () => setName(venue.name));
}

export function venueCard(venue, refresh) {
  const { names, counts } = venue;
  const curated = session.curator && names.length > 1;
  const actions = (name) =>
    h(
      "div.row",
      button(
        "Split off",
        () =>
          decide(
            name,
            names.find((other) => other !== name),
            false,
            refresh,
          ),
        { kind: "small", "aria-label": `Split off ${name}`, "data-key": null },
      ),
      name !== venue.name &&
        button("Use as name", () => rename(venue, name, refresh), {
          kind: "small",
          "data-key": null,
        }),
    );
  const rows = names.map((name, place) => [
    h("span.wrap", name),
    number(counts[place]),
    ...(curated ? [actions(name)] : []),
  ]);
  const search = h(
    "a",
    { href: link("search", { venue: names[0], label: venue.name }) },
    "Search this venue",
  );
  return card(
    venue.name,
    table(["Spelling", "Records", ...(curated ? ["Change"] : [])], rows),
    search,
  );
}
