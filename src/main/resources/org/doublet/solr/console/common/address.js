// The part of the address after "#", which makes every view a link that can be shared.

/** @typedef {Record<string, string | string[] | number | boolean | null | undefined>} Params */

/** @param {Params} params those without a value are left out, and a list repeats its name */
export function queryString(params) {
  const given = Object.entries(params)
    .flatMap(([name, values]) => [values].flat().map((value) => [name, value]))
    .filter(([, value]) => (value ?? "") !== "");
  return new URLSearchParams(given).toString();
}

/** @returns {{section: string, params: Record<string, string>}} */
export function place() {
  const [, section, query] = location.hash.match(/^#?([^?]*)\??(.*)$/);
  return { section, params: Object.fromEntries(new URLSearchParams(query)) };
}

/**
 * @param {string} section
 * @param {Params} params
 */
export function link(section, params) {
  return `#${section}?${queryString(params)}`.replace(/\?$/, "");
}

/** Adds a step to the history for a change that the view shows by itself. */
export function remember(section, params) {
  const hash = link(section, params);
  if (hash !== location.hash) history.pushState(null, "", hash);
}
