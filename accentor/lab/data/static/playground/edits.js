// Carries clicks and chosen readings through an edit of the text, on the words that it left alone.

const TOKEN = /\s*([\p{L}\p{M}\p{N}]+|\S)/guy;
const MOST_CELLS = 4_000_000; // beyond this, a text counts as replaced

/** Offsets are in code points, as a plan's are. */
function tokensOf(text) {
  let end = 0;
  return [...text.matchAll(TOKEN)].map(([whole, token]) => {
    end += [...whole].length;
    return { token, start: end - [...token].length, end };
  });
}

/** The pairs of tokens in a longest common subsequence. */
function commonTokens(a, b) {
  if (a.length * b.length > MOST_CELLS) return [];
  const best = Array.from({ length: a.length + 1 }, () => new Uint16Array(b.length + 1));
  for (let i = a.length - 1; i >= 0; i--) {
    for (let j = b.length - 1; j >= 0; j--) {
      best[i][j] = a[i].token === b[j].token ? best[i + 1][j + 1] + 1 : Math.max(best[i + 1][j], best[i][j + 1]);
    }
  }
  const pairs = [];
  for (let i = 0, j = 0; i < a.length && j < b.length; ) {
    if (a[i].token === b[j].token) pairs.push([a[i++], b[j++]]);
    else if (best[i + 1][j] >= best[i][j + 1]) i++;
    else j++;
  }
  return pairs;
}

/** The same, but what both texts start and end with is paired first: that is all but one edit. */
function keptTokens(before, after) {
  const [a, b] = [tokensOf(before), tokensOf(after)];
  const differs = a.findIndex(({ token }, n) => token !== b[n]?.token);
  const alike = differs < 0 ? a.length : differs;
  const pairs = a.splice(0, alike).map((token, n) => [token, b[n]]);
  b.splice(0, alike);
  while (a.length && a.at(-1).token === b.at(-1)?.token) pairs.push([a.pop(), b.pop()]);
  return [...pairs, ...commonTokens(a, b)];
}

/** The changes to the state that giving it this text makes. */
export function edited({ text: before, focus, readings }, text) {
  const needed = focus.length || Object.keys(readings).length;
  const pairs = needed ? keptTokens(before, text) : [];
  const moved = (offset, keep) => {
    const [old, now] = pairs.find(([{ start, end }]) => start <= offset && offset < end) ?? [];
    return old ? [keep(offset - old.start + now.start)] : [];
  };
  return {
    text,
    focus: focus.flatMap(([start, ...word]) => moved(start, (now) => [now, ...word])),
    readings: Object.fromEntries(Object.entries(readings).flatMap(([start, n]) => moved(+start, (now) => [now, n]))),
  };
}
