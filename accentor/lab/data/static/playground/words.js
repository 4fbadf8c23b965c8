// The row of words under their grid. A click on one moves its phrase's major accent there.

import { html } from "../common.js";
import { endOf, startOf } from "./plan.js";
import { state } from "./state.js";

const ARROWS = { fall: "↘", rise: "↗", continue: "→" };

const isClickOn = (word) => (click) => click.every((part, n) => part === word.click[n]);

/** A phrase has one clicked word at most, and a second click on it takes the first back. */
function focusAfterClick(word, phrase) {
  const elsewhere = state.focus.filter((click) => !phrase.words.some((other) => isClickOn(other)(click)));
  return state.focus.some(isClickOn(word)) ? elsewhere : [...elsewhere, word.click];
}

/** A column of the grid: every syllable, then stress, then an accent, then the major accent. */
function syllableColumn(syllable, ipa) {
  const height = { major: 4, minor: 3 }[syllable.accent] ?? ([2, 4].includes(syllable.type) ? 2 : 1);
  const ticks = html("span", { class: "ticks" }, Array(height).fill("×").join("\n"));
  return html("span", {}, ticks, ipa);
}

function wordButton(word, onclick) {
  const { accent, overruled } = word.reasons;
  const button = html(
    "button",
    {
      class: `word ${word.accent}`,
      title: [accent, overruled].filter(Boolean).join("; "),
      "aria-label": `${word.text}, ${word.accent === "none" ? "no" : word.accent} accent`,
      "aria-pressed": state.focus.some(isClickOn(word)),
      onclick,
    },
    html("span", { class: "syllables" }, ...word.syllables.map((s, n) => syllableColumn(s, word.ipa[n]))),
    html("span", { class: "spelling" }, word.text),
  );
  button.classList.toggle("differs", word.differs);
  button.classList.toggle("overruled", Boolean(overruled));
  return button;
}

const toneArrow = ({ tone, reasons }) =>
  html("span", { class: "tone", role: "img", "aria-label": tone, title: reasons.tone }, ARROWS[tone]);

export class WordRow {
  #buttons = new Map(); // by word

  constructor(root, change) {
    Object.assign(this, { root, change });
  }

  show(sentences) {
    const focusedPlace = [...this.#buttons.values()].indexOf(document.activeElement);
    const phrases = sentences.flatMap((s) => s.phrases).filter((phrase) => phrase.words.length);
    this.#buttons = new Map();
    this.root.replaceChildren();
    for (const phrase of phrases) {
      for (const word of phrase.words) {
        this.#buttons.set(word, wordButton(word, () => this.change({ focus: focusAfterClick(word, phrase) })));
      }
      this.root.append(...phrase.words.map((word) => this.#buttons.get(word)), toneArrow(phrase));
    }
    [...this.#buttons.values()][focusedPlace]?.focus({ preventScroll: true });
  }

  /** On a phone the word may be a screen away, so the page follows it. */
  light(ms) {
    for (const [word, button] of this.#buttons) {
      const isSpoken = startOf(word) <= ms && ms < endOf(word);
      if (isSpoken && !button.classList.contains("spoken")) button.scrollIntoView({ block: "nearest" });
      button.classList.toggle("spoken", isSpoken);
    }
  }
}
