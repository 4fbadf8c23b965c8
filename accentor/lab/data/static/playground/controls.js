// Ties each control that has `data-state` to the setting of that name.

import { html } from "../common.js";
import { state } from "./state.js";

const controls = () => [...document.querySelectorAll("[data-state]")];
const propertyOf = (control) =>
  control.tagName === "DETAILS" ? "open" : ({ checkbox: "checked", number: "valueAsNumber" }[control.type] ?? "value");

export function offer(select, names) {
  select.append(...names.map((name) => html("option", {}, name)));
}

/** A menu can show only what it offers. */
export function isOffered(name, value) {
  const menu = controls().find((control) => control.dataset.state === name)?.options;
  return !menu || [...menu].some((option) => option.value === value);
}

export function showState() {
  for (const control of controls()) {
    const [property, value] = [propertyOf(control), state[control.dataset.state]];
    if (control[property] !== value) control[property] = value;
  }
}

export function onControlChange(change) {
  for (const control of controls()) {
    control.addEventListener(control.tagName === "DETAILS" ? "toggle" : "change", () => {
      const [name, value] = [control.dataset.state, control[propertyOf(control)]];
      if (Number.isNaN(value)) showState();
      else if (value !== state[name]) change({ [name]: value });
    });
  }
}
