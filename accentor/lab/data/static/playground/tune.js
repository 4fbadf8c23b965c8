// Draws a sentence's tune over its syllables.

import { html, svg } from "../common.js";
import { label, scrolling } from "./drawing.js";
import { endOf, lengthOf, startOf, wordsOf } from "./plan.js";

const TUNE = { margin: 30, end: 12, pxPerMs: 0.2, leastWidth: 360, scale: 0.9, squeeze: 1.15, pitchHeight: 104, band: 34, height: 168 };

const pitchOf = (words) =>
  words.flatMap(({ syllables }) =>
    syllables.flatMap((s) => s.pitch.map(([part, st]) => [s.start_ms + part * lengthOf(s), st])),
  );

function syllableBlock(syllable, x, types) {
  const left = x(syllable.start_ms);
  const width = x(syllable.start_ms + lengthOf(syllable)) - left;
  const top = TUNE.pitchHeight + 6;
  const { name, colour } = types[syllable.type - 1];
  const ink = [1, 4].includes(syllable.type) ? "on-dark" : "";
  return svg(
    "g",
    {},
    svg("title", {}, `Type ${name}; ${lengthOf(syllable)} ms`),
    svg("rect", { x: left, y: top, width, height: TUNE.band, fill: colour, stroke: "#fff" }),
    label(left + width / 2, top + 15, syllable.type, `type ${ink}`),
    label(left + width / 2, top + 28, width > 19 ? lengthOf(syllable) : "", `small ${ink}`),
  );
}

/** The sentence's words in even rows that about fit this width, so that none is left alone on the last. */
function rowsOf(sentence, width) {
  const words = wordsOf(sentence);
  const [start, length] = [startOf(words[0]), endOf(words.at(-1)) - startOf(words[0])];
  const count = Math.ceil((length * TUNE.pxPerMs) / (TUNE.squeeze * (width - TUNE.margin - TUNE.end)));
  const rows = [];
  for (const word of words) {
    const middle = (startOf(word) + endOf(word)) / 2 - start;
    (rows[Math.floor((middle / length) * count)] ??= []).push(word);
  }
  return rows.filter(Boolean);
}

export function tuneDiagrams(sentence, types, room) {
  const width = Math.max(TUNE.leastWidth, room / TUNE.scale);
  return rowsOf(sentence, width).map((words) => tuneRow(sentence, words, types, width));
}

function tuneRow(sentence, words, types, leastWidth) {
  const start = startOf(words[0]);
  const x = (ms) => TUNE.margin + (ms - start) * TUNE.pxPerMs;
  const levels = pitchOf(wordsOf(sentence)).map(([, st]) => st);
  const [low, high] = [Math.min(-5, ...levels), Math.max(10, ...levels)];
  const y = (st) => 4 + ((high - st) / (high - low)) * (TUNE.pitchHeight - 4);
  const width = Math.max(leastWidth, x(endOf(words.at(-1))) + TUNE.end);
  const step = 4 * Math.ceil((high - low) / 24);
  const ticks = [];
  for (let st = Math.floor(high / step) * step; st >= low; st -= step) ticks.push(st);
  const name = `The tune of: ${words.map((word) => word.text).join(" ")}`;
  const figure = svg(
    "svg",
    { viewBox: `0 0 ${width} ${TUNE.height}`, role: "img", "aria-label": name },
    ...ticks.flatMap((st) => [
      svg("line", { x1: TUNE.margin, x2: width, y1: y(st), y2: y(st), class: "rule" }),
      label(13, y(st) + 3, st === ticks[0] ? `${st} st` : st, "small"),
    ]),
    ...sentence.phrases.map((phrase) => {
      const points = pitchOf(phrase.words.filter((word) => words.includes(word)));
      return svg("polyline", { class: "pitch", points: points.map(([ms, st]) => [x(ms), y(st)]).join(" ") });
    }),
    ...words.flatMap((word) => word.syllables.map((syllable) => syllableBlock(syllable, x, types))),
    ...words.map((word) => {
      const spelling = label(x((startOf(word) + endOf(word)) / 2), TUNE.height - 8, word.text);
      spelling.setAttribute("font-size", 13);
      if (word.accent === "major") spelling.classList.add("strong");
      return spelling;
    }),
  );
  figure.style.minWidth = `${0.66 * width}px`;
  return scrolling(figure);
}

export function typeKey({ name, colour }) {
  const swatch = svg("svg", { width: 10, height: 10 }, svg("rect", { width: 10, height: 10, fill: colour }));
  return html("li", {}, swatch, name);
}
