// A panel's SSML. Each part of a split one is a whole document, so each has its own box and button.

import { $, html } from "../common.js";

/** Only a secure page has the clipboard, so the text is selected too. */
async function copied(box) {
  box.select();
  try {
    await navigator.clipboard.writeText(box.value);
    return "Copied.";
  } catch {
    return "Selected: press Ctrl+C.";
  }
}

export class SsmlView {
  /** `settled` gives a promise that the page has caught up with what was typed. */
  constructor(root, settled) {
    Object.assign(this, { root, settled });
    this.show(null);
  }

  /** Without an answer there is nothing to copy: an earlier text's SSML must not be handed over.
   *  `shown` has the warnings that the panel gives already. */
  show(answer, problem = "", shown = []) {
    if (answer && answer === this.answer) return;
    this.answer = answer;
    const parts = answer?.parts.length ? answer.parts : [""];
    const split = parts.length > 1 ? `It is too long for one request, so it is in ${parts.length} parts.` : "";
    const losses = answer?.warnings.filter((warning) => !shown.includes(warning)).join("; ");
    $(".losses", this.root).textContent = [problem, split, losses].filter(Boolean).join(" ");
    const list = $(".parts", this.root);
    // The boxes are reused, so that a click on Copy outlasts an answer that arrives during it.
    while (list.children.length > parts.length) list.lastChild.remove();
    while (list.children.length < parts.length) list.append(this.#part());
    parts.forEach((text, n) => {
      const [part, name] = [list.children[n], parts.length > 1 ? ` part ${n + 1}` : ""];
      Object.assign($(".ssml", part), { value: text, ariaLabel: `SSML${name}` });
      Object.assign($(".copy", part), { disabled: !text, textContent: `Copy${name}` });
      $(".copied", part).textContent = "";
    });
  }

  #part() {
    const box = html("textarea", { class: "ssml", rows: 4, readonly: "" });
    const status = html("span", { class: "copied quiet", role: "status" });
    const onclick = async () => {
      await this.settled();
      if (box.isConnected && box.value) status.textContent = await copied(box);
    };
    return html("div", {}, box, html("div", { class: "bar" }, html("button", { class: "copy", onclick }), status));
  }
}
