// A record held across searches, until the user finds its duplicate.

import { button } from "../common/controls.js";
import { h } from "../common/dom.js";
import { idOf, titleOf } from "../common/records.js";
import { notice } from "../common/states.js";
import { report } from "../common/verdicts.js";

let pinned = null;

/** @param {import("../common/records.js").Doc | null} doc null lets go of the pinned record */
export function pin(doc, refresh) {
  pinned = doc;
  scrollTo(0, 0);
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
export function joinPinnedButton(doc, refresh) {
  if (!pinned || idOf(pinned) === idOf(doc)) return null;
  const id = idOf(pinned);
  const join = async () => {
    await report(id, idOf(doc), true, refresh);
    await pin(null, refresh);
  };
  return button("Same as the pinned record", join, { kind: "small", "data-key": null });
}
