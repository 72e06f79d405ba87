// The voters, with how far consensus trusts each.

import { get, post } from "../common/api.js";
import { button, card, gauge, pager, table } from "../common/controls.js";
import { h } from "../common/dom.js";
import { number } from "../common/format.js";
import { promote } from "../common/promotion.js";
import { empty, loaded } from "../common/states.js";
import { toast } from "../common/toast.js";

const ROWS = 15;
const HEADINGS = [
  "Voter",
  "Confidence",
  "Votes",
  "Gold questions right",
  "Standing",
  "Change",
  "Votes to decisions",
];

function standingButton({ voter, standing }, reload) {
  const changes = { blocked: ["Unblock", null], failed: ["Admit", false] };
  const [label, blocked] = changes[standing] ?? ["Block", true];
  async function change() {
    await post("voters", [{ voter, blocked }]);
    toast(blocked ? `The votes of ${voter} no longer count.` : `${voter} is no longer barred.`);
    await reload();
  }
  return button(label, change, {
    kind: "small",
    "aria-label": `${label} ${voter}`,
    "data-key": `voter ${voter}`,
  });
}

export function votersCard() {
  let start = 0;
  const content = loaded(async (reload) => {
    const { voters, numFound } = await get("voters", { start, rows: ROWS });
    if (numFound === 0)
      return empty(
        "No votes yet",
        "Everyone who answers a task or reports a result is listed here.",
      );
    const rows = voters.map((entry) => [
      h("b", entry.voter),
      gauge(entry.confidence),
      number(entry.votes),
      entry.goldAnswered > 0 ? `${entry.goldRight} of ${entry.goldAnswered}` : "–",
      entry.standing,
      standingButton(entry, reload),
      button("Promote", () => promote(entry.voter, reload), {
        kind: "small",
        "aria-label": `Promote the votes of ${entry.voter} to decisions`,
        "data-key": null,
      }),
    ]);
    return [
      table(HEADINGS, rows),
      pager(start, ROWS, numFound, (next) => {
        start = next;
        return reload();
      }),
    ];
  });
  return card("Voters", content);
}
