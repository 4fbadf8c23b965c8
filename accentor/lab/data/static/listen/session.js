// What this browser remembers of one listener: `key`, `token`, `volumeSet` and an `unsent` answer.

import { stored } from "../common.js";
import { prolificPid } from "./prolific.js";

function randomKey() {
  const bytes = crypto.getRandomValues(new Uint8Array(16));
  return Array.from(bytes, (byte) => byte.toString(16).padStart(2, "0")).join("");
}

export class Session {
  #name;

  constructor(study) {
    this.#name = `accentor/${study.id}/${prolificPid ?? ""}`;
    Object.assign(this, { key: randomKey() }, this.#read());
  }

  get path() {
    return `api/listeners/${this.token}`;
  }

  /** The first release stored the bare token. */
  #read() {
    const text = stored("localStorage", "getItem", this.#name);
    if (!text) return null;
    return text.startsWith("{") ? JSON.parse(text) : { key: text, token: text };
  }

  /** Another tab may have started a new listener, whose record this one must leave alone. */
  #isCurrent() {
    return (this.#read()?.key ?? this.key) === this.key;
  }

  /** Tells whether the changes will outlast a reload. */
  remember(changes = {}) {
    Object.assign(this, changes);
    return this.#isCurrent() && stored("localStorage", "setItem", this.#name, JSON.stringify(this)) !== null;
  }

  forget() {
    if (this.#isCurrent()) stored("localStorage", "removeItem", this.#name);
  }
}
