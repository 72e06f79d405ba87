// An author's likely duplicates or most similar colleagues, compared side by side.

import { get } from "../common/api.js";
import { comparison } from "../common/comparison.js";
import { button, card, dropdown, labelled, segments } from "../common/controls.js";
import { HOW_MANY, matchList } from "../common/directory.js";
import { h } from "../common/dom.js";
import { number, percent } from "../common/format.js";
import { session } from "../common/session.js";
import { empty, loaded } from "../common/states.js";
import { TRAITS, decide, sketch, years } from "./person.js";

const MODES = [
  ["duplicates", "Likely duplicates"],
  ["similar", "Similar authors"],
];

function sideBySide(subject, other, refresh) {
  return loaded(async () => {
    const { authors, shared, confidence } = await get("authors", { compare: subject, with: other });
    const items = (person, trait) =>
      person[trait].map((item, place) => [
        place > 0 && "; ",
        shared[trait]?.includes(item) ? h("mark", item) : item,
      ]);
    const rows = [
      { label: "Papers", cells: authors.map((person) => number(person.papers)) },
      { label: "Years", cells: authors.map(years) },
      ...TRAITS.map(([trait, label]) => ({
        label,
        cells: authors.map((person) => items(person, trait)),
      })),
    ];
    const ids = authors.map((person) => person.author);
    const verdicts = session.curator &&
      ids.every(Boolean) && [
        button("Join: one person", () => decide({ join: ids }, "Joined as one person.", refresh)),
        button("Keep apart", () => decide({ separate: ids }, "Kept apart as two people.", refresh)),
      ];
    const note = h(
      "p.muted",
      "What they share is ",
      h("mark", "underlined"),
      `. Same person: ${percent(confidence)} likely.`,
    );
    return [
      comparison(
        authors.map((person) => h("b", person.name)),
        rows,
      ),
      h("div.spread", note, h("div.row", verdicts)),
    ];
  });
}

/** @param {string} subject an author id, or a name that need not be in the index */
export function relatedCard(subject, refresh) {
  const asked = { mode: "duplicates", rows: "5" };
  const content = loaded(async (reload) => {
    const ask = (change) => {
      Object.assign(asked, change);
      return reload();
    };
    const { mode, rows } = asked;
    const { authors } = await get("authors", { [mode]: subject, rows });
    const matches = authors.map((other) => ({
      name: other.name,
      note: sketch(other),
      share: other.confidence ?? other.similarity,
      compare: () => sideBySide(subject, other.author, refresh),
    }));
    const [measure, none] =
      mode === "duplicates"
        ? [
            "confidence",
            empty("No likely duplicates", "No other entry looks like the same person."),
          ]
        : [
            "similarity",
            empty("No similar authors", "Nobody else shares co-authors, venues or topics."),
          ];
    return [
      h(
        "div.spread.toolbar",
        segments("Kind", MODES, mode, (chosen) => ask({ mode: chosen })),
        labelled(
          "How many",
          dropdown(HOW_MANY, rows, (chosen) => ask({ rows: chosen })),
        ),
      ),
      matches.length > 0 ? matchList(matches, measure) : none,
    ];
  });
  return card("Related authors", content);
}
