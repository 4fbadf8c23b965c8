// Two panels plan one text under two variants. A change goes to the state, its address, and then the panels.

import { $ } from "../common.js";
import { loadOptions } from "./api.js";
import { isOffered, offer, onControlChange, showState } from "./controls.js";
import { edited } from "./edits.js";
import { Panel } from "./panel.js";
import { play, stop } from "./playback.js";
import { report } from "./problems.js";
import { PLANNING, readAddress, setDefault, state, valuesOf, writeAddress } from "./state.js";

const TYPING_PAUSE_MS = 250;
const NEW_STEP_MS = 2000; // keystrokes closer than this are one step of the browser's history

let options, panels;
let refreshing; // resolves with whether the panels show the text
let typed; // what waits for a pause in the typing
let lastKeystroke = -Infinity;

function checkText() {
  const [whole, untagged] = [state.text, state.text.replace(/<[^<>]*>/g, "")].map((text) => [...text].length);
  if (untagged <= options.most_characters && whole <= options.most_with_tags) return;
  const [has, most, tagged] = [whole, options.most_characters, options.most_with_tags].map((n) => n.toLocaleString("en"));
  throw new Error(
    `the text has ${has} characters, and the playground takes at most ${most}, or ${tagged} if the rest are SSML's tags`,
  );
}

/** The panels keep the last plan, but fade it when it is no longer that of the text. */
function show(answers, problem) {
  report("planning", problem);
  $("#hint").hidden = Boolean(state.text.trim());
  $("#panels").classList.toggle("stale", !answers);
  panels.forEach((panel, n) => (answers ? panel.show(answers[n]) : panel.ssml.show(null)));
  return Boolean(answers);
}

async function load() {
  checkText();
  return state.text.trim() && Promise.all(panels.map((panel, n) => panel.load(panels[1 - n].variant)));
}

function refresh() {
  $("#reset").hidden = !state.focus.length && !Object.keys(state.readings).length;
  const ifLatest = (...outcome) => (own === refreshing ? show(...outcome) : refreshing);
  const own = load().then(ifLatest, (error) => ifLatest(null, error.message));
  refreshing = own;
}

/** Does now what a pause in the typing would have done. */
function settled() {
  if (typed) {
    clearTimeout(typed.timer);
    writeAddress(typed.amends);
    typed = null;
    refresh();
  }
  return refreshing;
}

const heard = () => JSON.stringify([valuesOf(PLANNING), state.voice, panels.map((panel) => panel.variant)]);

function apply(changes) {
  const before = heard();
  Object.assign(state, changes);
  if (heard() !== before) stop();
  for (const source of ["address", "playing"]) report(source);
}

function change(changes) {
  settled();
  apply(changes);
  lastKeystroke = -Infinity;
  writeAddress();
  refresh();
}

function type(event) {
  const isKeystroke = event.data?.length === 1 || event.inputType?.startsWith("deleteContent");
  const amends = typed?.amends ?? (isKeystroke && performance.now() - lastKeystroke < NEW_STEP_MS);
  lastKeystroke = isKeystroke ? performance.now() : -Infinity;
  apply(edited(state, event.target.value));
  clearTimeout(typed?.timer);
  typed = { amends, timer: setTimeout(settled, TYPING_PAUSE_MS) };
}

function followAddress() {
  clearTimeout(typed?.timer);
  [typed, lastKeystroke] = [null, -Infinity];
  stop();
  const refused = readAddress(isOffered);
  report("address", refused.length ? `this server cannot use the link's ${refused.join(" or ")}` : "");
  showState();
  refresh();
}

/** A server that was away may be back, so a plan that failed is asked for again. */
function playPanels(sequence) {
  settled();
  refresh();
  play(sequence, refreshing);
}

async function start() {
  options = await loadOptions();
  panels = ["left", "right"].map((side) => new Panel(side, options, { change, settled }));
  $("#panels").append(...panels.map((panel) => panel.root));
  offer($("#voice"), options.voices);
  offer($("#punctuation"), options.punctuation);
  setDefault("voice", options.voices[0]);
  setDefault("punctuation", options.default_punctuation);
  for (const [name, [min, max]] of Object.entries(options.bounds)) Object.assign($(`#${name}`), { min, max });
  onControlChange(change);
  $("#text").oninput = type;
  $("#reset").onclick = () => change({ focus: [], readings: {} });
  $("#stop").onclick = stop;
  $("#play-both").onclick = () => playPanels(panels);
  for (const panel of panels) panel.part("play").onclick = () => playPanels([panel]);
  $("#legend").open = matchMedia("(min-width: 40rem)").matches;
  addEventListener("popstate", followAddress);
  followAddress();
  $("#workspace").hidden = false;
}

start().catch((error) => ($("#failure").textContent = `Cannot start: ${error.message}. Reload to try again.`));
