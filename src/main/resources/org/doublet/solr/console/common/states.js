// What a part of the page shows while it loads, when it is empty and when it fails.

import { button } from "./controls.js";
import { fill, h } from "./dom.js";
import { signIn } from "./session.js";

/** The latest load of each element, so that a slow reply cannot replace a newer one. */
const latest = new WeakMap();

/** Says that there is nothing here, and what to do about it. */
export function empty(title, advice, ...actions) {
  return h("div.state", h("h3", title), h("p", advice), actions);
}

/** A remark above content that is shown all the same. */
export function notice(...content) {
  return h("p.notice", content);
}

function failure(error, retry) {
  if (error.status === 401) {
    const action = button("Sign in", signIn, { kind: "primary" });
    return empty("Sign in to continue", "This part of the console needs an account.", action);
  }
  if (error.status === 403) {
    const advice = "Your account lacks the right for this part. The Solr admin can grant it.";
    return empty("You do not have access", advice, h("a", { href: "#search" }, "Back to search"));
  }
  const state = empty("That did not work", error.message, button("Try again", retry));
  return h("div.failure", { role: "alert" }, state);
}

/**
 * Fills an element with content that takes time. Its old content stays, dimmed, until then.
 * @param {HTMLElement} element
 * @param {() => Promise<import("./dom.js").Content>} produce
 */
export async function load(element, produce) {
  const turn = Symbol();
  latest.set(element, turn);
  element.ariaBusy = "true";
  if (!element.hasChildNodes()) element.append(h("p.loading", { role: "status" }, "Loading…"));
  const content = await produce().catch((error) => failure(error, () => load(element, produce)));
  if (latest.get(element) !== turn) return;
  element.ariaBusy = null;
  fill(element, content);
}

/**
 * An element that loads its own content.
 * @param {(reload: () => Promise<void>) => Promise<import("./dom.js").Content>} produce
 */
export function loaded(produce) {
  const element = h("div.stack");
  const reload = () => load(element, () => produce(reload));
  reload();
  return element;
}
