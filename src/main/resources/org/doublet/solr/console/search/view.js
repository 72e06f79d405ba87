// Search: the results as records, editions or works.

import { remember } from "../common/address.js";
import { select } from "../common/api.js";
import { button, pager, segments } from "../common/controls.js";
import { h, toTop } from "../common/dom.js";
import { capitalized, count, number } from "../common/format.js";
import { VERSIONS_LISTED } from "../common/merged.js";
import { idOf } from "../common/records.js";
import { empty, load, notice } from "../common/states.js";
import { pinBanner } from "./pin.js";
import { solrQuery } from "./query.js";
import { levelParams, refinements, sortParams } from "./refinements.js";
import { result } from "./result.js";

const ROWS = 10;
const LEVELS = new Map([
  ["Records", { all: true, level: null, duplicated: null }],
  ["Editions", { all: null, level: null }],
  ["Works", { all: null, level: "work" }],
]);

const levelOf = ({ all, level }) => (all ? "Records" : level === "work" ? "Works" : "Editions");

function searchPage(state) {
  const page = { ...solrQuery(state), ...sortParams(state), start: state.start, rows: ROWS };
  // Versions are never folded.
  if (state.versions) return select({ ...page, dedup: false });
  const details = {
    "dedup.explain": true,
    "dedup.versions": VERSIONS_LISTED,
  };
  return select({ ...page, ...levelParams(state), ...details });
}

/** Works are counted only when they are shown, since asking makes a core compute them. */
async function otherCounts(state) {
  const levels = ["Records", "Editions"].filter((name) => name !== levelOf(state));
  const counts = levels.map(async (name) => {
    const params = { ...solrQuery(state), ...levelParams({ ...state, ...LEVELS.get(name) }) };
    return [name, (await select({ ...params, rows: 0 })).response.numFound];
  });
  return Object.fromEntries(await Promise.all(counts));
}

function scope({ versions, record, author, venue, label }, clear) {
  const kind =
    (versions && "All versions of") ||
    (record && "The record") ||
    (author && "Papers by") ||
    (venue && "Published in");
  const name = label ?? versions ?? record ?? author ?? venue;
  return (
    kind &&
    notice(h("span", `${kind} `, h("b", name)), button("Show everything", clear, { kind: "small" }))
  );
}

function levelSwitch(state, counts, change) {
  const options = [...LEVELS.keys()].map((name) => [
    name,
    [name, name in counts && [" ", h("b", number(counts[name]))]],
  ]);
  const { Records: records, Editions: editions, Works: works } = counts;
  const folded = records > editions ? count(records - editions, "duplicate") : "No duplicates";
  const remarks = {
    Records: `${folded} among these records`,
    Editions: `${folded} folded away`,
    Works: `${count(editions, "edition")} of ${count(works ?? 0, "work")}`,
  };
  return h(
    "div.spread",
    segments("Results", options, levelOf(state), (name) => change(LEVELS.get(name))),
    !state.duplicated && h("p.muted", { role: "status" }, remarks[levelOf(state)]),
  );
}

function nothingFound({ q, versions, record, author, venue, source, year, duplicated }) {
  return q || versions || record || author || venue || source || year || duplicated
    ? empty("Nothing matches", "Check the spelling, or try fewer words and filters.")
    : empty("This collection is empty", "Index some records and commit, and they will show here.");
}

/** @param {Record<string, string>} state from the address */
export function searchView(state) {
  const results = h("div.stack");
  const opened = new Set();
  const label = "Title, author, year, DOI or ISBN";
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
    toTop();
    return refresh();
  }

  const change = (changed) => go({ ...state, ...changed, start: null });

  async function produce() {
    const [{ response, dedup }, others, refine] = await Promise.all([
      searchPage(state),
      !state.versions && otherCounts(state),
      !state.versions && refinements(state, change),
    ]);
    const groups = new Map(Object.entries(dedup?.groups ?? {}));
    const page = { opened, refresh, level: levelOf(state) === "Works" ? "work" : undefined };
    const items = response.docs.map((doc) => result(doc, groups.get(idOf(doc)), page));
    return [
      scope(state, () => go({ q: state.q })),
      pinBanner(refresh),
      dedup?.approximate && notice(`These groups are approximate. ${capitalized(dedup.reason)}.`),
      others && levelSwitch(state, { ...others, [levelOf(state)]: response.numFound }, change),
      refine,
      response.numFound > 0 ? h("ol.results", items) : nothingFound(state),
      pager(response.start, ROWS, response.numFound, (start) => go({ ...state, start })),
    ];
  }

  function onsubmit(event) {
    event.preventDefault();
    opened.clear();
    go({ ...(state.versions || state.record ? {} : state), q: input.value.trim(), start: null });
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
