// A search box with suggestions, after the ARIA combobox pattern.

import { fill, h } from "./dom.js";

const PAUSE_MS = 150;
let boxes = 0;

/**
 * @param {object} options
 * @param {string} options.label
 * @param {string} [options.value]
 * @param {(text: string) => Promise<{name: string, note: string}[]>} options.suggest
 * @param {(text: string, suggestion?: object) => void} options.choose
 */
export function typeahead({ label, value, suggest, choose }) {
  const list = h("ul.suggestions", {
    id: `suggestions-${++boxes}`,
    role: "listbox",
    "aria-label": "Suggestions",
  });
  const input = h("input", {
    type: "search",
    value,
    placeholder: label,
    autocomplete: "off",
    role: "combobox",
    "aria-label": label,
    "aria-controls": list.id,
    "aria-autocomplete": "list",
    oninput: () => {
      close();
      timer = setTimeout(ask, PAUSE_MS);
    },
    onkeydown: steer,
    onblur: close,
  });
  let suggestions, active, timer;
  let turn = 0;

  function show(items, index) {
    [suggestions, active] = [items, index];
    const option = (item, place) =>
      h(
        "li",
        {
          id: `${list.id}-${place}`,
          role: "option",
          "aria-selected": String(place === active),
          // A click would come after the box has lost focus and closed the list.
          onmousedown: (event) => accept(event, item),
        },
        h("span", item.name),
        h("span.muted", item.note),
      );
    fill(list, items.map(option));
    input.ariaExpanded = String(items.length > 0);
    input.setAttribute("aria-activedescendant", list.children[active]?.id ?? "");
  }

  function close() {
    turn++;
    clearTimeout(timer);
    show([], -1);
  }

  async function ask() {
    const asked = turn;
    const text = input.value.trim();
    // Suggestions are a convenience: the search itself reports any failure.
    const items = text ? await suggest(text).catch(() => []) : [];
    if (asked === turn) show(items, -1);
  }

  function steer(event) {
    const total = suggestions.length;
    if (total === 0) return;
    if (event.key === "ArrowDown") show(suggestions, (active + 1) % total);
    else if (event.key === "ArrowUp") show(suggestions, (active > 0 ? active : total) - 1);
    else if (event.key === "Escape") close();
    else return;
    event.preventDefault();
  }

  function accept(event, suggestion) {
    event.preventDefault();
    if (suggestion) input.value = suggestion.name;
    close();
    choose(input.value.trim(), suggestion);
  }

  close();
  const onsubmit = (event) => accept(event, suggestions[active]);
  return h(
    "form.searchbox",
    { role: "search", onsubmit },
    input,
    h("button.primary", "Find"),
    list,
  );
}
