// Records that resemble a result without being in its group, to report as missed duplicates.

import { post, select } from "../common/api.js";
import { button } from "../common/controls.js";
import { h } from "../common/dom.js";
import { decimal } from "../common/format.js";
import {
  citation,
  filledFields,
  idOf,
  idsQuery,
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

/** The records outside this one's group that score best against it, with their scores. */
async function nearMisses(doc, level) {
  const values = Object.fromEntries(filledFields([doc]).map((field) => [field, doc[field]]));
  const versions = versionsQuery(idOf(doc), level);
  const [{ matches }, { response }] = await Promise.all([
    post("match", values, { rows: MATCHES_ASKED, "dedup.level": level }),
    select({ ...versions, dedup: false, fl: session.idField, rows: MEMBERS_ASKED }),
  ]);
  const members = new Set(response.docs.map(idOf));
  const outside = matches.filter((match) => !members.has(match.id)).slice(0, SHOWN);
  if (outside.length === 0) return [];
  const found = await select({ ...idsQuery(outside.map((match) => match.id)), dedup: false });
  const docs = new Map(found.response.docs.map((other) => [idOf(other), other]));
  return outside.filter(({ id }) => docs.has(id)).map(({ id, score }) => [docs.get(id), score]);
}

export function lookAlikes(doc, page) {
  const label = page.level === "work" ? "Same work" : "Same publication";
  return loaded(async () => {
    const items = (await nearMisses(doc, page.level)).map(([other, score]) => {
      const join = button(label, () => report(idOf(other), [idOf(doc)], true, page), {
        kind: "small",
        "data-key": null,
      });
      const note = h("span.muted", `score ${decimal(score)}`);
      return h("li", h("div.spread", origin(other), h("div.row", note, join)), citation(other));
    });
    const search = button(
      "Pin this record and find its duplicate yourself",
      () => pin(doc, page.refresh),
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
