// Tells Solr that two records are, or are not, the same work.

import { get, post } from "./api.js";
import { session, voter } from "./session.js";
import { toast } from "./toast.js";

const MOST_DECISIONS = 50000;

/** The decision that a new one on this pair replaces. */
async function standingDecision({ a, b }) {
  const { decisions } = await get("decisions", { id: a, rows: MOST_DECISIONS });
  return decisions.find((decision) => decision.a === b || decision.b === b);
}

/**
 * Stores a curator's decision or a vote on a pair of ids.
 * @param {{a: string, b: string, duplicate: boolean | "unsure"}} verdict
 * @param {boolean} decide
 * @returns {Promise<{undo: () => Promise<unknown>, contradicted: boolean}>}
 */
export async function submit(verdict, decide) {
  const [route, entry] = decide
    ? ["decisions", verdict]
    : ["feedback", { ...verdict, voter: voter() }];
  const before = (decide && (await standingDecision(verdict))) || { ...entry, duplicate: null };
  const { contradictions = [] } = await post(route, [entry]);
  const undo = () => post(route, [before]);
  const involved = ({ chain }) => chain.includes(verdict.a) && chain.includes(verdict.b);
  return { undo, contradicted: contradictions.some(involved) };
}

export const CONTRADICTED =
  "Saved, but it contradicts earlier decisions, so the records stay apart.";

/** Reports a wrong group or a missed duplicate, with all the authority that the user has. */
export async function report(a, b, duplicate, refresh) {
  const { undo, contradicted } = await submit({ a, b, duplicate }, session.curator);
  const decided = duplicate
    ? "Joined: they now show as one work."
    : "Separated: they now show as different works.";
  const message = session.curator
    ? decided
    : "Thank you. Your report counts once other voters agree.";
  toast(contradicted ? CONTRADICTED : message, () => undo().then(refresh));
  if (session.curator) await refresh();
}
