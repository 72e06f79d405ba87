// Figures and names as people read them.

const MISSING = "–";

/** @param {number} value */
export const number = (value) => value.toLocaleString("en");

/** As in "1 record" and "2,000 records". */
export function count(amount, noun, plural = `${noun}s`) {
  return `${number(amount)} ${amount === 1 ? noun : plural}`;
}

/** A share from 0 to 1. Only 1 itself shows as 100%. */
export function percent(share, digits = 0) {
  if (typeof share !== "number") return MISSING;
  const most = share < 1 ? 100 - 10 ** -digits : 100;
  return `${Math.min(share * 100, most).toFixed(digits)}%`;
}

/** @param {number | null} value a score or a threshold */
export const decimal = (value) => value?.toFixed(2) ?? MISSING;

/** @param {string} [instant] in ISO form */
export function time(instant) {
  const style = { dateStyle: "medium", timeStyle: "short" };
  return instant ? new Date(instant).toLocaleString("en-GB", style) : MISSING;
}

/** @param {string} text */
export const capitalized = (text) => text.charAt(0).toUpperCase() + text.slice(1);
