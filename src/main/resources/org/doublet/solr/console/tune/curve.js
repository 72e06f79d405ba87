// The precision-recall curve on the collection's labels.

import { h, svg } from "../common/dom.js";
import { count, number, percent } from "../common/format.js";
import { empty } from "../common/states.js";
import { plot, x, y } from "./plot.js";

const ticks = [0, 0.25, 0.5, 0.75, 1].map((share) => [share, percent(share)]);

const figure = (value, label) => h("div", h("dt", label), h("dd", value));

export function curveChart({ labels, duplicates, curve, current }, threshold) {
  if (duplicates === 0) {
    const advice = "The curve needs pairs that curators or confident voters have called the same.";
    return empty("No labels yet", advice, h("a", { href: "#review" }, "Review some pairs"));
  }
  // Each point holds from the threshold of the point before it up to its own.
  const nothingMerged = { precision: null, recall: 0, falseMerges: 0, missed: duplicates };
  const at =
    threshold === current.threshold
      ? current
      : (curve.find((point) => point.threshold >= threshold) ?? nothingMerged);
  const position = ({ recall, precision }) => [x(recall), y(precision ?? 1)];
  const line = [...curve, { recall: 0, precision: curve.at(-1)?.precision }];
  const [cx, cy] = position(at);
  return [
    plot(
      "Precision against recall, for every threshold",
      { title: "Recall", ticks },
      { title: "Precision", ticks },
      svg("polyline", { points: line.map(position).join(" ") }),
      svg("circle", { cx, cy, r: 5 }),
    ),
    h(
      "dl.figures",
      figure(percent(at.precision), "precision"),
      figure(percent(at.recall), "recall"),
      figure(number(at.falseMerges), "false merges"),
      figure(number(at.missed), "missed"),
    ),
    h("p.muted", `At this threshold, on ${count(labels, "label")}.`),
  ];
}
