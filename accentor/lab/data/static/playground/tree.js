// Draws a nominal's tree over its metrical grid.

import { svg } from "../common.js";
import { label, scrolling } from "./drawing.js";
import { total } from "./plan.js";

const TREE = { pxPerLetter: 8.5, gap: 18, level: 30, tick: 12 };
const isLeaf = (node) => typeof node === "number";
const depthOf = (node) => (isLeaf(node) ? 0 : 1 + Math.max(depthOf(node.left), depthOf(node.right)));

/** Adds the edges and s/w labels below a node to `parts`, and returns the node's place. */
function layOut(node, leafX, floor, parts) {
  if (isLeaf(node)) return { x: leafX(node), y: floor };
  const children = ["left", "right"].map((side) => ({ side, ...layOut(node[side], leafX, floor, parts) }));
  const place = { x: (children[0].x + children[1].x) / 2, y: floor - depthOf(node) * TREE.level };
  for (const { side, x, y } of children) {
    const kind = side === node.strong ? "strong" : "";
    parts.push(
      svg("line", { x1: place.x, y1: place.y + 4, x2: x, y2: y - 11, class: `edge ${kind}` }),
      label(x, y, kind ? "s" : "w", kind),
    );
  }
  return place;
}

export function treeAndGrid(nominal, words) {
  const members = words.slice(nominal.start, nominal.start + nominal.grid.length);
  const widths = members.map((word) => word.text.length * TREE.pxPerLetter + TREE.gap);
  const middles = widths.map((width, n) => total(widths.slice(0, n)) + width / 2);
  const floor = depthOf(nominal.root) * TREE.level;
  const parts = [];
  layOut(nominal.root, (place) => middles[place - nominal.start], floor, parts);
  members.forEach((word, n) => {
    parts.push(label(middles[n], floor + 19, word.text));
    for (let tick = 1; tick <= nominal.grid[n]; tick++) {
      parts.push(label(middles[n], floor + 24 + tick * TREE.tick, "×"));
    }
  });
  const height = floor + 28 + Math.max(...nominal.grid) * TREE.tick;
  const description = `The tree and grid of ${nominal.branches.at(-1).tree}`;
  return scrolling(svg("svg", { width: total(widths), height, role: "img", "aria-label": description }, ...parts));
}
