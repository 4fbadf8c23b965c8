// One trial: loads its clips, takes the listener's answer, and sends it.

import { $ } from "../common.js";
import { json, sound } from "../network.js";
import { choiceForm } from "./choices.js";
import { persist } from "./outage.js";
import { playsOnClick, stopPlaying } from "./player.js";
import { dropShortcuts, keyedButton, notify, show } from "./screens.js";
import { sliderForm } from "./sliders.js";

function showProgress({ position, total, practice, text }) {
  const [kind, done, count] =
    position < practice ? ["Practice", position, practice] : ["Trial", position - practice, total - practice];
  $("#counter").textContent = `${kind} ${done + 1} of ${count}`;
  Object.assign($("#progress"), { max: count, value: done });
  $("#sentence").textContent = text;
}

/** The rated clips, and after them the reference, if there is one. */
function clipsOf(study, progress) {
  const rated = study.clips
    .slice(0, progress.clips)
    .map((name, place) => ({ name, key: name.length === 1 ? name : "P", route: `clips/${place}` }));
  return progress.reference ? [...rated, { name: "the reference", key: "R", route: "reference" }] : rated;
}

export async function judge(study, session, progress) {
  const clips = clipsOf(study, progress);
  const load = ({ route }) => sound(`${session.path}/trials/${progress.position}/${route}`);
  const addresses = await persist(() => Promise.all(clips.map(load)), {
    working: "Loading…",
    safe: "Your answers so far are saved.",
  });
  const buttons = clips.map(({ name, key }) => keyedButton(`Play ${name}`, key));
  const plays = clips.map(() => 0);
  $("#clips").replaceChildren(...buttons.slice(progress.clips));
  const form = (study.sliders ? sliderForm : choiceForm)(study, buttons.slice(0, progress.clips));
  const update = () => form.update(plays.map(Boolean));
  buttons.forEach((button, place) =>
    playsOnClick(button, addresses[place], () => {
      plays[place] += 1;
      update();
    }),
  );
  update();
  showProgress(progress);
  show("trial");

  const started = performance.now();
  const answer = await form.answer();
  stopPlaying();
  dropShortcuts();
  for (const control of document.querySelectorAll("#trial :is(button, input)")) control.disabled = true;
  addresses.forEach((address) => URL.revokeObjectURL(address));
  return { ...answer, plays: plays.slice(0, progress.clips), response_ms: Math.round(performance.now() - started) };
}

/** The answer stays in the browser until the server has it. Resolves with the listener's progress. */
export async function send(session, unsent) {
  const outlastsReload = session.remember({ unsent });
  const put = () => json(`${session.path}/trials/${unsent.position}`, { method: "PUT", body: unsent.judgement });
  const progress = await persist(put, {
    working: "Saving your answer…",
    safe: outlastsReload
      ? "This browser keeps your last answer until it can be sent."
      : "Your last answer is not saved yet, so please do not close or reload this page.",
  });
  session.remember({ unsent: null });
  if (progress.already_answered) {
    notify("You had already answered that trial in another tab or browser, and your first answer stands.");
  }
  return progress;
}
