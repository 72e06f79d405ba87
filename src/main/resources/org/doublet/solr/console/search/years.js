// Finds and sorts by year, in fields that hold numbers, dates, or text such as "1953 Apr 25".

import { fieldsWith } from "../common/records.js";
import { can } from "../common/session.js";

/** What may stand before the year in a text: anything but three digits in a row. */
const BEFORE = "([^0-9]|[0-9]{1,2}[^0-9])*";
const DIGITS = [..."0123456789"];

const yearField = () =>
  fieldsWith("year").find((field) => ["text", "number", "date"].some((kind) => can(field, kind)));

export const hasYears = () => Boolean(yearField());

const matching = (pattern) => `${yearField()}:/${BEFORE}${pattern}.*/`;

/** @param {string} start the first digits of the years: "1953", "195" for a decade, or "18" */
export function yearsClause(start) {
  const field = yearField();
  if (!field || !/^\d{2,4}$/.test(start)) return null;
  const [from, to] = [start.padEnd(4, "0"), start.padEnd(4, "9")];
  if (can(field, "number")) return `${field}:[${from} TO ${to}]`;
  if (can(field, "date")) return `${field}:[${from}-01-01T00:00:00Z TO ${to}-12-31T23:59:59.999Z]`;
  return matching(start + "[0-9]".repeat(4 - start.length));
}

/** The periods to count, newest first: decades, then centuries, and the years of a chosen decade. */
export function periods(chosen = "") {
  const latest = Math.floor(new Date().getFullYear() / 10);
  const decades = Array.from({ length: latest - 189 }, (_, back) => String(latest - back));
  const within = (start) =>
    chosen.startsWith(start) ? DIGITS.map((digit) => start + digit).reverse() : [];
  return [...decades, "18", "17", "16", "15", "14"].flatMap((start) => [start, ...within(start)]);
}

export function periodName(start) {
  if (start.length === 4) return `\u2003${start}`;
  return `${start.padEnd(4, "0")}–${start.padEnd(4, "9")}`;
}

/** A query whose score is the year, added up digit by digit, since the text does not sort. */
function yearAsScore() {
  const clause = (pattern, score) => `${matching(pattern)}^=${score}`;
  const clauses = [
    ...[14, 15, 16, 17, 18, 19, 20].map((century) => clause(`${century}[0-9]{2}`, century * 100)),
    ...DIGITS.map((digit) => clause(`[12][0-9]${digit}[0-9]`, digit * 10)),
    ...DIGITS.map((digit) => clause(`[12][0-9]{2}${digit}`, digit)),
  ];
  return clauses.join(" OR ");
}

/** The search parameters that sort by year, or null if the field cannot. */
export function yearSort(direction) {
  const field = yearField();
  if (!field) return null;
  if (can(field, "text") && !can(field, "several")) {
    const last = direction === "asc" ? 9999 : 0;
    return { sort: `query($yearAsScore,${last}) ${direction}`, yearAsScore: yearAsScore() };
  }
  return can(field, "sort") ? { sort: `${field} ${direction}` } : null;
}
