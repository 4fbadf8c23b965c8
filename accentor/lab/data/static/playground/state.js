// All of the page's state, which lives in its address: `#text=Hello&right.variant=flat`.
// To add a setting, give it a default here, and put `data-state="NAME"` on its control.

/** Sent with every request. */
export const PLANNING = {
  text: "Thirteen men paved the City Hall parking lot.",
  focus: [], // [start, text, repeat] for each clicked word
  readings: {}, // the chosen reading of each ambiguity, by the start of its first word
  rate: 1,
  pitch: 0,
  volume: 0,
  punctuation: "none",
};
/** Each panel has its own, and sends them to `api/ssml`. */
export const SSML = { dialect: "w3c", full: false, annotate: false };

const ofPanel = (side, variant) =>
  Object.entries({ variant, why: false, ...SSML }).map(([name, value]) => [`${side}.${name}`, value]);

const defaults = {
  ...PLANNING,
  voice: "",
  ...Object.fromEntries([...ofPanel("left", "default"), ...ofPanel("right", "right-stress")]),
};
const isCount = (n) => Number.isInteger(n) && n >= 0;
const CHECKS = {
  focus: (clicks) => clicks.every(([start, text, n]) => isCount(start) && typeof text === "string" && isCount(n)),
  readings: (chosen) => Object.entries(chosen).every(([start, n]) => isCount(Number(start)) && isCount(n)),
};

export const state = { ...defaults };

/** The values of the settings in one of the tables above. */
export const valuesOf = (table, prefix = "") =>
  Object.fromEntries(Object.keys(table).map((name) => [name, state[prefix + name]]));

export function setDefault(name, value) {
  defaults[name] = value;
}

const encoded = (value) => (typeof value === "string" ? value : JSON.stringify(value));

function decoded(name, text) {
  const value = typeof defaults[name] === "string" ? text : JSON.parse(text);
  if (value.constructor !== defaults[name].constructor || CHECKS[name]?.(value) === false) throw new TypeError(name);
  return value;
}

/** Takes the state from the address, and returns the settings there that cannot be used. */
export function readAddress(isOffered) {
  Object.assign(state, defaults);
  const refused = [];
  for (const [name, text] of new URLSearchParams(location.hash.slice(1))) {
    try {
      const value = decoded(name, text);
      if (!isOffered(name, value)) throw new RangeError(name);
      state[name] = value;
    } catch {
      refused.push(`${name}=${text.slice(0, 40)}`);
    }
  }
  return refused;
}

/** Adds a step to the browser's history, or with `amend` rewrites the last one. */
export function writeAddress(amend) {
  const changed = Object.keys(defaults).filter((name) => encoded(state[name]) !== encoded(defaults[name]));
  const settings = `${new URLSearchParams(changed.map((name) => [name, encoded(state[name])]))}`;
  if (settings === location.hash.slice(1)) return;
  const address = location.pathname + location.search + (settings && `#${settings}`);
  history[amend ? "replaceState" : "pushState"](null, "", address);
}
