// On a shared computer, makes sure that the person at it is the one who agreed to take part.

import { $ } from "../common.js";
import { prolificPid } from "./prolific.js";

const AWAY_MS = 5 * 60_000;

let lastSeen = Date.now();
let watch;

/** A Prolific link is one person's own, so there is no need to ask. */
export function isSamePerson() {
  if (prolificPid) return Promise.resolve(true);
  const dialog = $("#who");
  return new Promise((resolve) => {
    dialog.returnValue = "";
    dialog.onclose = () => (dialog.returnValue ? resolve(dialog.returnValue === "same") : dialog.showModal());
    dialog.showModal();
  });
}

/** Asks again whenever the page has been left alone for a while. */
export function watchForAbsence(onStranger) {
  stopWatching();
  lastSeen = Date.now();
  watch = setInterval(async () => {
    if (Date.now() - lastSeen > AWAY_MS && !$("#who").open && !(await isSamePerson())) onStranger();
  }, 1000);
}

export function stopWatching() {
  clearInterval(watch);
}

for (const kind of ["pointerdown", "keydown", "click"]) {
  document.addEventListener(kind, () => (lastSeen = Date.now()));
}
