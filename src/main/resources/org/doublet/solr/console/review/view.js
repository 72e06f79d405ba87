// Review: tasks for voters, and the curators' queues.

import { link } from "../common/address.js";
import { heading } from "../common/controls.js";
import { h } from "../common/dom.js";
import { session } from "../common/session.js";
import { disputedQueue } from "./disputed.js";
import { historyList } from "./history.js";
import { pairList } from "./pair-list.js";
import { taskQueue } from "./tasks.js";
import { valueQueue } from "./values.js";

const QUEUES = [
  {
    queue: undefined,
    label: "Tasks",
    purpose: "Judge the pairs that teach the model most.",
    view: taskQueue,
  },
  {
    queue: "doubtful",
    label: "Doubtful",
    purpose: "Pairs that are kept apart but may be the same.",
    view: pairList,
  },
  {
    queue: "risky",
    label: "Risky merges",
    purpose: "The weakest pairs that groups hang on.",
    view: pairList,
  },
  {
    queue: "disputed",
    label: "Disputed",
    purpose: "Settle the pairs that voters could not agree on.",
    view: disputedQueue,
  },
  {
    queue: "values",
    label: "Merged values",
    purpose: "Pick the right value where versions disagree.",
    view: valueQueue,
  },
  {
    queue: "history",
    label: "History",
    purpose: "Every batch of decisions, newest first.",
    view: historyList,
  },
];

/** @param {Record<string, string>} params from the address */
export function reviewView(params) {
  const offered = session.curator ? QUEUES : QUEUES.slice(0, 1);
  const shown = offered.find(({ queue }) => queue === params.queue) ?? offered[0];
  const links = offered.map(({ queue, label }) =>
    h(
      "a",
      { href: link("review", { queue }), "aria-current": queue === shown.queue && "page" },
      label,
    ),
  );
  const queues = session.curator && h("nav.segments.queues", { "aria-label": "Queues" }, links);
  return h("div.stack.review", heading("Review", shown.purpose, queues), shown.view(params));
}
