// The answers at the foot of the window, each with a key.

import { button } from "../common/controls.js";
import { h } from "../common/dom.js";

/** Runs the actions for single keys while an element is on the page. */
export function listenForKeys(element, actions) {
  addEventListener("keydown", function listener(event) {
    if (!element.isConnected) return removeEventListener("keydown", listener);
    const typing = event.target.matches("input:not([type=checkbox])");
    const action = actions.get(event.key.toLowerCase());
    if (!action || typing || event.repeat || event.ctrlKey || event.metaKey || event.altKey) return;
    event.preventDefault();
    action();
  });
}

/**
 * An answer that cannot be given is disabled and not left out, so that no button moves.
 * @param {Map<string, () => unknown>} actions by key
 * @param {{key: string, label: string, kind?: string, disabled?: boolean}[]} answers
 */
export function answerBar(actions, answers) {
  const buttons = answers.map(({ key, label, ...options }) =>
    button([label, h("kbd", { "aria-hidden": "true" }, key.toUpperCase())], actions.get(key), {
      "aria-keyshortcuts": key,
      "data-key": key,
      ...options,
    }),
  );
  return h("div.answers", buttons);
}
