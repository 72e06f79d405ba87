// The doubtful pairs or the riskiest merges, for a curator to decide many at once.

import { remember } from "../common/address.js";
import { get } from "../common/api.js";
import { comparison } from "../common/comparison.js";
import { pager } from "../common/controls.js";
import { fill, h, toTop } from "../common/dom.js";
import { count } from "../common/format.js";
import { origin, titleOf } from "../common/records.js";
import { empty, load } from "../common/states.js";
import { toastError } from "../common/toast.js";
import { CONTRADICTED, decide } from "../common/verdicts.js";
import { answerBar, listenForKeys } from "./answer-bar.js";
import { pairFilters } from "./pair-filters.js";
import { REASONS, fieldRows, standingChips } from "./pair.js";

const ROWS = 25;

function pairItem(pair, box) {
  const { a, b, reason } = pair;
  const rows = fieldRows(a, [b]);
  const alike = rows.filter((row) => row.alike);
  const differing = rows.filter((row) => !row.alike);
  const table = h("div", comparison([origin(a), origin(b)], differing));
  const ontoggle = ({ target }) =>
    fill(table, comparison([origin(a), origin(b)], target.open ? rows : differing));
  const same = `Alike: ${alike.map((row) => row.label).join(", ")}`;
  return h(
    "li.pair",
    h(
      "div.spread",
      h("label.check", box, h("span.title", { dir: "auto" }, titleOf(a))),
      h("div.row.standing", standingChips(pair), h("span.chip", REASONS[reason])),
    ),
    table,
    alike.length > 0 && h("details.others", { ontoggle }, h("summary", same)),
  );
}

function nothingOpen({ queue, minScore, maxScore, source, reason }) {
  if (minScore || maxScore || source || reason)
    return empty(
      "No pair passes these filters",
      "Widen the scores, or choose any source or reason.",
    );
  return queue === "risky"
    ? empty("No risky merges", "Every group rests on decisions or on scores of 0.99 and more.")
    : empty("Nothing in doubt", "No undecided pair comes close to being merged.");
}

/** @param {Record<string, string>} state from the address: the `queue`, filters and the page */
export function pairList(state) {
  const element = h("div.stack");
  const bar = h("div");
  const selected = new Set();
  const undos = [];
  let boxes = new Map();
  let everyBox, selection;
  let outcome = "";

  /** One change at a time, so that a quick second key cannot decide pairs not yet seen. */
  const change = (work) => async () => {
    if (element.ariaBusy) return;
    element.ariaBusy = "true";
    try {
      if (await work()) await go(state, outcome);
    } catch (error) {
      toastError(error);
    }
    element.ariaBusy = null;
  };

  async function answer(duplicate) {
    if (selected.size === 0) return false;
    const { level } = state;
    const verdicts = [...selected].map(({ a, b }) => ({ a: a.id, b: b.id, duplicate, level }));
    const { undo, contradicted } = await decide(verdicts);
    undos.push(undo);
    const decided = `${count(verdicts.length, "pair")} decided to be ${duplicate ? "the same" : "different"}.`;
    outcome = contradicted ? CONTRADICTED : decided;
    return true;
  }

  async function undoLast() {
    if (undos.length === 0) return false;
    await undos.pop()();
    outcome = "Undone.";
    return true;
  }

  const keys = new Map([
    ["s", change(() => answer(true))],
    ["d", change(() => answer(false))],
    ["z", change(undoLast)],
    ["a", () => element.ariaBusy || pick([...boxes.keys()], selected.size < boxes.size)],
  ]);

  function pick(pairs, on) {
    for (const pair of pairs) {
      if (on) selected.add(pair);
      else selected.delete(pair);
      boxes.get(pair).checked = on;
    }
    everyBox.checked = selected.size > 0 && selected.size === boxes.size;
    everyBox.indeterminate = selected.size > 0 && selected.size < boxes.size;
    selection.textContent = `${selected.size} of ${boxes.size} selected`;
    const disabled = selected.size === 0;
    fill(
      bar,
      answerBar(keys, [
        { key: "s", label: "Same", kind: "same", disabled },
        { key: "d", label: "Different", kind: "different", disabled },
        { key: "a", label: "Select all", disabled: boxes.size === 0 },
        { key: "z", label: "Undo", disabled: undos.length === 0 },
      ]),
    );
  }

  function list(pairs) {
    const box = (targets) =>
      h("input", { type: "checkbox", onchange: ({ target }) => pick(targets, target.checked) });
    selected.clear();
    boxes = new Map(pairs.map((pair) => [pair, box([pair])]));
    [everyBox, selection] = [box(pairs), h("span")];
    pick([], false);
    return pairs.map((pair) => pairItem(pair, boxes.get(pair)));
  }

  async function produce() {
    const { queue, rows = ROWS, start = 0, ...filters } = state;
    const asked = state;
    const reply = await get("review", { ...filters, list: queue, start, rows });
    if (asked !== state) return null;
    const { pairs, numFound, complete } = reply;
    if (pairs.length === 0 && start > 0) {
      state = { ...state, start: Math.max(0, Math.ceil(numFound / rows) - 1) * rows };
      if (state.start < start) return produce();
    }
    const items = list(pairs);
    const total = `${count(numFound, "pair")} open${complete ? "" : ", and more to come"}`;
    return [
      pairFilters({ ...state, rows }, reply, (changed) => go({ ...state, ...changed, start: 0 })),
      h(
        "div.spread.selection",
        pairs.length > 0 && h("label.check", everyBox, selection),
        h("p", { role: "status" }, h("b", outcome), " ", h("span.muted", total)),
      ),
      pairs.length > 0 ? h("ol.pairs", items) : nothingOpen(state),
      pager(Number(start), Number(rows), numFound, (next) => go({ ...state, start: next })),
    ];
  }

  function go(next, message = "") {
    [state, outcome] = [next, message];
    remember("review", { ...state, start: state.start || null });
    toTop();
    return load(element, produce);
  }

  listenForKeys(element, keys);
  load(element, produce);
  return [element, bar];
}
