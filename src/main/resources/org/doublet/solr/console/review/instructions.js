// How to judge a pair, with examples.

import { markDifferences } from "../common/differences.js";
import { h } from "../common/dom.js";

const CASES = [
  {
    answer: "Same",
    rule: "One publication typed in two ways: abbreviations, initials, typing errors or missing fields.",
    example: ["As we may think. Vannevar Bush, 1945", "As We May Thnk. Bush, V. (1945)"],
  },
  {
    answer: "Different",
    rule: "Another part or edition, an erratum or reply, or a conference paper and its journal version.",
    example: [
      "The art of computer programming, volume 1",
      "The art of computer programming, volume 3",
    ],
  },
  {
    answer: "Unsure",
    rule: "Too little to tell. Say so rather than guess, since a wrong “same” hides a work.",
    example: ["Editorial. 2004", "Editorial. Nature"],
  },
];

export function instructions() {
  const cases = CASES.map(({ answer, rule, example: [a, b] }) =>
    h(
      "div",
      h("h3", answer),
      h("p", rule),
      h("ul.example", h("li", markDifferences(a, b)), h("li", markDifferences(b, a))),
    ),
  );
  return h(
    "details.card.instructions",
    { open: true },
    h("summary", "How to judge"),
    h(
      "p.muted",
      "Words that the other record lacks are ",
      h("mark", "underlined"),
      ". Read each field to its end.",
    ),
    h("div.cases", cases),
  );
}
