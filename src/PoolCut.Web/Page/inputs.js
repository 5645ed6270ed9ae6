// A form whose inputs are a command's options: their values, and a refusal beside the one at fault.
import { element } from "./dom.js";
import { declareInputs } from "./form.js";

export class Inputs {
  #form;
  #error;

  constructor(form, command) {
    this.#form = form;
    this.#error = form.querySelector(".error");
    this.#error.id = `${form.closest("[id]").id}-error`;
    declareInputs(form, command);
    form.addEventListener("submit", event => event.preventDefault());
  }

  /** The filled-in inputs, under the names of the command's options. */
  get options() {
    this.#disableReplaced();
    return new URLSearchParams([...new FormData(this.#form)].filter(([, value]) => value.trim() !== ""));
  }

  /** What `state` leaves out becomes blank. */
  restore(state) {
    for (const field of this.#fields) {
      const values = state.getAll(field.name);
      const namesakes = this.#fields.filter(other => other.name === field.name);
      if (field.type === "checkbox") field.checked = values.includes(field.value);
      else field.value = values[namesakes.indexOf(field)] ?? "";
      if (state.has(field.name)) unfold(field);
    }
  }

  clearError() {
    for (const field of this.#fields) {
      field.removeAttribute("aria-invalid");
      field.removeAttribute("aria-errormessage");
    }
    this.#error.hidden = true;
  }

  /** An error that is about no input goes into the form's `.error-place`, or else at its top. */
  showError(error) {
    this.clearError();
    this.#error.hidden = false;

    // Lines after the first point at a place in a formula, so their columns must line up.
    const [cause, ...place] = error.message.split("\n");
    this.#error.replaceChildren(cause);
    if (place.length > 0) this.#error.append(element("pre", {}, place.join("\n")));

    const culprit = this.#fields.find(field => field.name === error.option);
    if (!culprit) {
      (this.#form.querySelector(".error-place") ?? this.#form).prepend(this.#error);
    } else {
      culprit.setAttribute("aria-invalid", true);
      culprit.setAttribute("aria-errormessage", this.#error.id);
      culprit.closest("fieldset").append(this.#error);
      unfold(culprit);
    }
    this.#error.scrollIntoView({ block: "nearest" });
  }

  /** An input with `data-replaces` stands in for another while it is filled. */
  #disableReplaced() {
    for (const field of this.#fields.filter(field => field.dataset.replaces)) {
      this.#form.elements[field.dataset.replaces].disabled = field.value.trim() !== "";
    }
  }

  get #fields() {
    return [...this.#form.elements].filter(field => field.name);
  }
}

function unfold(field) {
  field.closest("details")?.setAttribute("open", "");
}
