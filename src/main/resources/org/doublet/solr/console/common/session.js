// What the console knows of the collection and of the person using it.

import { get, getQuietly } from "./api.js";

/** Any route that only curators may read would do. */
const CURATORS_ROUTE = "crowd";

export const session = {
  idField: "id",
  /** @type {Record<string, string>} the role of each Solr field in the profile */
  roles: {},
  /** @type {Record<string, string[]>} what searches can do with each of those fields */
  abilities: {},
  curator: false,
};

/** @param {"text" | "number" | "date" | "several" | "facet" | "sort"} ability */
export const can = (field, ability) => session.abilities[field]?.includes(ability);

const settings = new Map();

/** A choice that this browser remembers. */
export function setting(name) {
  try {
    return settings.get(name) ?? localStorage.getItem(`doublet.${name}`);
  } catch {
    return null;
  }
}

export function saveSetting(name, value) {
  settings.set(name, value);
  try {
    localStorage.setItem(`doublet.${name}`, value);
  } catch {
    // Where the browser blocks storage, the choice lasts as long as the page.
  }
}

/** The name to vote under. Solr ignores it when authentication is on. */
export function voter() {
  if (!setting("voter")) saveSetting("voter", `guest-${Math.random().toString(36).slice(2, 8)}`);
  return setting("voter");
}

/** Fills the session, and returns the reply of /dedup/status. */
export async function openSession() {
  const status = await get("status");
  session.idField = status.profile.idField;
  session.roles = status.profile.fields;
  session.abilities = status.fieldAbilities;
  session.curator = await getQuietly(CURATORS_ROUTE).then(
    () => true,
    (error) => !error.denied,
  );
  return status;
}

/** Makes the browser ask for a password, and starts afresh with the rights that it brings. */
export async function signIn() {
  await get(CURATORS_ROUTE);
  location.reload();
}
