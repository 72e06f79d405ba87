// Shows the section that the address names.

import { auditView } from "./audit/view.js";
import { authorsView } from "./authors/view.js";
import { checkView } from "./check/view.js";
import { place } from "./common/address.js";
import { fill, toTop } from "./common/dom.js";
import { collection } from "./common/api.js";
import { openSession } from "./common/session.js";
import { load } from "./common/states.js";
import { watchStatus } from "./common/status.js";
import { reviewView } from "./review/view.js";
import { searchView } from "./search/view.js";
import { tuneView } from "./tune/view.js";
import { venuesView } from "./venues/view.js";

const VIEWS = new Map([
  ["search", searchView],
  ["review", reviewView],
  ["check", checkView],
  ["audit", auditView],
  ["tune", tuneView],
  ["authors", authorsView],
  ["venues", venuesView],
]);
const main = document.getElementById("view");

function currentView() {
  const { section, params } = place();
  const name = VIEWS.has(section) ? section : "search";
  for (const tab of document.querySelectorAll("#tabs a")) {
    const current = tab.hash === `#${name}`;
    tab.ariaCurrent = current ? "page" : null;
    if (current) document.title = `${tab.textContent} · ${collection} · Doublet`;
  }
  return VIEWS.get(name)(params);
}

function navigate() {
  fill(main, currentView());
  main.focus({ preventScroll: true });
  toTop();
}

document.getElementById("skip").addEventListener("click", () => main.focus());
load(main, async () => {
  watchStatus(document.getElementById("status"), await openSession());
  addEventListener("hashchange", navigate);
  return currentView();
});
