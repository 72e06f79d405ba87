// Takes a person through a queue of tasks: answers by button or key, and undo.

import { h, reveal } from "../common/dom.js";
import { idOf } from "../common/records.js";
import { session } from "../common/session.js";
import { load } from "../common/states.js";
import { toast, toastError } from "../common/toast.js";
import { CONTRADICTED } from "../common/verdicts.js";
import { answerBar, listenForKeys } from "./answer-bar.js";
import { standingOf } from "./pair.js";
import { taskSheet } from "./sheet.js";

/**
 * @typedef {object} Queue
 * @property {string} unsure the label of the answer that is neither same nor different
 * @property {(restart: () => void) => Promise<object[]>} fetch the next tasks
 * @property {(verdict: object) => Promise<{undo: Function, contradicted?: boolean}>} answer
 * @property {() => boolean} [several] whether its tasks may have several candidates
 * @property {boolean} [blind] whether even curators are not told the score
 * @property {() => import("../common/dom.js").Content} finished what to show when no task is left
 */

const unanswered = (task) => task.candidates.findIndex((_, place) => !task.answers.has(place));

/** @param {Queue} queue */
export function desk(queue) {
  const element = h("div.stack");
  const history = [];
  let tasks = [];

  /** One change at a time, so that a quick second key cannot answer a task not yet seen. */
  const change = (work) => async () => {
    if (element.ariaBusy) return;
    element.ariaBusy = "true";
    await work().catch(toastError);
    await show();
    reveal(element);
  };

  async function answer(duplicate) {
    const [task] = tasks;
    if (!task) return;
    const place = task.current;
    const verdict = { a: idOf(task.anchor), b: idOf(task.candidates[place]), duplicate };
    const { undo, contradicted } = await queue.answer(verdict);
    if (contradicted) toast(CONTRADICTED);
    task.answers.set(place, duplicate);
    history.push({ task, place, undo });
    task.current = unanswered(task);
    if (task.current < 0) tasks.shift();
  }

  async function rejectRest() {
    const [task] = tasks;
    while (task?.candidates.length > 1 && tasks[0] === task) await answer(false);
  }

  async function undoLast() {
    if (history.length === 0) return;
    const { task, place, undo } = history.at(-1);
    await undo();
    history.pop();
    task.answers.delete(place);
    task.current = place;
    tasks = [task, ...tasks.filter((other) => other !== task)];
  }

  const keys = new Map([
    ["s", change(() => answer(true))],
    ["d", change(() => answer(false))],
    ["u", change(() => answer("unsure"))],
    ["n", change(rejectRest)],
    ["z", change(undoLast)],
  ]);

  function answers(task) {
    const disabled = !task;
    const rest = { key: "n", label: "The rest differ", disabled: !(task?.candidates.length > 1) };
    return answerBar(keys, [
      { key: "s", label: "Same", kind: "same", disabled },
      { key: "d", label: "Different", kind: "different", disabled },
      { key: "u", label: queue.unsure, disabled },
      ...(queue.several?.() ? [rest] : []),
      { key: "z", label: "Undo", disabled: history.length === 0 },
    ]);
  }

  function focusOn(place) {
    tasks[0].current = place;
    return show();
  }

  /** Voters are not told the score, which would sway them. */
  async function sheet(task) {
    const pair = [task.anchor, task.candidates[task.current]].map(idOf);
    const told = session.curator && !queue.blind;
    // A record may have been deleted since the task was handed out.
    const standing = told && (await standingOf(...pair).catch(() => null));
    return taskSheet(task, standing, focusOn);
  }

  function show() {
    return load(element, async () => {
      if (tasks.length === 0) {
        const fetched = await queue.fetch(restart);
        tasks = fetched.map((task) => ({ ...task, answers: new Map(), current: 0 }));
      }
      const [task] = tasks;
      return [
        task ? await sheet(task) : queue.finished(),
        (task || history.length > 0) && answers(task),
      ];
    });
  }

  function restart() {
    tasks = [];
    show();
  }

  listenForKeys(element, keys);
  show();
  return element;
}
