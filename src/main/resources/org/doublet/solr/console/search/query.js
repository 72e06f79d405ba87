// Turns what a person typed and chose into a Solr query that fits the schema.

import {
  IDENTIFIER_ROLES,
  fieldsWith,
  idsQuery,
  quoted,
  titleFields,
  versionsQuery,
} from "../common/records.js";
import { can } from "../common/session.js";
import { yearsClause } from "./years.js";

const DOI = /^(?:\S*doi\S*?\s?)?(10\.\d{4,9}\/\S+?)[.,;]?$/i;
const ISBN = /^(?:isbn\S*\s*)?((?:97[89][- ]?)?(?:\d[- ]?){9}[\dx])(?![\w-])/i;
const YEAR = /^\W*((?:1[4-9]|20)\d\d)[a-z]?\W*$/;
const TOKEN = /(?:[a-z_]\w*:)?"[^"]+"|\S+/g;
const SYNTAX = /^(?:[a-z_]\w*:\S|".+"$|[\p{L}\p{N}]+\*$)/u;
const OPERATOR = /^(?:AND|OR|NOT)$/;
const ALTERNATIVES = /^\S+(?: OR \S+)+$/;

const searchable = (fields) => fields.filter((field) => can(field, "text"));

/** Sources differ in a DOI's case and in what they put before it. */
function doiPattern(doi) {
  const anyCase = (text) =>
    text.replace(/./gu, (char) => {
      if (/[a-z]/i.test(char)) return `[${char.toLowerCase()}${char.toUpperCase()}]`;
      return /\d/.test(char) ? char : `\\${char}`;
    });
  return `([hHdD][^0-9]*)?${anyCase(doi)}[.,;]?`;
}

/** Matches the ISBN's ten- and thirteen-digit forms, with any hyphens and any note after them. */
function isbnPattern(isbn) {
  const digits = isbn.replace(/[- ]/g, "");
  const prefix = digits.length === 13 ? digits.slice(0, 3) : "978";
  const spaced = (text) => text.replace(/./g, "$&[\\- ]?");
  const start = `(${spaced(prefix)})${prefix === "978" ? "?" : ""}`;
  return `([iI][^0-9]*)?${start}${spaced(digits.slice(-10, -1))}[0-9xX]([^0-9].*)?`;
}

/** The clauses that find text as an identifier. */
function identifierClauses(text) {
  const [doi, isbn] = [text.match(DOI)?.[1], text.match(ISBN)?.[1]];
  const phrase = doi ?? isbn ?? (/^\S*\d\S*$/.test(text) && !YEAR.test(text) && text);
  if (!phrase) return [];
  const patterns = (role, pattern) =>
    searchable(fieldsWith(role)).map((field) => `${field}:/${pattern}/`);
  return [
    ...searchable(fieldsWith(...IDENTIFIER_ROLES)).map((field) => `${field}:${quoted(phrase)}`),
    ...(doi ? patterns("doi", doiPattern(doi)) : []),
    ...(isbn ? patterns("isbn", isbnPattern(isbn)) : []),
  ];
}

/** Punctuation is part of a pasted title and no syntax, and neither is "OR" among other capitals. */
function tokensOf(text) {
  const shouted =
    text === text.toUpperCase() || /\p{Lu}{2} \p{Lu}{2,} \p{Lu}{2,} \p{Lu}{2}/u.test(text);
  const literal = shouted && !ALTERNATIVES.test(text);
  // All words must match anyway, and no record has the "and" between two of its authors.
  return (text.replace(/\bet al\b\.?/g, "").match(TOKEN) ?? [])
    .filter((token, at) => at === 0 || token.toLowerCase() !== "and")
    .filter((token) => /[\p{L}\p{N}]/u.test(token))
    .map((token) => (literal && OPERATOR.test(token) ? token.toLowerCase() : token));
}

/** The tokens in lists of which one each must match: "a b OR c" gives [a] and [b, c]. */
function choicesOf(tokens) {
  const isWord = (token) => token && !OPERATOR.test(token);
  const joins = (at) => tokens[at] === "OR" && isWord(tokens[at - 1]) && isWord(tokens[at + 1]);
  const choices = [];
  tokens.forEach((token, at) => {
    if (joins(at - 1)) choices.at(-1).push(token);
    else if (!joins(at)) choices.push([token]);
  });
  return choices;
}

const escaped = (token) =>
  SYNTAX.test(token) ? token : token.replace(/[-+&|!(){}[\]^"~*?:\\/]/g, "\\$&");

/** Nests queries through parameters, so that no text needs escaping twice. */
function queryTree() {
  const params = {};
  const refer = (text) => {
    const name = `part${Object.keys(params).length}`;
    params[name] = text;
    return `$${name}`;
  };
  const bool = (clauses) => {
    const parts = Object.entries(clauses).flatMap(([occur, queries]) =>
      queries.filter(Boolean).map((query) => `${occur}=${refer(query)}`),
    );
    return `{!bool ${parts.join(" ")}}`;
  };
  return { params, refer, bool };
}

function textQuery(text, { refer, bool }) {
  const words = (tokens) =>
    tokens.length > 0 && `{!edismax v=${refer(tokens.map(escaped).join(" "))}}`;
  const tokens = tokensOf(text);
  if (tokens.length === 0) return "*:*";
  // A year is either a word, as in "Cancer statistics, 2019", or the record's own.
  const readings = (token) => {
    const year = token.match(YEAR)?.[1];
    return year ? [words([year]), yearsClause(year)] : [words([token])];
  };
  const [plain, must, unwanted] = [[], [], []];
  choicesOf(tokens).forEach((choice, at, choices) => {
    const any = () => bool({ should: choice.flatMap(readings) });
    if (choices[at - 1]?.[0] === "NOT") unwanted.push(any());
    else if (choice.length > 1 || YEAR.test(choice[0])) must.push(any());
    else if (!OPERATOR.test(choice[0])) plain.push(choice[0]);
  });
  const all = bool({ must: [words(plain) || "*:*", ...must], must_not: unwanted });
  return bool({ should: [all, identifierClauses(text).join(" OR ")] });
}

export const sourceField = () => fieldsWith("source").find((field) => can(field, "facet"));

/**
 * A chosen source or year is part of `q`. As an `fq` it would hide the other versions of a result.
 * @param {Record<string, string>} state from the address
 */
export function solrQuery({ q = "", source, year, versions, record, level, author, venue }) {
  if (versions) return versionsQuery(versions, level);
  const tree = queryTree();
  const filter = [
    source && sourceField() && `{!field f=${sourceField()} v=${tree.refer(source)}}`,
    year && yearsClause(year),
    record && idsQuery([record]).q,
  ];
  const query = tree.bool({ must: [textQuery(q, tree)], filter });
  const fields = [
    ...searchable(titleFields()).map((field) => `${field}^3`),
    ...searchable(fieldsWith("subtitle", "part", "authors", "editors", "venue")),
  ];
  return {
    ...tree.params,
    q: query,
    defType: "lucene",
    qf: fields.join(" "),
    "q.op": "AND",
    mm: "100%",
    "mm.autoRelax": true,
    "dedup.author": author,
    "dedup.venue": venue,
  };
}
