// One side of the page: the text as one variant plans it.

import { $, html } from "../common.js";
import { poster } from "./api.js";
import { offer } from "./controls.js";
import { nominalViews } from "./nominals.js";
import { annotated } from "./plan.js";
import { differenceItems, overruledItems, reasonRows } from "./reasons.js";
import { SsmlView } from "./ssml.js";
import { PLANNING, SSML, state, valuesOf } from "./state.js";
import { tuneDiagrams, typeKey } from "./tune.js";
import { WordRow } from "./words.js";

export class Panel {
  #post = { plan: poster("plan"), ssml: poster("ssml") };
  #shown;

  constructor(side, options, { change, settled }) {
    Object.assign(this, { side, options, change });
    this.root = $("#panel").content.firstElementChild.cloneNode(true);
    for (const { dataset } of this.root.querySelectorAll("[data-state]")) dataset.state = `${side}.${dataset.state}`;
    offer(this.part("variant"), Object.keys(options.variants));
    offer(this.part("dialect"), options.dialects);
    this.part("types").append(...options.types.map(typeKey));
    this.words = new WordRow(this.part("words"), change);
    this.ssml = new SsmlView(this.root, settled);
  }

  get variant() {
    return state[`${this.side}.variant`];
  }

  part(name) {
    return $(`.${name}`, this.root);
  }

  request() {
    return { ...valuesOf(PLANNING), variant: this.variant };
  }

  /** A fault in the SSML alone leaves the plan worth showing. */
  async load(against) {
    const ssml = this.#post.ssml({ ...this.request(), ...valuesOf(SSML, `${this.side}.`) }).then(
      (answer) => ({ answer }),
      (error) => ({ problem: error.message }),
    );
    return { plan: await this.#post.plan({ ...this.request(), against }), ssml: await ssml };
  }

  show({ plan, ssml }) {
    this.ssml.show(ssml.answer, ssml.problem, plan.warnings);
    if (plan === this.#shown) return;
    this.#shown = plan;
    const sentences = annotated(plan);
    const differences = differenceItems(plan.differences);
    const same = sentences.length && !differences.length ? [html("li", { class: "quiet" }, "Both sides say this alike.")] : [];
    this.part("description").textContent = this.options.variants[this.variant];
    this.part("warnings").textContent = plan.warnings.join(" · ");
    this.words.show(sentences);
    this.part("notes").replaceChildren(...differences, ...same, ...sentences.flatMap(overruledItems));
    const tunes = this.part("tunes");
    tunes.replaceChildren(...sentences.flatMap((s) => tuneDiagrams(s, this.options.types, tunes.clientWidth)));
    this.#showNominals(sentences);
    this.part("reasons").replaceChildren(...sentences.flatMap(reasonRows));
  }

  #showNominals(sentences) {
    const [area, views] = [this.part("nominals"), sentences.flatMap((s) => nominalViews(s, this.change))];
    const focused = area.contains(document.activeElement) && document.activeElement.name;
    area.replaceChildren(...(views.length ? views : [html("p", { class: "quiet" }, "None.")]));
    if (focused) $(`[name="${focused}"]`, area)?.focus();
  }

  light(ms) {
    this.words.light(ms);
  }
}
