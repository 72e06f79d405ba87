// Audit: answer a random sample of the merges, to learn how many distinct works the groups hide.

import { link } from "../common/address.js";
import { get, post } from "../common/api.js";
import { button, card, dropdown, heading, labelled } from "../common/controls.js";
import { fill, h } from "../common/dom.js";
import { count } from "../common/format.js";
import { loaded, notice } from "../common/states.js";
import { decide } from "../common/verdicts.js";
import { desk } from "../review/desk.js";
import { instructions } from "../review/instructions.js";
import { auditList, estimate, findings, levelName } from "./findings.js";

const SIZES = [50, 100, 200, 500].map((size) => [size, count(size, "pair")]);
const LEVELS = ["edition", "work"].map((level) => [level, levelName(level)]);
const ONE_WORK =
  "Editions, formats, translations and a preprint with its article are one work. " +
  "Volumes, adaptations, notices and studies of it are not.";

function starter(title) {
  const [level, size] = [dropdown(LEVELS), dropdown(SIZES, 100)];
  async function start() {
    const body = { start: true, level: level.value, size: Number(size.value) };
    const { audit } = await post("audit", body, { rows: 0 });
    location.hash = link("audit", { audit });
  }
  return card(title, [
    h(
      "p.muted",
      "Doublet draws merged pairs by lot, and you say whether each is the same. ",
      "Your answers are decisions, which hold at once.",
    ),
    h(
      "div.row.toolbar",
      labelled("Level", level),
      labelled("Sample", size),
      button("Start audit", start, { kind: "primary" }),
    ),
  ]);
}

/** @param {object} first the reply of /dedup/audit */
function auditDesk(first) {
  const { audit, level } = first;
  const [figures, list] = [h("div"), h("div")];
  let reply = first;
  let skipped = 0;

  function show(next) {
    reply = next;
    fill(figures, estimate(reply));
    fill(list, auditList(reply));
  }
  const refresh = () => get("audit", { audit, start: skipped, rows: 1 }).then(show);

  /** The answer is stored by now, so a failure here must not make the desk ask again. */
  const refreshOrForget = () => refresh().catch(() => (reply = null));

  const queue = {
    unsure: "Skip",
    blind: true,

    async fetch() {
      if (!reply) await refresh();
      const unit = level === "work" ? "work" : "publication";
      return reply.pairs.map(({ a, b }) => ({ anchor: a, candidates: [b], unit }));
    },

    async answer(verdict) {
      const skips = verdict.duplicate === "unsure";
      if (skips) skipped++;
      const stored = skips ? { undo: async () => skipped-- } : await decide([{ ...verdict, level }]);
      await refreshOrForget();
      return { ...stored, undo: () => stored.undo().then(refreshOrForget) };
    },

    finished() {
      const left = `You skipped ${count(skipped, "pair")}, which the estimate leaves out until you answer.`;
      return [skipped > 0 && notice(left), findings(reply)];
    },
  };
  show(first);
  return [
    figures,
    desk(queue),
    first.numFound > 0 && (level === "work" ? h("p.muted.instructions", ONE_WORK) : instructions()),
    list,
    starter("Another audit"),
  ];
}

/** @param {{audit?: string}} params from the address */
export function auditView({ audit }) {
  const content = loaded(async () => {
    const reply = await get("audit", { audit, rows: 1 });
    return reply.audit ? auditDesk(reply) : starter("Your first audit");
  });
  return h(
    "div.stack.audit",
    heading("Audit", "How many distinct works do the groups hide?"),
    content,
  );
}
