// The batches of decisions, each of which can be undone.

import { link } from "../common/address.js";
import { get, select, url } from "../common/api.js";
import { button, pager } from "../common/controls.js";
import { h, toTop } from "../common/dom.js";
import { capitalized, count, number, time } from "../common/format.js";
import { idOf, idsQuery, titleOf } from "../common/records.js";
import { empty, loaded } from "../common/states.js";
import { toast } from "../common/toast.js";
import { undoBatch } from "../common/verdicts.js";

const ROWS = 20;
const ANSWERS = new Map([
  [true, "same"],
  [false, "different"],
  [null, "retracted"],
]);

async function titlesOf(batches) {
  const ids = batches.flatMap(({ decisions }) => decisions.flatMap(({ a, b }) => [a, b]));
  const { response } = await select({ ...idsQuery([...new Set(ids)]), dedup: false });
  return new Map(response.docs.map((doc) => [idOf(doc), titleOf(doc)]));
}

function decisionItem({ a, b, duplicate, level }, titles) {
  const record = (id) =>
    titles.has(id)
      ? h("a", { href: link("search", { record: id }), dir: "auto" }, titles.get(id))
      : h("span.muted", `${id} (deleted)`);
  const answer = ANSWERS.get(duplicate) + (level === "work" ? " (works)" : "");
  return h("li", h("span.chip", answer), record(a), record(b));
}

function batchItem(entry, titles, reload) {
  const { batch, action, curator, undone, decisions } = entry;
  async function undo() {
    const { undone: restored, kept } = await undoBatch(batch);
    const rest = kept > 0 ? ` ${number(kept)} had been decided again since, and stay.` : "";
    toast(`${count(restored, "decision")} undone.${rest}`);
    await reload();
  }
  const kinds = [...ANSWERS.values()].filter((kind) => entry[kind] > 0);
  const more = kinds.reduce((sum, kind) => sum + entry[kind], 0) - decisions.length;
  const summary = kinds.map((kind) => `${number(entry[kind])} ${kind}`).join(", ");
  const items = decisions.map((decision) => decisionItem(decision, titles));
  const pairs = [h("ul.decided", items), more > 0 && h("p.muted", `and ${number(more)} more`)];
  return h(
    "li.batch",
    h(
      "div.spread",
      h(
        "p",
        h("b", `${capitalized(action)}: ${summary}`),
        h("span.muted", ` · ${time(entry.time)}`, curator && ` · ${curator}`),
      ),
      undone
        ? h("span.chip", `undone ${time(undone)}`)
        : button("Undo", undo, { kind: "small", "data-key": null }),
    ),
    decisions.length === 1 ? pairs : h("details.others", h("summary", "The pairs"), pairs),
  );
}

export function historyList() {
  let start = 0;
  return loaded(async (reload) => {
    const { batches, numFound } = await get("decisions/history", { start, rows: ROWS });
    if (batches.length === 0)
      return empty("No history yet", "Each batch of decisions is listed here, and can be undone.");
    const titles = await titlesOf(batches);
    const file = { href: url("/dedup/decisions", { format: "csv" }), download: "decisions.csv" };
    return [
      h(
        "ol.versions",
        batches.map((batch) => batchItem(batch, titles, reload)),
      ),
      pager(start, ROWS, numFound, (next) => {
        start = next;
        toTop();
        return reload();
      }),
      h("p", h("a", file, "Download all decisions as CSV")),
    ];
  });
}
