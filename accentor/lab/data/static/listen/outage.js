// Repeats a failed request at the listener's word, so that no answer is lost.

import { $ } from "../common.js";
import { pressed } from "./screens.js";

/** The server no longer has this listener, or this trial: a pilot was discarded, say. */
export const isForgotten = (error) => error.status === 404 && /^no such (listener|trial)/.test(error.message);

/** `working` is shown during each attempt, and `safe` after a failure. */
export async function persist(attempt, { working = "", safe = "Nothing that you did is lost." } = {}) {
  for (;;) {
    $("#status").textContent = working;
    try {
      return await attempt();
    } catch (error) {
      if (isForgotten(error)) throw error;
      $("#error").textContent = `Something went wrong: ${error.message}. ${safe}`;
    } finally {
      $("#status").textContent = "";
    }
    $("#retry").hidden = false;
    $("#retry").focus();
    await pressed($("#retry"));
    $("#error").textContent = "";
    $("#retry").hidden = true;
  }
}
