// The screens before the first trial: consent, instructions and the level check.

import { $ } from "../common.js";
import { json, sound } from "../network.js";
import { persist } from "./outage.js";
import { playsOnClick } from "./player.js";
import { idIsUnfilled, linkIds, prolificPid } from "./prolific.js";
import { enable, notify, pressed, show } from "./screens.js";

export async function loadStudy() {
  const study = await persist(() => json("api/study"));
  document.title = $("#title").textContent = study.title;
  // The server made these two from the researcher's Markdown, with HTML switched off.
  $("#consent-text").innerHTML = study.consent;
  $("#instructions-text").innerHTML = study.instructions;
  $("#question").textContent = study.question;
  return study;
}

/** Resolves once the listener agrees. Until then nothing is stored, here or on the server. */
export async function askConsent() {
  $("#unfilled").hidden = !idIsUnfilled;
  $("#return-submission").hidden = !prolificPid;
  for (;;) {
    show("consent");
    if ((await pressed($("#agree"), $("#decline"))) === 0) return;
    show("declined");
    await pressed($("#reconsider"));
  }
}

/** Tells whether the listener has joined: the consent text may have changed since it was shown. */
export async function join(study, session) {
  session.remember(); // the key first, so that a lost reply cannot make a second listener
  const body = { ...linkIds, key: session.key, consent_version: study.consent_version };
  const unlessOutdated = (error) => (error.status === 409 ? null : Promise.reject(error));
  const joined = await persist(() => json("api/listeners", { method: "POST", body }).catch(unlessOutdated));
  if (joined) session.remember(joined);
  else notify("The consent text has just been changed. Please read it again.");
  return Boolean(joined);
}

export async function prepare(session) {
  show("instructions");
  await pressed($("#understood"));
  const sample = await persist(() => sound("api/level"));
  enable($("#level-set"), false);
  playsOnClick($("#play-level"), sample, () => enable($("#level-set"), true));
  show("level");
  await pressed($("#level-set"));
  session.remember({ volumeSet: true });
}
