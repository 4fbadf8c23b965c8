// Plays one clip at a time.

import { $ } from "../common.js";

const player = new Audio();

export function stopPlaying() {
  player.pause();
  $(".playing")?.classList.remove("playing");
}

/** A clip counts as heard only at its end; starting another one cuts it off. */
export function playsOnClick(button, address, onHeard) {
  button.classList.remove("heard");
  button.onclick = () => {
    stopPlaying();
    button.classList.add("playing");
    $("#error").textContent = "";
    player.src = address;
    player.onended = () => {
      button.classList.replace("playing", "heard");
      onHeard();
    };
    player.play().catch((error) => {
      if (error.name !== "AbortError") $("#error").textContent = `Cannot play: ${error.message}`;
    });
  };
}
