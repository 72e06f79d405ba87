// What an audit's answers come to: the estimate, where the wrong merges gather, and what would help.

import { link } from "../common/address.js";
import { card, table } from "../common/controls.js";
import { h, svg } from "../common/dom.js";
import { count, number, time } from "../common/format.js";

const STEPS = {
  train: () => [h("a", { href: "#review" }, "Review tasks"), h("a", { href: "#tune" }, "Train")],
  threshold: () => h("a", { href: "#tune" }, "Preview in Tune"),
};

export const levelName = (level) => (level === "work" ? "Works" : "Editions");

/** The interval, on a fixed scale from none to all of the hidden records, so that it is seen to narrow. */
function interval({ hidden: { estimate, low, high }, hiddenRecords, answered }) {
  const at = (works) => (100 * works) / Math.max(1, hiddenRecords);
  const line = (kind, from, to) =>
    svg(`line.${kind}`, { x1: `${at(from)}%`, x2: `${at(to)}%`, y1: "50%", y2: "50%" });
  return h(
    "div.interval",
    { "aria-hidden": "true" },
    h("span.muted", "0"),
    svg(
      "svg",
      line("all", 0, hiddenRecords),
      line("range", low, high),
      answered > 0 && svg("circle", { cx: `${at(estimate)}%`, cy: "50%", r: 5 }),
    ),
    h("span.muted", number(hiddenRecords)),
  );
}

/** @param {object} audit the reply of /dedup/audit */
export function estimate(audit) {
  const { message, answered, size, wrong, level, model, filtered, numFound } = audit;
  const facts = [
    `${number(answered)} of ${number(size)} answered`,
    `${number(wrong)} wrong`,
    levelName(level),
    level !== "work" && `model ${model}`,
    filtered && "filtered records only",
  ];
  return h(
    numFound > 0 ? "section.card.estimate" : "section.card.estimate.final",
    { "aria-label": "Estimate" },
    h("p.sentence", { role: "status" }, message),
    interval(audit),
    h("p.muted", facts.filter(Boolean).join(" · ")),
  );
}

/** @param {object} audit the reply of /dedup/audit */
export function findings({ wrong, answered, patterns, advice }) {
  if (answered === 0) return null;
  if (wrong === 0)
    return h(
      "p.notice.good",
      `No wrong merge in ${count(answered, "answer")}. A larger audit would lower the upper end.`,
    );
  const gathered =
    patterns.length > 0
      ? h(
          "ul.findings",
          patterns.map(({ message }) => h("li", message)),
        )
      : h("p.muted", "The wrong merges have no more in common than chance would give them.");
  const remedies = advice.map(({ remedy, message }) =>
    h("li", h("p", message), STEPS[remedy] && h("p.row", STEPS[remedy]())),
  );
  return h(
    "div.columns",
    card("Where the wrong merges gather", gathered),
    card("What would help", [
      remedies.length > 0 && h("ul.findings", remedies),
      h("p.muted", "The pairs that you called different are apart already."),
    ]),
  );
}

/** @param {{audits: object[], audit?: string}} reply of /dedup/audit */
export function auditList({ audits, audit: shown }) {
  if (audits.length === 0) return null;
  const rows = audits.map(({ audit, started, level, model, answered, size, hidden }) => [
    audit === shown ? h("b", time(started)) : h("a", { href: link("audit", { audit }) }, time(started)),
    answered > 0 ? `${number(hidden.estimate)} (${number(hidden.low)} to ${number(hidden.high)})` : "–",
    `${number(answered)} of ${number(size)}`,
    levelName(level),
    model,
  ]);
  return card("All audits", table(["Started", "Hidden works", "Answered", "Level", "Model"], rows));
}
