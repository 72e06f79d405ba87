// Turns a voter's votes into decisions.

import { post } from "./api.js";
import { count } from "./format.js";
import { toast } from "./toast.js";
import { undoBatch } from "./verdicts.js";

export async function promote(voter, refresh) {
  const { accepted, batch } = await post("decisions/promote", { voter });
  if (batch) toast(`${count(accepted, "vote")} promoted.`, () => undoBatch(batch).then(refresh));
  else toast(`${voter} has no votes on undecided pairs.`);
  await refresh();
}
