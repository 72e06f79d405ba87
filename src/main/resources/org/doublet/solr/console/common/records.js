// Reads records of any schema through the roles that the profile gives their fields.

import { select } from "./api.js";
import { h } from "./dom.js";
import { capitalized } from "./format.js";
import { session } from "./session.js";

/** @typedef {Record<string, unknown>} Doc a record as Solr returns it */

const ROLE_ORDER = (
  "title subtitle authors editors year venue volume issue pages edition publisher organization " +
  "type doi isbn other affiliation abstract source"
).split(" ");
const NAMES_SHOWN = 8;

/** @returns {string[]} */
export const valuesOf = (doc, field) => [doc[field] ?? []].flat().map(String);

export const textOf = (doc, field) => valuesOf(doc, field).join("; ");

/** Search results hold the id in the schema's key field; the plugin's own lists call it "id". */
export const idOf = (doc) => String(doc[session.idField] ?? doc.id);

/** The Solr fields that have one of these roles. */
export function fieldsWith(...roles) {
  const fields = Object.keys(session.roles);
  return roles.flatMap((role) => fields.filter((field) => session.roles[field] === role));
}

/** The profile's fields that any of the records fills, in reading order. */
export function filledFields(docs) {
  return fieldsWith(...ROLE_ORDER).filter((field) => docs.some((doc) => textOf(doc, field)));
}

export function labelOf(field) {
  const role = session.roles[field];
  const name = role && role !== "other" && fieldsWith(role).length === 1 ? role : field;
  return ["doi", "isbn"].includes(name)
    ? name.toUpperCase()
    : capitalized(name.replaceAll("_", " "));
}

/** The values of all fields with this role. */
export const roleValues = (doc, role) => fieldsWith(role).flatMap((field) => valuesOf(doc, field));

const roleText = (doc, role) => roleValues(doc, role).join("; ");

export const titleOf = (doc) => roleText(doc, "title") || `Untitled record ${idOf(doc)}`;

export const sourceOf = (doc) => roleText(doc, "source");

/** Where a record comes from: its source, if it has one, and its id. */
export function origin(doc) {
  const source = sourceOf(doc);
  return h("span.origin", source && h("span.chip", source), h("code", idOf(doc)));
}

function people(doc) {
  const authors = roleValues(doc, "authors");
  const names = authors.length > 0 ? authors : roleValues(doc, "editors");
  const more = names.length - NAMES_SHOWN;
  return names.slice(0, NAMES_SHOWN).join("; ") + (more > 0 ? ` and ${more} more` : "");
}

function imprint(doc) {
  const roles = ["venue", "year", "volume", "issue", "pages", "edition", "publisher", "other"];
  const prefixes = {
    volume: "vol.\u00a0",
    issue: "no.\u00a0",
    pages: "pp.\u00a0",
    edition: "ed.\u00a0",
  };
  const part = (role) => {
    const text = roleText(doc, role);
    return (/^[\d\s–-]+$/.test(text) ? (prefixes[role] ?? "") : "") + text;
  };
  return roles.map(part).filter(Boolean).join(" · ");
}

/** A record in three lines: title, people, and where and when it appeared. */
export function citation(doc) {
  return h(
    "div.citation",
    h("p.title", { dir: "auto" }, titleOf(doc)),
    h("p", { dir: "auto" }, people(doc)),
    h("p.muted", imprint(doc)),
  );
}

/** The search parameters for all members of a record's group. */
export function versionsQuery(id) {
  return { defType: "lucene", q: "{!dedupVersions v=$record}", record: id };
}

/** The search parameters for the records with these ids. */
export function idsQuery(ids) {
  const clauses = ids.map((id) => `${session.idField}:"${id.replace(/["\\]/g, "\\$&")}"`);
  return { defType: "lucene", q: clauses.join(" OR "), rows: ids.length };
}

/** Those of the ids that exist and may be seen, as records in the same order. */
export async function fetchRecords(ids) {
  if (ids.length === 0) return [];
  const { response } = await select({ ...idsQuery(ids), dedup: false });
  return response.docs.sort((a, b) => ids.indexOf(idOf(a)) - ids.indexOf(idOf(b)));
}
