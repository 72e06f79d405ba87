// Reads records of any schema through the roles that the profile gives their fields.

import { h } from "./dom.js";
import { capitalized } from "./format.js";
import { session } from "./session.js";

/** @typedef {Record<string, unknown>} Doc a record as Solr returns it */

const ROLE_ORDER = (
  "title subtitle part original_title authors editors year venue volume issue pages edition " +
  "publisher series organization type language doi isbn issn oclc lccn pmid arxiv other affiliation abstract source"
).split(" ");
const NUMBER_PREFIXES = { volume: "vol.", issue: "no.", pages: "pp.", edition: "ed." };
const NAMES_SHOWN = 8;

export const IDENTIFIER_ROLES = ["doi", "isbn", "issn", "oclc", "lccn", "pmid", "arxiv"];

/** @returns {string[]} */
const valuesOf = (doc, field) => [doc[field] ?? []].flat().map(String);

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
  if (name === "arxiv") return "arXiv";
  return IDENTIFIER_ROLES.includes(name)
    ? name.toUpperCase()
    : capitalized(name.replaceAll("_", " "));
}

/** The values of all fields with this role. */
export const roleValues = (doc, role) => fieldsWith(role).flatMap((field) => valuesOf(doc, field));

const roleText = (doc, role) => roleValues(doc, role).join("; ");

/** A profile without a title, such as that for newspapers, lends the field that sounds like one. */
export function titleFields() {
  const titles = fieldsWith("title");
  const standIn = fieldsWith("other").find((field) => /title|headline|name/i.test(field));
  return titles.length === 0 && standIn ? [standIn] : titles;
}

export function titleOf(doc) {
  const values = titleFields().flatMap((field) => valuesOf(doc, field));
  return values.join("; ") || `Record ${idOf(doc)}`;
}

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
  const roles = "part venue year volume issue pages edition publisher other".split(" ");
  const fields = fieldsWith(...roles).filter((field) => !titleFields().includes(field));
  const part = (field) => {
    const text = textOf(doc, field);
    const prefix = /^[\d\s–-]+$/.test(text) && NUMBER_PREFIXES[session.roles[field]];
    return prefix ? `${prefix}\u00a0${text}` : text;
  };
  return fields.map(part).filter(Boolean).join(" · ");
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

/** @param {{retracted?: boolean}} [entry] a group, an edition or a version */
export const retraction = (entry) => entry?.retracted && h("span.chip.bad", "Retracted");

/** The search parameters for all members of a record's group, or of its work. */
export function versionsQuery(id, level) {
  const q = `{!dedupVersions ${level === "work" ? "level=work " : ""}v=$record}`;
  return { defType: "lucene", q, record: id };
}

/** The search parameters for the records with these ids. */
export function idsQuery(ids) {
  const clauses = ids.map((id) => `${session.idField}:${quoted(id)}`);
  return { defType: "lucene", q: clauses.join(" OR "), rows: ids.length };
}

/** Text as one phrase of a Solr query. */
export const quoted = (text) => `"${text.replace(/["\\]/g, "\\$&")}"`;
