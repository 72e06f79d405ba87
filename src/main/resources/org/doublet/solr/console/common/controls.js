// The small controls that every section uses.

import { h } from "./dom.js";
import { number, percent } from "./format.js";
import { toastError } from "./toast.js";

/**
 * A button that ignores clicks while its action runs, and reports the action's failure.
 * @param {import("./dom.js").Content} label
 * @param {() => unknown} action
 * @param {{kind?: string}} options `kind` is its class; the rest are attributes
 */
export function button(label, action, { kind = "plain", ...attributes } = {}) {
  const key = typeof label === "string" && label;
  const element = h(`button.${kind}`, { type: "button", "data-key": key, ...attributes }, label);
  element.addEventListener("click", async () => {
    if (element.ariaBusy) return;
    element.ariaBusy = "true";
    try {
      await action();
    } catch (error) {
      toastError(error);
    } finally {
      element.ariaBusy = null;
    }
  });
  return element;
}

/** A button for what cannot be undone. The first click only makes it ask for a second. */
export function carefulButton(label, confirmation, action, options) {
  const element = button(label, () => (element.textContent === label ? ask() : action()), options);
  const ask = () => (element.textContent = confirmation);
  element.addEventListener("blur", () => (element.textContent = label));
  return element;
}

/** A row of buttons of which one is pressed. Each option is a value and its label. */
export function segments(name, options, current, choose) {
  const buttons = options.map(([value, label]) =>
    button(label, () => choose(value), {
      "aria-pressed": String(value === current),
      "data-key": `${name} ${value}`,
    }),
  );
  return h("div.segments", { role: "group", "aria-label": name }, buttons);
}

/** A drop-down list. Each option is a value and its label. */
export function dropdown(options, current, choose = () => {}) {
  const items = options.map(([value, label]) =>
    h("option", { value, selected: value === current }, label),
  );
  return h("select", { onchange: (event) => choose(event.target.value) }, items);
}

/** A filter: "Any", then each value with its label and its count. The current one is always there. */
export function countedDropdown(values, current, choose) {
  const absent = current && !values.some(([value]) => value === current);
  const options = [...values, ...(absent ? [[current, current, 0]] : [])].map(
    ([value, label, amount]) => [value, `${label} (${number(amount)})`],
  );
  return dropdown([["", "Any"], ...options], current ?? "", choose);
}

/** A control with its label. */
export function labelled(label, control) {
  control.dataset.key = label;
  return h("label.field", h("span", label), control);
}

/** A share from 0 to 1, as a bar and a figure. */
export function gauge(share) {
  return h(
    "span.gauge",
    h("progress", { value: share ?? 0, "aria-hidden": "true" }),
    percent(share),
  );
}

/** Steps through a list; nothing when it fits one page. */
export function pager(start, rows, total, go) {
  if (start === 0 && total <= rows) return null;
  const end = Math.min(start + rows, total);
  return h(
    "nav.pager",
    { "aria-label": "Pages" },
    button("Previous", () => go(Math.max(0, start - rows)), { disabled: start === 0 }),
    h("span.muted", start < total && `${number(start + 1)}–${number(end)} of ${number(total)}`),
    button("Next", () => go(end), { disabled: end >= total }),
  );
}

/** A table that scrolls sideways where it is too wide. Each row is a list of cells. */
export function table(headings, rows) {
  const head = h(
    "tr",
    headings.map((heading) => h("th", { scope: "col" }, heading)),
  );
  const body = rows.map((cells) =>
    h(
      "tr",
      cells.map((cell) => h("td", cell)),
    ),
  );
  return h("div.scroll", h("table.list", h("thead", head), h("tbody", body)));
}

/** A box with a heading, and any controls beside the heading. */
export function card(title, content, ...controls) {
  return h(
    "section.card.stack",
    { "aria-label": title },
    h("div.spread", h("h2", title), controls),
    content,
  );
}

/** The heading of a section, with a line on what it is for. */
export function heading(title, purpose, ...controls) {
  return h("div.spread", h("div", h("h1", title), h("p.muted", purpose)), controls);
}
