// How many candidate pairs get each score.

import { h, svg } from "../common/dom.js";
import { count, decimal } from "../common/format.js";
import { empty } from "../common/states.js";
import { plot, x, y } from "./plot.js";

const SCORES = {
  title: "Score",
  ticks: [0, 0.25, 0.5, 0.75, 1].map((share) => [share, String(share)]),
};
const compact = new Intl.NumberFormat("en", { notation: "compact" });

/** Counts are on a log scale, or the sure duplicates would dwarf the few doubtful pairs. */
export function histogramChart({ bins, doubt, floor }, threshold) {
  const most = Math.max(...bins.map((bin) => bin.pairs));
  if (most === 0)
    return empty("No candidate pairs", "No two records are alike enough to be scored.");
  const decades = Math.max(1, Math.ceil(Math.log10(most)));
  const height = (pairs) => Math.log1p(pairs) / Math.log1p(10 ** decades);
  const counts = [0, ...Array.from({ length: decades + 1 }, (_, power) => 10 ** power)];
  const pairsAxis = {
    title: "Pairs (log scale)",
    ticks: counts.map((pairs) => [height(pairs), compact.format(pairs)]),
  };

  const bars = bins.map(({ from, to, pairs, duplicates, distinct }) => {
    const middle = (from + to) / 2;
    const band = middle >= threshold ? "duplicate" : middle >= doubt ? "doubtful" : "apart";
    const box = {
      x: x(from) + 1,
      width: x(to) - x(from) - 2,
      y: y(height(pairs)),
      height: y(0) - y(height(pairs)),
    };
    const labels = `labelled ${duplicates} same, ${distinct} different`;
    return svg(
      `rect.${band}`,
      box,
      svg("title", `${decimal(from)} to ${decimal(to)}: ${count(pairs, "pair")}; ${labels}`),
    );
  });
  const cut = [
    svg("line.cut", { x1: x(threshold), x2: x(threshold), y1: y(0), y2: y(1) - 4 }),
    svg("text.strong", { x: x(threshold), y: y(1) - 7 }, decimal(threshold)),
  ];
  const total = bins.reduce((sum, bin) => sum + bin.pairs, 0);
  const summary = `${count(total, "pair")} with a score of ${decimal(floor)} or more.`;
  return [
    plot(`Histogram of ${summary}`, SCORES, pairsAxis, bars, cut),
    h(
      "ul.legend",
      h("li.apart", "apart"),
      h("li.doubtful", "to review"),
      h("li.duplicate", "duplicates"),
    ),
    h("p.muted", summary),
  ];
}
