// Confirms an action, or says why it failed, at the foot of the window.

import { fill, h } from "./dom.js";

const SHOWN_MS = 12000;
const element = document.getElementById("toast");
let timer;
let pendingUndo;

function close() {
  pendingUndo = undefined;
  fill(element);
}

function undoLast() {
  const undo = pendingUndo;
  close();
  undo?.().then(() => toast("Undone."), toastError);
}

function show(selector, message, undo) {
  pendingUndo = undo;
  const undoButton = undo && h("button", { onclick: undoLast, title: "Ctrl+Z" }, "Undo");
  const closeButton = h("button", { onclick: close, "aria-label": "Dismiss" }, "×");
  fill(element, h(selector, h("span", message), undoButton, closeButton));
  clearTimeout(timer);
}

/**
 * @param {string} message
 * @param {() => Promise<unknown>} [undo] takes the action back
 */
export function toast(message, undo) {
  show("div", message, undo);
  timer = setTimeout(close, SHOWN_MS);
}

/** Shows an error until it is dismissed. */
export function toastError(error) {
  show("div.bad", error.denied ? "Your account lacks the right to do that." : error.message);
}

addEventListener("keydown", (event) => {
  const pressed = event.key === "z" && (event.ctrlKey || event.metaKey);
  if (pressed && pendingUndo && !event.target.matches("input[type=search], input[type=text]"))
    undoLast();
});
