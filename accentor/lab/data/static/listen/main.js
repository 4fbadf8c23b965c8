// Takes a listener from consent to the completion code. The server knows where each one is.

import { $ } from "../common.js";
import { json } from "../network.js";
import { finish } from "./ending.js";
import { isForgotten, persist } from "./outage.js";
import { isSamePerson, stopWatching, watchForAbsence } from "./presence.js";
import { notify, pressed, show } from "./screens.js";
import { Session } from "./session.js";
import { judge, send } from "./trial.js";
import { askConsent, join, loadStudy, prepare } from "./welcome.js";

const isFinished = (progress) => "completion_code" in progress;
const progressOf = (session) => persist(() => json(session.path));

async function resume(session) {
  if (!session.unsent) return progressOf(session);
  const progress = await send(session, session.unsent);
  if (!progress.already_answered) notify("Your last answer had not been confirmed. It is saved now.");
  return progress;
}

async function takeTest(study, session, progress) {
  watchForAbsence(() => {
    session.forget();
    location.reload();
  });
  if (!session.volumeSet && !isFinished(progress)) await prepare(session);
  while (!isFinished(progress)) {
    if (progress.position === progress.practice) {
      show("ready");
      await pressed($("#begin"));
    }
    const judgement = await judge(study, session, progress);
    progress = await send(session, { position: progress.position, judgement });
  }
  stopWatching();
  await finish(progress);
}

/** Returns when the page should start from the top. */
async function visit(study) {
  let session = new Session(study);
  const agreesNow = !session.token;
  if (agreesNow) {
    await askConsent();
    session = new Session(study); // another tab may have agreed meanwhile
  }
  const isNew = !session.token;
  if (isNew && !(await join(study, session))) return;
  try {
    const progress = await resume(session);
    const needsAsking = !isNew && !isFinished(progress) && !(agreesNow && progress.position === 0);
    if (!needsAsking || (await isSamePerson())) await takeTest(study, session, progress);
  } catch (error) {
    if (!isForgotten(error)) throw error;
    stopWatching();
    notify("The researcher has reset this study, so your earlier answers are gone. Please start again.");
  }
  session.forget();
}

for (;;) await visit(await loadStudy());
