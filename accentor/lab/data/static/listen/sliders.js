// A trial that is answered with a slider for each clip. A slider has no value until it is touched.

import { $, html } from "../common.js";
import { enable, pressed } from "./screens.js";

function sliderRow(button, name, onRated) {
  const value = html("span", { class: "value" }, "–");
  const slider = html("input", { type: "range", min: 0, max: 100, class: "unset", "aria-label": `Rating of ${name}` });
  // A tap on the middle, where the slider starts, moves nothing and so sends no input event.
  slider.oninput = slider.onpointerup = () => {
    if (slider.disabled) return;
    slider.classList.remove("unset");
    value.textContent = slider.value;
    onRated();
  };
  return { slider, row: html("div", { class: "slider" }, button, slider, value) };
}

export function sliderForm(study, clipButtons) {
  let heard;
  const next = html("button", { class: "primary next" }, "Next");
  const rows = clipButtons.map((button, place) => sliderRow(button, study.clips[place], () => update(heard)));
  const bands = html("div", { class: "bands quiet" }, ...study.choices.map(({ label }) => html("span", {}, label)));

  function update(nowHeard) {
    heard = nowHeard;
    rows.forEach(({ slider }, place) => (slider.disabled = !heard[place]));
    const unrated = study.clips.filter((_, place) => rows[place]?.slider.classList.contains("unset"));
    enable(next, !heard.includes(false) && !unrated.length);
    $("#status").textContent = heard.includes(false)
      ? "Play each recording to its end, to unlock its slider."
      : unrated.length
        ? `Still to rate: ${unrated.join(", ")}.`
        : "Change any rating that you like, then press Next.";
  }

  $("#answers").replaceChildren(html("div", { class: "slider" }, bands), ...rows.map(({ row }) => row), next);
  return {
    update,
    async answer() {
      await pressed(next);
      return { ratings: rows.map(({ slider }) => slider.valueAsNumber) };
    },
  };
}
