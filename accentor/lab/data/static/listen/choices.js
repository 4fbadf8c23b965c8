// A trial that is answered with one button.

import { $, html } from "../common.js";
import { enable, keyedButton, pressed } from "./screens.js";

export function choiceForm(study, clipButtons) {
  const buttons = study.choices.map(({ label }, place) => keyedButton(label, `${place + 1}`));
  const group = { id: "choices", class: "row", role: "group", "aria-labelledby": "question" };
  $("#clips").append(...clipButtons);
  $("#answers").replaceChildren(html("div", { ...group, "data-count": buttons.length }, ...buttons));
  return {
    update(heard) {
      const ready = !heard.includes(false);
      buttons.forEach((button) => enable(button, ready));
      $("#status").textContent = ready ? "You can answer now." : "Play every recording to its end, then answer.";
    },
    answer: async () => ({ response: study.choices[await pressed(...buttons)].value }),
  };
}
