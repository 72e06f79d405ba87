// Takes a person through a queue of tasks: answers by button or key, and undo.

import { button } from "../common/controls.js";
import { fill, h, reveal } from "../common/dom.js";
import { idOf } from "../common/records.js";
import { load } from "../common/states.js";
import { toast, toastError } from "../common/toast.js";
import { CONTRADICTED } from "../common/verdicts.js";
import { taskSheet } from "./sheet.js";

/**
 * @typedef {object} Queue
 * @property {string} unsure the label of the answer that is neither same nor different
 * @property {(restart: () => void) => Promise<object[]>} fetch the next tasks
 * @property {(verdict: object) => Promise<{undo: Function, contradicted?: boolean}>} answer
 * @property {() => Node} finished what to show when no task is left
 */

/** Runs the actions for single keys while an element is on the page. */
function listenForKeys(element, actions) {
  addEventListener("keydown", function listener(event) {
    if (!element.isConnected) return removeEventListener("keydown", listener);
    const typing = event.target.matches("input");
    const action = actions.get(event.key.toLowerCase());
    if (!action || typing || event.repeat || event.ctrlKey || event.metaKey || event.altKey) return;
    event.preventDefault();
    action();
  });
}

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

  function keyButton(key, label, options) {
    const content = [label, h("kbd", { "aria-hidden": "true" }, key.toUpperCase())];
    return button(content, keys.get(key), {
      "aria-keyshortcuts": key,
      "data-key": key,
      ...options,
    });
  }

  function answerBar(task) {
    const answers = task && [
      keyButton("s", "Same", { kind: "same" }),
      keyButton("d", "Different", { kind: "different" }),
      keyButton("u", queue.unsure),
      task.candidates.length > 1 && keyButton("n", "The rest differ"),
    ];
    const undo = keyButton("z", "Undo", { disabled: history.length === 0 });
    return (task || history.length > 0) && h("div.answers", answers, undo);
  }

  function content() {
    const [task] = tasks;
    const focusOn = (place) => {
      task.current = place;
      fill(element, content());
    };
    return [task ? taskSheet(task, focusOn) : queue.finished(), answerBar(task)];
  }

  function show() {
    return load(element, async () => {
      if (tasks.length === 0) {
        const fetched = await queue.fetch(restart);
        tasks = fetched.map((task) => ({ ...task, answers: new Map(), current: 0 }));
      }
      return content();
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
