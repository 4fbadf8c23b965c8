// The last screen: the completion code, and then back to Prolific or on to the next listener.

import { $ } from "../common.js";
import { prolificPid } from "./prolific.js";
import { pressed, show } from "./screens.js";

const REDIRECT_MS = 4000; // long enough to see the code, in case the redirect fails
const LAST_TAP_MS = 1500; // a finger may still be tapping where the last answer was

/** Resolves only when the next listener takes over. The code stays in sight until then. */
export async function finish({ completion_code, redirect }) {
  $("#code").textContent = completion_code;
  $("#returning").hidden = !redirect;
  $("#next-listener").hidden = $("#handing-over").hidden = true;
  show("finished");
  if (redirect) {
    $("#return").href = redirect;
    setTimeout(() => location.assign(redirect), REDIRECT_MS);
  }
  await new Promise((resolve) => prolificPid || setTimeout(resolve, LAST_TAP_MS));
  do {
    [$("#next-listener").hidden, $("#handing-over").hidden] = [false, true];
    await pressed($("#next-listener"));
    [$("#next-listener").hidden, $("#handing-over").hidden] = [true, false];
    $("#keep-code").focus();
  } while ((await pressed($("#keep-code"), $("#hand-over"))) === 0);
}
