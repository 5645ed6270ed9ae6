// The form that starts a run.
import { withOptions } from "./api.js";
import { withLists } from "./bench-api.js";
import { FileTray } from "./drop.js";
import { Inputs } from "./inputs.js";

/** The options that belong to one run, and must not pass to the next. */
const OF_ONE_RUN = ["name", "date"];

/** The options that the samples' own risks replace. */
const OF_ONE_DESIGN = ["prevalence", "procedure", "n"];

export class StartForm extends Inputs {
  #form;
  #tray;

  constructor(form, start) {
    super(form, "run/start");
    this.#form = form;
    this.#tray = new FileTray(form.querySelector(".drop"), () => this.clearError());
    form.querySelector(".main").addEventListener("click", start);
    for (const name of ["procedure", "by-risk"]) {
      form.elements.namedItem(name).addEventListener("input", () => this.#showInputsOfDesign());
    }
    this.#showInputsOfDesign();
  }

  get options() {
    return withLists(super.options, this.#form);
  }

  get files() {
    return { samples: this.#tray.files };
  }

  get settings() {
    return withOptions(super.options, Object.fromEntries(OF_ONE_RUN.map(name => [name, null])));
  }

  restore(state) {
    super.restore(state);
    this.#showInputsOfDesign();
  }

  forgetRun() {
    this.#tray.hold([]);
    for (const name of OF_ONE_RUN) this.#form.elements.namedItem(name).value = "";
  }

  #showInputsOfDesign() {
    const isByRisk = this.#form.elements.namedItem("by-risk").checked;
    for (const name of OF_ONE_DESIGN) this.#form.elements.namedItem(name).disabled = isByRisk;
    for (const label of this.#form.querySelectorAll("[data-for]")) {
      label.hidden = isByRisk || label.dataset.for !== this.#form.elements.procedure.value;
      label.control.disabled = label.hidden;
    }
  }
}
