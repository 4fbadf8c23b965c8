// The playground's requests. A server that has an API key makes the page ask for it.

import { $, stored } from "../common.js";
import { json, sound } from "../network.js";

const KEY_NAME = "accentor/api-key"; // for this tab only, and never in the address
const PLAN_PATIENCE_MS = 30_000;
const VOICE_PATIENCE_MS = 600_000; // a neural voice may have its model to download

let key = stored("sessionStorage", "getItem", KEY_NAME);
let asking;

function askForKey() {
  $("#key-refused").hidden = !key;
  $("#key-form").hidden = false;
  $("#key").focus();
  return new Promise((resolve) => {
    $("#key-form").onsubmit = (event) => {
      event.preventDefault();
      key = $("#key").value.trim();
      stored("sessionStorage", "setItem", KEY_NAME, key);
      $("#key-form").hidden = true;
      $("#key").value = "";
      asking = undefined;
      resolve();
    };
  });
}

async function withKey(request, route, options) {
  for (;;) {
    const tried = key;
    try {
      return await request(`api/${route}`, { ...options, headers: key ? { Authorization: `Bearer ${key}` } : {} });
    } catch (error) {
      if (error.status !== 401) throw error;
      if (tried === key) await (asking ??= askForKey());
    }
  }
}

export const loadOptions = () => withKey(json, "options", { patience: PLAN_PATIENCE_MS });

export const speak = (body, signal) =>
  withKey(sound, "speak", { method: "POST", body, signal, patience: VOICE_PATIENCE_MS });

/** Posts to one route, but not the same thing twice running, unless it failed. */
export function poster(route) {
  let last = {};
  return (body) => {
    const asked = JSON.stringify(body);
    if (asked !== last.asked) {
      const own = { asked, answer: withKey(json, route, { method: "POST", body, patience: PLAN_PATIENCE_MS }) };
      own.answer.catch(() => delete own.asked);
      last = own;
    }
    return last.answer;
  };
}
