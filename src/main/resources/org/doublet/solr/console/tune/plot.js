// The axes and grid that the charts draw on.

import { svg } from "../common/dom.js";

const [WIDTH, HEIGHT] = [330, 230];
const [LEFT, RIGHT, TOP, BOTTOM] = [48, 314, 18, 192];

/** The position of a share, from 0 to 1, of each axis. */
export const x = (share) => LEFT + share * (RIGHT - LEFT);
export const y = (share) => BOTTOM - share * (BOTTOM - TOP);

/** @typedef {{title: string, ticks: [share: number, label: string][]}} Axis */

/**
 * @param {string} description for those who cannot see the chart
 * @param {Axis} across
 * @param {Axis} up
 * @param {...import("../common/dom.js").Content} marks
 */
export function plot(description, across, up, ...marks) {
  return svg(
    "svg.plot",
    { viewBox: `0 0 ${WIDTH} ${HEIGHT}`, role: "img", "aria-label": description },
    up.ticks.map(([share, label]) => [
      svg("line.grid", { x1: LEFT, x2: RIGHT, y1: y(share), y2: y(share) }),
      svg("text.end", { x: LEFT - 5, y: y(share) + 4 }, label),
    ]),
    across.ticks.map(([share, label]) => svg("text", { x: x(share), y: BOTTOM + 16 }, label)),
    svg("text", { x: x(0.5), y: HEIGHT - 4 }, across.title),
    svg("text", { transform: `translate(10 ${y(0.5)}) rotate(-90)` }, up.title),
    marks,
  );
}
