// The venues that may be the same as one, compared side by side.

import { get } from "../common/api.js";
import { comparison } from "../common/comparison.js";
import { button, card, dropdown, labelled } from "../common/controls.js";
import { HOW_MANY, matchList } from "../common/directory.js";
import { h } from "../common/dom.js";
import { number } from "../common/format.js";
import { session } from "../common/session.js";
import { load } from "../common/states.js";
import { typeahead } from "../common/typeahead.js";
import { decide, sketch, suggestVenues } from "./venue.js";

function sideBySide(a, b, refresh) {
  const spellings = (venue) => venue.names.map((name) => h("p", name));
  const rows = [
    { label: "Records", cells: [number(a.records), number(b.records)] },
    { label: "Spellings", cells: [a, b].map(spellings) },
  ];
  const verdict = (same) => () => decide(a.names[0], b.names[0], same, refresh);
  const verdicts = session.curator && [
    button("Join: one venue", verdict(true)),
    button("Keep apart", verdict(false)),
  ];
  return h("div.stack", comparison([h("b", a.name), h("b", b.name)], rows), h("div.row", verdicts));
}

/** An abbreviation may share nothing with the full name, so any venue can be compared. */
function anyOther(venue, refresh) {
  const compared = h("div.stack");
  const suggest = async (text) =>
    (await suggestVenues(text)).filter((found) => found.venue.venue !== venue.venue);
  const choose = (text, suggestion) =>
    load(compared, async () => {
      const found = suggestion ?? (await suggest(text))[0];
      return found
        ? sideBySide(venue, found.venue, refresh)
        : h("p.muted", "No other venue is spelled like this.");
    });
  return [typeahead({ label: "Compare with another venue", suggest, choose }), compared];
}

export function relatedCard(venue, refresh) {
  const list = h("div.stack");
  const show = (rows) =>
    load(list, async () => {
      const { venues } = await get("venues/similar", { venue: venue.names[0], rows });
      const matches = venues.map((other) => ({
        name: other.name,
        note: sketch(other),
        share: other.confidence,
        compare: () => sideBySide(venue, other, refresh),
      }));
      return matches.length > 0
        ? matchList(matches, "confidence")
        : h("p.muted", "No other venue resembles this one.");
    });
  show("5");
  return card(
    "Possibly the same venue",
    [list, anyOther(venue, refresh)],
    labelled("How many", dropdown(HOW_MANY, "5", show)),
  );
}
