// Authors: the people behind a name.

import { link, remember } from "../common/address.js";
import { get, select } from "../common/api.js";
import { heading } from "../common/controls.js";
import { entryList } from "../common/directory.js";
import { fill, h, reveal } from "../common/dom.js";
import { count } from "../common/format.js";
import { fieldsWith, roleValues } from "../common/records.js";
import { empty, load, notice } from "../common/states.js";
import { typeahead } from "../common/typeahead.js";
import { relatedCard } from "./related.js";
import { personCard, sketch } from "./person.js";

const EXAMPLES = 6;

/** One person's name, free of markup. */
const PLAIN_NAME = /^[\p{L}.'-]+,?( [\p{L}.'-]+){1,2}$/u;

function nameLinks(names) {
  return h(
    "div.row",
    names.map((name) => h("a.chip", { href: link("authors", { name }) }, name)),
  );
}

async function invitation() {
  const fields = fieldsWith("authors");
  if (fields.length === 0)
    return empty("No authors", "The profile of this collection maps no field of authors.");
  const { response } = await select({ q: "*:*", defType: "lucene", fl: fields.join(), rows: 50 });
  const typed = response.docs.flatMap((doc) => roleValues(doc, "authors").slice(0, 1));
  const names = new Set(typed.filter((name) => PLAIN_NAME.test(name)));
  const spread = [...names].filter((_, place) => place % Math.ceil(names.size / EXAMPLES) === 0);
  return empty(
    "Who is who?",
    "Type a family name, or a name in any order or spelling, to see the people behind it.",
    nameLinks(spread),
  );
}

async function suggest(text) {
  const { suggestions } = await get("authors", { suggest: text });
  return suggestions.map((found) => ({ name: found.name, note: count(found.count, "record") }));
}

/** @param {Record<string, string>} state from the address: a `name`, and the chosen `author` */
export function authorsView(state) {
  const content = h("div.stack");
  const refresh = () => load(content, produce);

  function directory(authors) {
    const [list, detail] = [h("div.stack"), h("div.stack")];
    function show(person) {
      const entries = authors.map((other) => ({
        name: other.name,
        note: sketch(other),
        key: other.author,
        chosen: other === person,
        choose() {
          state = { name: state.name, author: other.author };
          remember("authors", state);
          show(other);
          reveal(detail);
        },
      }));
      fill(
        list,
        h("h2.label", `${count(authors.length, "person", "people")} with this name`),
        entryList(entries),
      );
      fill(detail, personCard(person, refresh), relatedCard(person.author, refresh));
    }
    show(authors.find((person) => person.author === state.author) ?? authors[0]);
    return h("div.directory", list, detail);
  }

  async function produce() {
    if (!state.name) return invitation();
    const { authors, suggestions = [], complete } = await get("authors", { name: state.name });
    if (authors.length === 0) {
      const advice =
        suggestions.length > 0 ? "These spellings are close:" : "Try the family name alone.";
      return [
        empty("Nobody has this name", advice, nameLinks(suggestions.map((found) => found.name))),
        relatedCard(state.name, refresh),
      ];
    }
    return [
      complete === false &&
        notice("This name is so common that only part of its records were read. Type more of it."),
      directory(authors),
    ];
  }

  function choose(name) {
    state = { name };
    remember("authors", state);
    refresh();
  }

  refresh();
  return h(
    "div.stack",
    heading("Authors", "One person under several spellings, and several people under one name."),
    typeahead({ label: "An author’s name", value: state.name, suggest, choose }),
    content,
  );
}
