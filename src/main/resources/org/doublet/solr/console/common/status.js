// The line in the masthead that says whether the groups are up to date.

import { collection, get } from "./api.js";
import { fill, h } from "./dom.js";
import { count, percent } from "./format.js";

const WHILE_SETTLED_MS = 15000;
const WHILE_GROUPING_MS = 1500;

let refresh = () => {};

function describe(status) {
  if (!status) return [h("span.dot.bad"), "Solr is not answering"];
  if (!status.settled) return [h("span.dot.busy"), `Grouping… ${percent(status.progress ?? 0)}`];
  return [
    h("span.dot"),
    h("b", collection),
    h("span.detail", ` · ${count(status.records, "record")} · model ${status.model}`),
  ];
}

/** Keeps an element in step with /dedup/status, starting from a reply already at hand. */
export function watchStatus(element, first) {
  let timer;
  const show = (status) => {
    fill(element, describe(status));
    clearTimeout(timer);
    timer = setTimeout(refresh, status?.settled === false ? WHILE_GROUPING_MS : WHILE_SETTLED_MS);
  };
  refresh = () => document.hidden || get("status").then(show, () => show(null));
  document.addEventListener("visibilitychange", refresh);
  show(first);
}

/** Reads the status again now, after a change that it shows. */
export function refreshStatus() {
  refresh();
}
