// Shows one screen at a time, and waits for its buttons.

import { $, html } from "../common.js";
import { stopPlaying } from "./player.js";

const DOUBLE_CLICK_MS = 500;

let shortcuts = new Map();

export const enable = (button, enabled) => button.setAttribute("aria-disabled", !enabled);

/** A message above the screen. It stays until the listener next answers or moves on. */
export function notify(message) {
  $("#notice").textContent = message;
}

export function show(id) {
  stopPlaying();
  for (const section of document.querySelectorAll("section")) section.hidden = section.id !== id;
  $(`#${id} h2`).focus({ preventScroll: true });
  scrollTo(0, 0);
}

/** Resolves with the place of the first of these buttons that is pressed while enabled.
 *  The second half of a double click was aimed at the screen before, and does not count. */
export function pressed(...buttons) {
  const armed = performance.now();
  return new Promise((resolve) => {
    buttons.forEach((button, place) => {
      button.onclick = (event) => {
        const strayed = event.detail > 1 && performance.now() - armed < DOUBLE_CLICK_MS;
        if (strayed || button.getAttribute("aria-disabled") === "true") return;
        notify("");
        resolve(place);
      };
    });
  });
}

export function keyedButton(label, key) {
  const hint = html("kbd", { "aria-hidden": true }, key);
  const button = html("button", { "aria-keyshortcuts": key }, label, hint);
  shortcuts.set(key.toLowerCase(), button);
  return button;
}

export function dropShortcuts() {
  shortcuts = new Map();
}

document.addEventListener("keydown", (event) => {
  if (event.ctrlKey || event.metaKey || event.altKey || event.repeat || $("dialog[open]")) return;
  shortcuts.get(event.key.toLowerCase())?.click();
});
