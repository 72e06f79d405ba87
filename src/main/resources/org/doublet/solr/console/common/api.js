// Calls the public handlers of the core or collection that served the page.

import { queryString } from "./address.js";

const base = location.origin + location.pathname.replace(/\/dedup\/ui\/*$/, "");

export const collection = decodeURIComponent(base.slice(base.lastIndexOf("/") + 1));

/** A request that failed. Its status is 0 when no answer came. */
class RequestError extends Error {
  constructor(status, message) {
    super(message);
    this.status = status;
    this.denied = status === 401 || status === 403;
  }
}

/** The address of a path below the core. Macros are off, since an id may hold "${". */
export function url(path, params = {}) {
  return `${base}${path}?${queryString({ ...params, wt: "json", expandMacros: false })}`;
}

/** Keeps a long id exact, where a JavaScript number would round it. */
function keepLongs(key, value, context) {
  const rounded = Number.isInteger(value) && !Number.isSafeInteger(value);
  return rounded && context ? context.source : value;
}

async function send(path, params, options) {
  let response, text;
  try {
    response = await fetch(url(path, params), { cache: "no-store", ...options });
    text = await response.text();
  } catch {
    throw new RequestError(0, "Solr did not answer. Check that it is running and reachable.");
  }
  const reply = text.startsWith("{") ? JSON.parse(text, keepLongs) : null;
  if (response.ok && reply) return reply;
  const fallback = `Solr answered ${path} with status ${response.status}.`;
  throw new RequestError(response.status, reply?.error?.msg ?? fallback);
}

/** Reads a route below /dedup. */
export function get(route, params = {}) {
  return send(`/dedup/${route}`, params);
}

/** Like {@link get}, with the header that stops Solr from making the browser ask for a password. */
export function getQuietly(route) {
  return send(`/dedup/${route}`, {}, { headers: { "X-Requested-With": "XMLHttpRequest" } });
}

/** Posts JSON to a route below /dedup. */
export function post(route, body, params = {}) {
  const headers = { "Content-Type": "application/json" };
  return send(`/dedup/${route}`, params, { method: "POST", headers, body: JSON.stringify(body) });
}

/** Searches. The parameters go in the body, as a list of ids can be too long for an address. */
export function select(params) {
  const body = new URLSearchParams(queryString({ fl: "*", ...params }));
  return send("/select", {}, { method: "POST", body });
}
