// What the three views share: inputs kept in the URL, one live request, errors in place, and downloads.
import { call, superseding, withOptions } from "./api.js";
import { element, fillList } from "./dom.js";

const TYPING_PAUSE = 250;

/** A subclass gives `command` and `async load(options, signal)`. */
export class View {
  #nextSignal = superseding();
  #timer;

  constructor(name) {
    this.name = name;
    this.section = document.getElementById(name);
    [this.form, this.result, this.error] = ["form", ".result", ".error"].map(selector => this.find(selector));
    this.error.id = `${name}-error`;
    this.form.addEventListener("submit", event => event.preventDefault());
    this.form.addEventListener("input", event => event.target.name && this.#changed());
    for (const button of this.section.querySelectorAll("[data-download]")) {
      button.addEventListener("click", () => this.#download(button.dataset.download).catch(error => this.#showError(error)));
    }
  }

  find(selector) {
    return this.section.querySelector(selector);
  }

  /** The filled-in inputs, under the names of the command's options. */
  get options() {
    return new URLSearchParams([...new FormData(this.form)].filter(([, value]) => value.trim() !== ""));
  }

  /** What the URL keeps. */
  get state() {
    return this.options;
  }

  /** A URL with inputs replaces the worked example whole: what it leaves out is blank. */
  restore(state) {
    for (const field of [...this.form.elements].filter(field => field.name)) {
      if (field.type === "checkbox") field.checked = state.getAll(field.name).includes(field.value);
      else field.value = state.get(field.name) ?? "";
      if (state.has(field.name)) field.closest("details")?.setAttribute("open", "");
    }
  }

  get url() {
    return `?${new URLSearchParams([["view", this.name], ...this.state])}`;
  }

  remember() {
    if (!this.section.hidden) history.replaceState(null, "", this.url);
  }

  async refresh() {
    const signal = this.#nextSignal();
    this.result.setAttribute("aria-busy", true);
    this.remember();
    try {
      await this.load(this.options, signal);
      if (!signal.aborted) this.#showError(null);
    } catch (error) {
      if (!signal.aborted) this.#showError(error);
    }
    if (!signal.aborted) this.result.setAttribute("aria-busy", false);
  }

  showAnswer(sentence, warnings, headline) {
    this.find(".answer p").textContent = sentence;
    if (headline) this.find(".answer h2").textContent = headline;
    fillList(this.find(".warnings"), warnings.map(warning => this.inOwnWords(warning)));
  }

  /** The server speaks of options such as --max-pool; the page names their inputs instead. */
  inOwnWords(sentence) {
    return sentence.replace(/--([a-z-]+)/g, (option, name) => {
      const label = this.#field(name)?.closest("label")?.firstChild.textContent.trim();
      return label ? `“${label}”` : option;
    });
  }

  /** The input that an error is about, if it can be told. */
  culprit(message) {
    return this.#field(message.match(/--([a-z-]+)/)?.[1]);
  }

  #field(name) {
    return [...this.form.elements].find(field => name && field.name === name);
  }

  #changed() {
    this.#nextSignal();
    this.result.setAttribute("aria-busy", true);
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => this.refresh(), TYPING_PAUSE);
  }

  #showError(error) {
    for (const field of this.form.querySelectorAll("[aria-invalid]")) {
      field.removeAttribute("aria-invalid");
      field.removeAttribute("aria-errormessage");
    }
    this.error.hidden = !error;
    this.result.classList.toggle("refused", Boolean(error));
    if (!error) return;

    const [cause, ...place] = error.message.split("\n");
    const field = this.culprit(error.message);
    this.error.replaceChildren(this.inOwnWords(cause), ...place.length ? [element("pre", {}, place.join("\n"))] : []);
    field?.setAttribute("aria-invalid", true);
    field?.setAttribute("aria-errormessage", this.error.id);
    field?.closest("details")?.setAttribute("open", "");
    if (field) field.closest("fieldset").append(this.error);
    else this.form.prepend(this.error);
  }

  async #download(format) {
    const response = await call(this.command, withOptions(this.options, { format }), { body: this.file });
    const link = element("a", { href: URL.createObjectURL(await response.blob()), download: `poolcut-${this.command}.${format}` });
    link.click();
    setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
  }
}
