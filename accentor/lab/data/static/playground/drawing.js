// What the two diagrams share.

import { html, svg } from "../common.js";

export const label = (x, y, text, kind = "") => svg("text", { x, y, class: kind }, `${text}`);
export const scrolling = (figure) => html("div", { class: "scrolls" }, figure);
