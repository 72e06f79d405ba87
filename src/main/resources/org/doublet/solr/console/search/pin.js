// A record held across searches, until the user finds its duplicate.

import { button } from "../common/controls.js";
import { h, toTop } from "../common/dom.js";
import { idOf, titleOf } from "../common/records.js";
import { notice } from "../common/states.js";
import { mayReport, report } from "../common/verdicts.js";

let pinned = null;

/** @param {import("../common/records.js").Doc | null} doc null lets go of the pinned record */
export function pin(doc, refresh) {
  pinned = doc;
  toTop();
  return refresh();
}

export function pinBanner(refresh) {
  if (!pinned) return null;
  const text = h("span", "Search for the duplicate of ", h("b", titleOf(pinned)));
  return notice(
    text,
    button("Unpin", () => pin(null, refresh), { kind: "small" }),
  );
}

/** Reports a result as the duplicate of the pinned record. */
export function joinPinnedButton(doc, page) {
  if (!pinned || !mayReport(page) || idOf(pinned) === idOf(doc)) return null;
  const id = idOf(pinned);
  const join = async () => {
    await report(idOf(doc), [id], true, page);
    await pin(null, page.refresh);
  };
  const label = `Same ${page.level === "work" ? "work " : ""}as the pinned record`;
  return button(label, join, { kind: "small", "data-key": null });
}
