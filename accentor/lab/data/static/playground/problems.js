// The error line. Each source clears only its own message, so success elsewhere hides nothing.

import { $ } from "../common.js";

const problems = new Map();

export function report(source, message = "") {
  problems.set(source, message && message[0].toUpperCase() + message.slice(1).replace(/[^.?]$/, "$&."));
  $("#error").textContent = [...new Set(problems.values())].filter(Boolean).join(" ");
}
