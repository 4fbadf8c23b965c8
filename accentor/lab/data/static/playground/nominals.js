// A sentence's noun groups: each decision in one plain sentence, with its votes folded away.

import { html } from "../common.js";
import { offer } from "./controls.js";
import { wordsOf } from "./plan.js";
import { sentenceOf } from "./reasons.js";
import { state } from "./state.js";
import { treeAndGrid } from "./tree.js";

function voteTable(votes) {
  const cells = ({ side, weight, rule, meaning }) => [side, weight.toFixed(1), meaning ? `${meaning} (${rule})` : rule];
  const row = (tag, texts) => html("tr", {}, ...texts.map((text) => html(tag, {}, text)));
  const table = html("table", {}, row("th", ["side", "weight", "why"]), ...votes.map((vote) => row("td", cells(vote))));
  return html("details", { class: "votes" }, html("summary", {}, votes.length > 1 ? `${votes.length} votes` : "1 vote"), table);
}

function decision({ tree, strongest, stress, bracketing, overruled, votes }) {
  const item = html("li", {}, html("b", {}, tree), " is strongest on ", html("i", {}, strongest), `: ${stress}.`);
  if (bracketing) item.append(` It is grouped so because ${bracketing}.`);
  if (overruled) item.append(" ", html("span", { class: "overruled" }, sentenceOf(overruled)));
  if (votes.length) item.append(voteTable(votes));
  return item;
}

function readingChooser(ambiguity, words, change) {
  const [start] = words[ambiguity.start].span;
  const onchange = () => change({ readings: { ...state.readings, [start]: select.selectedIndex } });
  const select = html("select", { name: start, onchange });
  offer(select, ambiguity.readings.map((reading) => reading.gloss));
  select.selectedIndex = ambiguity.chosen ?? 0;
  return html("label", { class: "reading" }, "Ambiguous; read it as ", select);
}

export function nominalViews(sentence, change) {
  const words = wordsOf(sentence);
  return [
    ...(sentence.ambiguities ?? []).map((ambiguity) => readingChooser(ambiguity, words, change)),
    ...sentence.nominals.map((nominal) =>
      html("div", { class: "nominal" }, treeAndGrid(nominal, words), html("ul", {}, ...nominal.branches.map(decision))),
    ),
    ...sentence.sequences.map((reason) => html("p", { class: "quiet" }, sentenceOf(reason))),
  ];
}
