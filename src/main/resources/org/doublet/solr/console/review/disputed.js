// The queue of pairs on which voters disagree, for a curator to decide.

import { get } from "../common/api.js";
import { h } from "../common/dom.js";
import { count } from "../common/format.js";
import { empty } from "../common/states.js";
import { decide } from "../common/verdicts.js";
import { desk } from "./desk.js";
import { instructions } from "./instructions.js";

export function disputedQueue() {
  const tally = h("p.muted");
  let skipped = 0;

  const queue = {
    unsure: "Skip",

    async fetch() {
      const { numFound, tasks } = await get("tasks/disputed", { start: skipped, rows: 1 });
      tally.textContent =
        numFound > 0 ? `${count(numFound, "disputed pair")}. Your decision holds at once.` : "";
      return tasks;
    },

    async answer(verdict) {
      if (verdict.duplicate !== "unsure") return decide([verdict]);
      skipped++;
      return { undo: async () => skipped-- };
    },

    finished() {
      return skipped > 0
        ? empty(
            "End of the queue",
            `You skipped ${count(skipped, "pair")}, which will be here next time.`,
          )
        : empty(
            "No disputes",
            "A pair comes here when five voters have answered and still do not agree.",
          );
    },
  };
  return [tally, desk(queue), instructions()];
}
