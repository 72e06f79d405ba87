// The queue of tasks that Solr hands to one voter.

import { get } from "../common/api.js";
import { button, dropdown, labelled } from "../common/controls.js";
import { fill, h } from "../common/dom.js";
import { count, number } from "../common/format.js";
import { promote } from "../common/promotion.js";
import { saveSetting, session, setting, voter } from "../common/session.js";
import { empty, notice } from "../common/states.js";
import { decide, vote } from "../common/verdicts.js";
import { desk } from "./desk.js";
import { instructions } from "./instructions.js";

const BATCH = 5;
const SHAPES = [
  ["A", "One pair at a time"],
  ["B", "One against several"],
];
const AUTHORITIES = [
  ["decision", "A curator’s decision"],
  ["vote", "A vote"],
];
const BARRED = {
  blocked: "An admin has blocked this voter, so its votes do not count.",
  failed:
    "Too many of your answers to the test questions were wrong. An admin can admit you again.",
};

const deciding = () => session.curator && setting("authority") !== "vote";

async function promotionOffer(name, restart) {
  const { numFound } = deciding() ? await get("decisions/promote", { voter: name }) : {};
  return (
    numFound > 0 &&
    notice(
      h("span", `You cast ${count(numFound, "vote")}. Votes alone change nothing.`),
      button("Make them decisions", () => promote(name, restart), { kind: "small" }),
    )
  );
}

function voterField(known, restart) {
  if (known !== voter()) return h("p.field", h("span", "Signed in as"), h("b", known));
  const onchange = (event) => {
    saveSetting("voter", event.target.value.trim());
    restart();
  };
  return labelled(
    "Your name",
    h("input", { type: "text", value: known, maxlength: 64, size: 14, onchange }),
  );
}

function options(reply, restart) {
  const [shape, contraction] = reply.strategy;
  const reshape = (chosen) => {
    saveSetting("strategy", chosen + contraction);
    restart();
  };
  const authority = dropdown(AUTHORITIES, setting("authority"), (chosen) => {
    saveSetting("authority", chosen);
    restart();
  });
  return [
    voterField(reply.voter, restart),
    labelled("Show", dropdown(SHAPES, shape, reshape)),
    session.curator && labelled("An answer is", authority),
  ];
}

function progress({ answered, open, settled, derived }, standing) {
  const done = settled + derived;
  const votes = !deciding() && `${count(answered, "vote")} from you · `;
  const text = [votes, `${number(done)} of ${count(done + open, "pair")} settled`];
  return [
    h("p.muted", standing === "qualifying" && "Qualification test · ", text),
    h("progress", { value: done, max: Math.max(1, done + open), "aria-label": "Pairs settled" }),
  ];
}

export function taskQueue() {
  const settings = h("div.row");
  const tally = h("div.tally");
  const offer = h("div.stack");
  let reply;

  const queue = {
    unsure: "Unsure",
    several: () => reply.strategy.startsWith("B"),

    async fetch(restart) {
      const strategy = setting("strategy");
      reply = await get("tasks", { voter: voter(), rows: BATCH, strategy, resume: true });
      fill(settings, options(reply, restart));
      fill(tally, progress(reply.progress, reply.standing));
      fill(offer, await promotionOffer(reply.voter, restart));
      return reply.tasks;
    },

    async answer(verdict) {
      const decided = deciding() && verdict.duplicate !== "unsure";
      const stored = await (decided ? decide([verdict]) : vote(verdict));
      const tallyUp = (step) => {
        const figures = reply.progress;
        if (decided)
          Object.assign(figures, {
            settled: figures.settled + step,
            open: Math.max(0, figures.open - step),
          });
        else figures.answered += step;
        fill(tally, progress(figures, reply.standing));
      };
      tallyUp(1);
      return { ...stored, undo: () => stored.undo().then(() => tallyUp(-1)) };
    },

    finished() {
      return reply.standing in BARRED
        ? empty("No tasks for you", BARRED[reply.standing])
        : empty(
            "All done for now",
            "Nothing is waiting for you. Tasks come from new records, from reports and from a new model.",
          );
    },
  };
  const bar = h("div.spread.toolbar.review-bar", settings, tally);
  return [bar, offer, desk(queue), instructions()];
}
