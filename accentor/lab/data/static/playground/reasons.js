// The plan's reasons in words: what differs from the other panel, what was overruled, and every word's story.

import { html } from "../common.js";
import { wordsOf } from "./plan.js";

export const sentenceOf = (text) => `${text[0].toUpperCase()}${text.slice(1)}.`;

const item = (kind, subject, rest) => html("li", { class: kind }, html("b", {}, subject), rest);

export const differenceItems = (differences) =>
  differences.map(({ subject, outcome, reason }) => item("", subject, ` ${outcome}${reason && `: ${reason}`}.`));

export function overruledItems(sentence) {
  const notes = [
    ...wordsOf(sentence).map((word) => [word.text, word.reasons.overruled]),
    ...sentence.nominals.flatMap(({ branches }) => branches.map(({ tree, overruled }) => [tree, overruled])),
    ...sentence.phrases.map(({ words, reasons }) => [words.at(-1)?.text ?? "", reasons.overruled]),
  ];
  return notes.filter(([, note]) => note).map(([subject, note]) => item("overruled", subject, `: ${note}.`));
}

function row(name, accent, reasons) {
  const lines = reasons.filter(([, text]) => text).map(([topic, text]) => html("div", {}, html("i", {}, topic), ` ${text}`));
  return html("tr", {}, html("td", {}, ...name), html("td", {}, accent), html("td", {}, ...lines));
}

const wordRow = ({ text, pos, accent, reasons }) =>
  row([text, html("div", { class: "quiet" }, pos)], accent, [
    ["Accent:", reasons.accent],
    ["Overruled:", reasons.overruled],
    ["Reading:", reasons.reading],
    ["Sounds:", reasons.pronunciation],
  ]);

const endRow = ({ tone, pause_ms, reasons }) =>
  row([`(${pause_ms} ms)`], tone, [
    ["Break:", reasons.break],
    ["Tone:", reasons.tone],
    ["Overruled:", reasons.overruled],
  ]);

export const reasonRows = (sentence) =>
  sentence.phrases.flatMap((phrase) => (phrase.words.length ? [...phrase.words.map(wordRow), endRow(phrase)] : []));
