// One search result, which opens to show its group and its look-alikes.

import { button } from "../common/controls.js";
import { fill, h } from "../common/dom.js";
import { count } from "../common/format.js";
import { mergedRecord } from "../common/merged.js";
import { citation, idOf, origin, sourceOf } from "../common/records.js";
import { lookAlikes } from "./look-alikes.js";
import { joinPinnedButton } from "./pin.js";
import { versionList } from "./versions.js";

function groupDetails(doc, group, refresh) {
  return h(
    "div.columns",
    h(
      "section.stack",
      h("h2.label", "Merged record and its sources"),
      mergedRecord(doc, group, refresh),
    ),
    h(
      "section.stack",
      h("h2.label", "Versions, and why they are grouped"),
      versionList(doc, group, refresh),
    ),
  );
}

function sources(group) {
  const names = new Set(group.versions.map(sourceOf).filter(Boolean));
  return h(
    "span.origin",
    [...names].map((name) => h("span.chip", name)),
  );
}

/**
 * @param {import("../common/records.js").Doc} doc
 * @param {object | undefined} group its entry in `dedup.groups`, if it has duplicates
 * @param {{opened: Set<string>, refresh: () => Promise<void>}} page what is open outlasts a refresh
 */
export function result(doc, group, { opened, refresh }) {
  const id = idOf(doc);

  function disclosure(name, label, content) {
    const key = `${name} ${id}`;
    const panel = h(`div.panel.${name}`);
    const toggle = button(label, () => show(!opened.has(key)), {
      kind: name === "group" ? "small" : "link",
      "data-key": key,
    });
    function show(open) {
      if (open) opened.add(key);
      else opened.delete(key);
      toggle.ariaExpanded = String(open);
      fill(panel, open && content());
    }
    show(opened.has(key));
    return { toggle, panel };
  }

  const parts = [
    group &&
      disclosure("group", count(group.size, "version"), () => groupDetails(doc, group, refresh)),
    disclosure("missed", "Missed a duplicate?", () => lookAlikes(doc, refresh)),
  ].filter(Boolean);
  const actions = h(
    "div.row",
    joinPinnedButton(doc, refresh),
    parts.map((part) => part.toggle),
  );
  return h(
    "li.result",
    { tabindex: -1, "data-key": `result ${id}` },
    h("div.lead", citation(doc), h("div.spread", actions, group ? sources(group) : origin(doc))),
    parts.map((part) => part.panel),
  );
}
