// Records that resemble a result without being in its group, to report as missed duplicates.

import { post, select } from "../common/api.js";
import { button } from "../common/controls.js";
import { h } from "../common/dom.js";
import { decimal } from "../common/format.js";
import {
  citation,
  fetchRecords,
  filledFields,
  idOf,
  origin,
  versionsQuery,
} from "../common/records.js";
import { session } from "../common/session.js";
import { loaded } from "../common/states.js";
import { report } from "../common/verdicts.js";
import { pin } from "./pin.js";

const MATCHES_ASKED = 100;
const MEMBERS_ASKED = 10000;
const SHOWN = 5;

/** The best scores, by id, among the records outside this one's group. */
async function nearMisses(doc) {
  const values = Object.fromEntries(filledFields([doc]).map((field) => [field, doc[field]]));
  const [{ matches }, { response }] = await Promise.all([
    post("match", values, { rows: MATCHES_ASKED }),
    select({ ...versionsQuery(idOf(doc)), dedup: false, fl: session.idField, rows: MEMBERS_ASKED }),
  ]);
  const members = new Set(response.docs.map(idOf));
  const outside = matches.filter((match) => !members.has(match.id)).slice(0, SHOWN);
  return new Map(outside.map((match) => [match.id, match.score]));
}

export function lookAlikes(doc, refresh) {
  return loaded(async () => {
    const scores = await nearMisses(doc);
    const items = (await fetchRecords([...scores.keys()])).map((other) => {
      const join = button("Same work", () => report(idOf(doc), idOf(other), true, refresh), {
        kind: "small",
        "data-key": null,
      });
      const score = h("span.muted", `score ${decimal(scores.get(idOf(other)))}`);
      return h("li", h("div.spread", origin(other), h("div.row", score, join)), citation(other));
    });
    const search = button(
      "Pin this record and find its duplicate yourself",
      () => pin(doc, refresh),
      { kind: "link" },
    );
    return [
      h("h2.label", "Look-alikes that are kept apart"),
      items.length > 0
        ? h("ol.versions", items)
        : h("p.muted", "No other record resembles this one."),
      h("p", search),
    ];
  });
}
