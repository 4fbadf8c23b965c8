// Plays panels one after another, and lights each word as it is said.

import { $ } from "../common.js";
import { speak } from "./api.js";
import { report } from "./problems.js";
import { state } from "./state.js";

const player = new Audio();
let current; // the AbortController of what is being prepared or played

function showStatus(text, waiting = false) {
  $("#playing").textContent = text;
  $("#playing").classList.toggle("waiting", waiting);
  $("#stop").disabled = !text;
}

export function stop() {
  current?.abort();
  player.pause();
  showStatus("");
}

async function playOne(panel, address, signal) {
  let frame;
  const follow = () => {
    panel.light(1000 * player.currentTime);
    frame = requestAnimationFrame(follow);
  };
  try {
    await new Promise((resolve, reject) => {
      player.onended = signal.onabort = resolve;
      player.src = address;
      player.play().catch(reject);
      follow();
    });
  } finally {
    cancelAnimationFrame(frame);
    panel.light(-1);
  }
}

/** `planned` resolves with whether the panels now show the text; what was just typed may still be on its way. */
export async function play(panels, planned) {
  stop();
  const { signal } = (current = new AbortController());
  const sounds = [];
  const prepare = (panel) => {
    sounds.push(speak({ ...panel.request(), voice: state.voice }, signal));
    sounds.at(-1).catch(() => {}); // it is reported when its turn comes
  };
  report("playing");
  showStatus("Preparing the sound…", true);
  try {
    if ((await planned) && !signal.aborted) prepare(panels[0]);
    for (const [n, sound] of sounds.entries()) {
      showStatus("Preparing the sound…", true);
      const address = await sound;
      if (signal.aborted) return;
      if (panels[n + 1]) prepare(panels[n + 1]);
      showStatus(`Playing ${panels[n].variant}`);
      await playOne(panels[n], address, signal);
      if (signal.aborted) return;
    }
  } catch (error) {
    if (!signal.aborted) report("playing", `cannot play: ${error.message}`);
  } finally {
    if (!signal.aborted) stop();
    for (const sound of sounds) sound.then(URL.revokeObjectURL, () => {});
  }
}
