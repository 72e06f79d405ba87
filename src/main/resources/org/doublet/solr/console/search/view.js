// Search: the results with and without dedup.

import { remember } from "../common/address.js";
import { select } from "../common/api.js";
import { button, pager, segments } from "../common/controls.js";
import { h } from "../common/dom.js";
import { capitalized, count, number } from "../common/format.js";
import { VERSIONS_LISTED } from "../common/merged.js";
import { fieldsWith, idOf, titleFields, versionsQuery } from "../common/records.js";
import { empty, load, notice } from "../common/states.js";
import { pinBanner } from "./pin.js";
import { result } from "./result.js";

const ROWS = 10;

function solrQuery({ q, versions, author, venue }) {
  if (versions) return versionsQuery(versions);
  const fields = [
    ...titleFields().map((field) => `${field}^3`),
    ...fieldsWith("subtitle", "authors", "editors", "venue"),
  ];
  const words = { q: q || "*:*", defType: "edismax", qf: fields.join(" "), "q.op": "AND" };
  return { ...words, "dedup.author": author, "dedup.venue": venue };
}

/** Runs the search both ways. The way not shown only gives its count; versions are never folded. */
async function searchBothWays(state) {
  const query = solrQuery(state);
  const page = { start: state.start, rows: ROWS };
  if (state.versions) return { records: await select({ ...query, ...page, dedup: false }) };
  const details = { "dedup.explain": true, "dedup.versions": VERSIONS_LISTED };
  const [works, records] = await Promise.all([
    select({ ...query, dedup: true, ...(state.all ? { rows: 0 } : { ...page, ...details }) }),
    select({ ...query, dedup: false, ...(state.all ? page : { rows: 0 }) }),
  ]);
  return { works, records };
}

function scope({ versions, author, venue, label }, clear) {
  const kind =
    (versions && "All versions of") || (author && "Papers by") || (venue && "Published in");
  const name = label ?? versions ?? author ?? venue;
  return (
    kind &&
    notice(h("span", `${kind} `, h("b", name)), button("Show everything", clear, { kind: "small" }))
  );
}

function summary(state, works, records, go) {
  const ways = [
    ["", ["Each work once ", h("b", number(works))]],
    ["true", ["Every record ", h("b", number(records))]],
  ];
  const folded = records > works ? count(records - works, "duplicate") : "No duplicates";
  return h(
    "div.spread",
    segments("Results", ways, state.all ?? "", (all) => go({ ...state, all, start: null })),
    h(
      "p.muted",
      { role: "status" },
      state.all ? `${folded} among these records` : `${folded} folded away`,
    ),
  );
}

function nothingFound({ q, versions, author, venue }) {
  return q || versions || author || venue
    ? empty("Nothing matches", "Check the spelling, or try fewer words.")
    : empty("This collection is empty", "Index some records and commit, and they will show here.");
}

/** @param {Record<string, string>} state from the address */
export function searchView(state) {
  const results = h("div.stack");
  const opened = new Set();
  const label = "Search titles, authors and venues";
  const input = h("input", {
    type: "search",
    value: state.q,
    placeholder: label,
    "aria-label": label,
  });
  const refresh = () => load(results, produce);

  function go(next) {
    state = next;
    remember("search", state);
    scrollTo(0, 0);
    return refresh();
  }

  async function produce() {
    const { works, records } = await searchBothWays(state);
    const { response, dedup } = works && !state.all ? works : records;
    const scoped = scope(state, () => go({ q: state.q }));
    if (response.numFound === 0) return [scoped, nothingFound(state)];
    const groups = new Map(Object.entries(dedup?.groups ?? {}));
    const items = response.docs.map((doc) =>
      result(doc, groups.get(idOf(doc)), { opened, refresh }),
    );
    return [
      scoped,
      pinBanner(refresh),
      works?.dedup.approximate &&
        notice(`These groups are approximate. ${capitalized(works.dedup.reason)}.`),
      works && summary(state, works.response.numFound, records.response.numFound, go),
      h("ol.results", items),
      pager(response.start, ROWS, response.numFound, (start) => go({ ...state, start })),
    ];
  }

  function onsubmit(event) {
    event.preventDefault();
    opened.clear();
    go({ ...(state.versions ? {} : state), q: input.value.trim(), start: null });
  }

  refresh();
  const form = h(
    "form.searchbox",
    { role: "search", onsubmit },
    input,
    h("button.primary", "Search"),
  );
  return h("div.stack", h("h1.unseen", "Search"), form, results);
}
