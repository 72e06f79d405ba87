// Marks the words of one value that another lacks.

import { h } from "./dom.js";

/** Scripts written without spaces are compared character by character. */
const UNSPACED = String.raw`[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}]`;
const WORD = new RegExp(
  String.raw`(${UNSPACED}\p{M}*|(?:(?!${UNSPACED})[\p{L}\p{M}\p{N}])+[+#]*)`,
  "u",
);

const fold = (word) =>
  word
    .normalize("NFKD")
    .replace(/[\u0300-\u036f]/g, "")
    .toLowerCase();

/** Splitting on a captured pattern leaves the words at the odd places. */
const isWord = (place) => place % 2 === 1;

const wordsOf = (text) =>
  new Set(
    text
      .split(WORD)
      .filter((_, place) => isWord(place))
      .map(fold),
  );

/** Whether either value has a word that the other lacks. */
export function differ(text, other) {
  const [own, others] = [wordsOf(text), wordsOf(other)];
  return own.size !== others.size || [...own].some((word) => !others.has(word));
}

/**
 * Case, accents, punctuation and word order do not count as differences. Nothing is marked against
 * a missing value, which is no evidence either way.
 * @param {string} text
 * @param {string} other
 */
export function markDifferences(text, other) {
  if (!other) return text;
  const known = wordsOf(other);
  return text
    .split(WORD)
    .map((part, place) => (isWord(place) && !known.has(fold(part)) ? h("mark", part) : part));
}
