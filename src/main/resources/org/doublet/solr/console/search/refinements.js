// The order of the results, the source and year facets, and "only those with duplicates".

import { select } from "../common/api.js";
import { countedDropdown, dropdown, labelled } from "../common/controls.js";
import { h } from "../common/dom.js";
import { titleFields } from "../common/records.js";
import { can } from "../common/session.js";
import { solrQuery, sourceField } from "./query.js";
import { hasYears, periodName, periods, yearSort, yearsClause } from "./years.js";

const MOST_SOURCES = 100;

/** The orders that the schema allows: each a name, a label and its search parameters. */
function orders() {
  const title = titleFields().find((field) => can(field, "sort"));
  return [
    ["", "Best match", {}],
    ["newest", "Newest first", yearSort("desc")],
    ["oldest", "Oldest first", yearSort("asc")],
    ["title", "Title", title && { sort: `${title} asc` }],
  ].filter(([, , params]) => params);
}

export const sortParams = ({ sort }) => orders().find(([name]) => name === sort)?.[2];

/** The parameters that make a result a record, an edition or a work. */
export function levelParams({ all, level, duplicated }) {
  if (all) return { dedup: false };
  return { dedup: true, "dedup.level": level, "dedup.minSize": duplicated ? 2 : null };
}

/** Each facet is counted without its own choice, so that a count is what a click gives. */
async function counted(state, params) {
  const facet = { rows: 0, facet: true, "dedup.facet": "any", ...params };
  return (await select({ ...solrQuery(state), ...levelParams(state), ...facet })).facet_counts;
}

async function sourceCounts(state) {
  const field = sourceField();
  if (!field) return [];
  const { facet_fields: fields } = await counted(
    { ...state, source: null },
    { "facet.field": field, "facet.mincount": 1, "facet.limit": MOST_SOURCES, "json.nl": "arrarr" },
  );
  return fields[field].map(([source, results]) => [source, source, results]);
}

async function yearCounts(state) {
  if (!hasYears()) return [];
  const starts = periods(state.year);
  const { facet_queries: counts } = await counted(
    { ...state, year: null },
    { "facet.query": starts.map((start) => `{!key=y${start}}${yearsClause(start)}`) },
  );
  return starts
    .map((start) => [start, periodName(start), counts[`y${start}`]])
    .filter(([, , results]) => results > 0);
}

/**
 * @param {Record<string, string>} state from the address
 * @param {(changed: object) => void} change
 */
export async function refinements(state, change) {
  // Two versions must then match, so a facet's click would give fewer results than it counted.
  const narrowed = Boolean(state.duplicated) && !state.all;
  // A handler without the facet component still searches.
  const [sources, years] = await Promise.all(
    [sourceCounts, yearCounts].map((counts) => (narrowed ? [] : counts(state).catch(() => []))),
  );
  const facet = (name, label, values) =>
    (values.length > 0 || state[name]) &&
    labelled(
      label,
      countedDropdown(values, state[name], (value) => change({ [name]: value })),
    );
  const box = h("input", {
    type: "checkbox",
    checked: narrowed,
    disabled: Boolean(state.all),
    "data-key": "duplicated",
    onchange: ({ target }) =>
      change({ duplicated: target.checked || null, source: null, year: null }),
  });
  const sorts = dropdown(orders(), state.sort ?? "", (sort) => change({ sort }));
  return h(
    "div.filters",
    orders().length > 1 && labelled("Sort", sorts),
    facet("source", "Source", sources),
    facet("year", "Year", years),
    h("label.check", box, "Only those with duplicates"),
  );
}
