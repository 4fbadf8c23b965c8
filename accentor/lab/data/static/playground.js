// Two panels plan one text under two variants. Clicked words are emphasised in both.

import { $, html, svg } from "./common.js";
import { json as ask, sound as load } from "./network.js";
const json = (path, method, body) => ask(path, { method, body });
const sound = (path, method, body) => load(path, { method, body, patience: 120_000 });
import { endOf, nominalDiagram, startOf, tuneDiagrams, wordsOf } from "./diagrams.js";

const ARROWS = { fall: "↘", rise: "↗", continue: "→" };
const TYPING_PAUSE_MS = 250;

const player = new Audio();
const panels = [];
let options;
let focus = []; // [start, word] for each clicked word
let readings = {}; // the chosen reading of each ambiguity, by the start of its first word
let playing = 0; // counts requests to play, so that a new one ends the one before

const focusOf = (word) => [word.span[0], word.text];
const isWord = ([start, text], word) => start === word.span[0] && text === word.text;
const choices = (names) => names.map((name) => html("option", {}, name));

/** Wraps an event handler so that its failure shows in the page. */
const reporting = (action) => async () => {
  $("#error").textContent = "";
  await action().catch((error) => ($("#error").textContent = error.message));
};

function moveAccent(word, phrase) {
  const wasFocused = focus.some((entry) => isWord(entry, word));
  focus = focus.filter((entry) => !phrase.words.some((other) => isWord(entry, other)));
  if (!wasFocused) focus.push(focusOf(word));
  return refresh();
}

/** A column of the grid: every syllable, then stress, then an accent, then the major accent. */
function syllableColumn(syllable, ipa) {
  const height = { major: 4, minor: 3 }[syllable.accent] ?? ([2, 4].includes(syllable.type) ? 2 : 1);
  const ticks = html("span", { class: "ticks" }, Array(height).fill("×").join("\n"));
  return html("span", {}, ticks, ipa);
}

function readingChooser(ambiguity, words) {
  const [start] = words[ambiguity.start].span;
  const onchange = reporting(() => {
    readings[start] = select.selectedIndex;
    return refresh();
  });
  const select = html("select", { name: start, onchange }, ...choices(ambiguity.readings.map((r) => r.gloss)));
  select.selectedIndex = ambiguity.chosen ?? 0;
  return html("label", { class: "reading" }, "Ambiguous; read it as ", select);
}

class Panel {
  constructor(variant) {
    this.root = $("#panel").content.firstElementChild.cloneNode(true);
    this.buttons = new Map(); // by word
    this.turns = { plan: 0, ssml: 0 };
    this.part("variant").append(...choices(Object.keys(options.variants)));
    this.part("variant").value = variant;
    this.part("dialect").append(...choices(options.dialects));
    this.part("variant").onchange = reporting(refresh);
    this.part("dialect").onchange = this.part("full").onchange = reporting(() => this.loadSsml());
    this.part("play").onclick = reporting(() => play([this]));
    this.part("copy").onclick = reporting(() => this.copy());
  }

  part(name) {
    return $(`.${name}`, this.root);
  }

  request(more = {}) {
    return { text: $("#text").value, variant: this.part("variant").value, focus, readings, ...more };
  }

  /** The answer, or null if a later request to the same route has overtaken it. */
  async latest(route, more) {
    const turn = ++this.turns[route];
    const answer = await json(`api/${route}`, "POST", this.request(more)).catch((error) => {
      if (turn === this.turns[route]) throw error;
    });
    return turn === this.turns[route] ? answer : null;
  }

  async loadPlan() {
    const answer = await this.latest("plan");
    if (!answer) return;
    showStale(false);
    const sentences = answer.plan.sentences.filter((sentence) => wordsOf(sentence).length);
    this.part("description").textContent = options.variants[this.part("variant").value];
    this.part("warnings").textContent = answer.warnings.join("; ");
    this.showWords(sentences, answer.ipa);
    this.part("tunes").replaceChildren(...sentences.flatMap((s) => tuneDiagrams(s, options.types)));
    this.showNominals(sentences);
    this.showReasons(sentences.flatMap(wordsOf));
  }

  showWords(sentences, ipa) {
    const focusedPlace = [...this.buttons.values()].indexOf(document.activeElement);
    this.buttons = new Map();
    const phrases = sentences.flatMap((s) => s.phrases).filter((phrase) => phrase.words.length);
    this.part("words").replaceChildren(
      ...phrases.flatMap((phrase) => [
        ...phrase.words.map((word) => this.wordButton(word, phrase, ipa[this.buttons.size])),
        html("span", { class: "tone", role: "img", "aria-label": phrase.tone }, ARROWS[phrase.tone]),
      ]),
    );
    [...this.buttons.values()][focusedPlace]?.focus();
  }

  wordButton(word, phrase, ipa) {
    const button = html(
      "button",
      {
        class: `word ${word.accent}`,
        title: word.why.join(", "),
        "aria-label": `${word.text}, ${word.accent === "none" ? "no" : word.accent} accent`,
        "aria-pressed": focus.some((entry) => isWord(entry, word)),
        onclick: reporting(() => moveAccent(word, phrase)),
      },
      html("span", { class: "syllables" }, ...word.syllables.map((s, n) => syllableColumn(s, ipa[n]))),
      html("span", { class: "spelling" }, word.text),
    );
    this.buttons.set(word, button);
    return button;
  }

  showNominals(sentences) {
    const parts = sentences.flatMap((sentence) => [
      ...sentence.nominals.map((nominal) => nominalDiagram(nominal, wordsOf(sentence))),
      ...(sentence.ambiguities ?? []).map((ambiguity) => readingChooser(ambiguity, wordsOf(sentence))),
    ]);
    const focused = this.part("nominals").contains(document.activeElement) && document.activeElement.name;
    this.part("nominals").replaceChildren(...(parts.length ? parts : [html("p", { class: "quiet" }, "None.")]));
    if (focused) $(`[name="${focused}"]`, this.root)?.focus();
  }

  showReasons(words) {
    const cells = (word) => [word.text, word.pos, word.accent, word.why.join(", ")];
    const row = (word) => html("tr", {}, ...cells(word).map((cell) => html("td", {}, cell)));
    this.part("reasons").replaceChildren(...words.map(row));
  }

  async loadSsml() {
    const more = { dialect: this.part("dialect").value, full: this.part("full").checked };
    const answer = await this.latest("ssml", more);
    if (!answer) return;
    this.part("ssml").value = answer.parts.join("\n");
    this.part("losses").textContent = answer.warnings.join("; ");
    this.part("copied").textContent = "";
  }

  /** Only a secure page has the clipboard, so the text is selected too. */
  async copy() {
    this.part("ssml").select();
    await navigator.clipboard?.writeText(this.part("ssml").value);
    this.part("copied").textContent = navigator.clipboard ? "Copied." : "Selected: press Ctrl+C.";
  }

  highlight(ms) {
    for (const [word, button] of this.buttons) {
      button.classList.toggle("spoken", startOf(word) <= ms && ms < endOf(word));
    }
  }
}

function shadeDifferences() {
  const sounds = (word) => JSON.stringify(word.syllables.map((s) => [s.phones, s.stress, s.accent]));
  panels.forEach((panel, n) => {
    const others = [...panels[1 - n].buttons.keys()].map(sounds);
    [...panel.buttons].forEach(([word, button], place) => {
      button.classList.toggle("differs", sounds(word) !== others[place]);
    });
  });
}

async function refresh() {
  $("#reset").hidden = !focus.length;
  stopPlaying();
  if (!$("#text").value.trim()) return showStale(true);
  await Promise.all(panels.flatMap((panel) => [panel.loadPlan(), panel.loadSsml()])).catch((error) => {
    showStale(true);
    throw error;
  });
  shadeDifferences();
}

/** The panels keep the last plan, but fade it when it is no longer that of the text. */
function showStale(stale) {
  $("#panels").classList.toggle("stale", stale);
}

function stopPlaying() {
  player.pause();
  return ++playing;
}

async function play(sequence) {
  const turn = stopPlaying();
  const load = (panel) => sound("api/speak", "POST", panel.request({ voice: $("#voice").value }));
  const addresses = await Promise.all(sequence.map(load));
  for (const [n, panel] of sequence.entries()) {
    if (turn !== playing) break;
    player.src = addresses[n];
    await player.play().catch((error) => error.name === "AbortError" || Promise.reject(error));
    while (turn === playing && !player.ended) {
      panel.highlight(1000 * player.currentTime);
      await new Promise(requestAnimationFrame);
    }
    panel.highlight(-1);
  }
  addresses.forEach((address) => URL.revokeObjectURL(address));
}

function legendEntry({ name, colour }) {
  const swatch = svg("svg", { width: 12, height: 12 }, svg("rect", { width: 12, height: 12, fill: colour }));
  return html("li", {}, swatch, name);
}

async function start() {
  options = await json("api/options");
  panels.push(new Panel("default"), new Panel("right-stress"));
  $("#panels").append(...panels.map((panel) => panel.root));
  $("#voice").append(...choices(options.voices));
  $("#legend").append(...options.types.map(legendEntry));
  $("#text").maxLength = options.most_characters;
  let typing;
  $("#text").oninput = () => {
    [focus, readings] = [[], {}];
    clearTimeout(typing);
    typing = setTimeout(reporting(refresh), TYPING_PAUSE_MS);
  };
  $("#play-both").onclick = reporting(() => play(panels));
  $("#reset").onclick = reporting(() => {
    focus = [];
    return refresh();
  });
  await refresh();
}

reporting(start)();
