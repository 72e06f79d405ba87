// Tells Solr that records are, or are not, the same.

import { post } from "./api.js";
import { session, voter } from "./session.js";
import { toast } from "./toast.js";

/** @typedef {{a: string, b: string, duplicate: boolean | "unsure", level?: string}} Verdict */
/** @typedef {{undo: () => Promise<unknown>, contradicted: boolean}} Stored */

/** Takes back a batch of decisions. A request that changed nothing has none. */
export const undoBatch = async (batch) => batch && post("decisions/undo", { batch });

/**
 * Stores a curator's decisions as one batch.
 * @param {Verdict[]} verdicts
 * @returns {Promise<Stored>}
 */
export async function decide(verdicts) {
  const { batch, contradictions } = await post("decisions", verdicts);
  const involved = ({ chain }) =>
    verdicts.some(({ a, b }) => chain.includes(a) && chain.includes(b));
  return { undo: () => undoBatch(batch), contradicted: contradictions.some(involved) };
}

/**
 * @param {Verdict} verdict
 * @returns {Promise<Stored>}
 */
export async function vote(verdict) {
  const entry = { ...verdict, voter: voter() };
  await post("feedback", [entry]);
  return { undo: () => post("feedback", [{ ...entry, duplicate: null }]), contradicted: false };
}

export const CONTRADICTED =
  "Saved, but it contradicts earlier decisions, so the records stay apart.";

/**
 * Reports a wrong group or a missed duplicate, with all the authority that the user has.
 * @param {string[]} others a curator decides against each, so that none can follow the record
 * @param {{refresh: () => Promise<void>, level?: string}} page
 */
export async function report(id, others, duplicate, { refresh, level }) {
  const verdicts = others.map((other) => ({ a: other, b: id, duplicate, level }));
  const { undo, contradicted } = await (session.curator ? decide(verdicts) : vote(verdicts[0]));
  const unit = level === "work" ? "work" : "publication";
  const decided = duplicate
    ? `Joined: they now show as one ${unit}.`
    : `Separated: they now show as different ${unit}s.`;
  const message = session.curator
    ? decided
    : "Thank you. Your report counts once other voters agree.";
  toast(contradicted ? CONTRADICTED : message, () => undo().then(refresh));
  if (session.curator) await refresh();
}

/** Only curators have a say on works. */
export const mayReport = ({ level }) => session.curator || level !== "work";
