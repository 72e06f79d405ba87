// One search result, which opens to show its group and its look-alikes.

import { button } from "../common/controls.js";
import { fill, h } from "../common/dom.js";
import { count } from "../common/format.js";
import { mergedRecord } from "../common/merged.js";
import { citation, idOf, origin, retraction, sourceOf } from "../common/records.js";
import { mayReport } from "../common/verdicts.js";
import { editionList } from "./editions.js";
import { lookAlikes } from "./look-alikes.js";
import { joinPinnedButton } from "./pin.js";
import { versionList } from "./versions.js";

function groupDetails(doc, group, page) {
  return h(
    "div.columns",
    h(
      "section.stack",
      h("h2.label", "Merged record and its sources"),
      mergedRecord(doc, group, page.refresh),
    ),
    h(
      "section.stack",
      h("h2.label", "Versions, and why they are grouped"),
      versionList(doc, group, { refresh: page.refresh }),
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
 * @param {object | undefined} entry in `dedup.groups`, if it has duplicates or is retracted
 * @param {{opened: Set<string>, refresh: () => Promise<void>, level?: string}} page what is open
 *   outlasts a refresh
 */
export function result(doc, entry, page) {
  const group = entry?.size > 1 ? entry : undefined;
  const { opened } = page;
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

  const members = () =>
    group.numEditions > 1
      ? disclosure("group", count(group.numEditions, "edition"), () =>
          editionList(doc, group, page),
        )
      : disclosure("group", count(group.size, "version"), () => groupDetails(doc, group, page));
  const missed = page.level === "work" ? "Missed an edition?" : "Missed a duplicate?";
  const parts = [
    group && members(),
    mayReport(page) && disclosure("missed", missed, () => lookAlikes(doc, page)),
  ].filter(Boolean);
  const actions = h(
    "div.row",
    retraction(entry),
    joinPinnedButton(doc, page),
    parts.map((part) => part.toggle),
  );
  return h(
    "li.result",
    { tabindex: -1, "data-key": `result ${id}` },
    h("div.lead", citation(doc), h("div.spread", actions, group ? sources(group) : origin(doc))),
    parts.map((part) => part.panel),
  );
}
