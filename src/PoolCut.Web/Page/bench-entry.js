// The form that records results: files, clicked wells, and whether they are a correction.
import { withLists } from "./bench-api.js";
import { FileTray } from "./drop.js";
import { Inputs } from "./inputs.js";
import { PlateMarks } from "./plate-marks.js";
import { counted } from "./show.js";

export class EntryForm extends Inputs {
  #form;
  #tray;
  #marks;
  #correcting;

  constructor(form, record) {
    super(form, "run/record");
    this.#form = form;
    this.#tray = new FileTray(form.querySelector(".drop"), () => {
      this.clearError();
      this.#nameButton();
    });
    this.#marks = new PlateMarks(form.querySelector("#bench-plate"), () => this.#nameButton());
    this.#correcting = form.querySelector("#bench-correcting");
    this.#correcting.addEventListener("input", () => this.#followCorrecting());
    form.querySelector(".main").addEventListener("click", record);
  }

  get hasResults() {
    return this.#tray.files.length + this.#marks.count > 0;
  }

  /** A blank reason is sent too, for the server to refuse. */
  get options() {
    const options = withLists(super.options, this.#form);
    if (this.#correcting.checked) options.set("correct", this.#form.elements.correct.value);
    return options;
  }

  /** Clicked wells go as the table that one could have typed, so the same rules read both. */
  get files() {
    const clicked = this.#marks.count > 0 ? [new File([this.#marks.table], "clicked-wells.csv")] : [];
    return { results: [...this.#tray.files, ...clicked] };
  }

  /** Nothing passes from one step to the next, least of all a correction or a plate's name. */
  clear() {
    this.#form.reset();
    this.#tray.hold([]);
    this.#marks.clear();
    this.#followCorrecting();
  }

  show({ plateRows, plateColumns, status }) {
    this.#form.querySelector("h3").textContent = status.finished ? "Add a control, or correct" : "Enter the results";
    this.#marks.format = { rows: plateRows, columns: plateColumns };
    const diseases = (status.diseases ?? []).map(({ disease }) => disease);
    this.#marks.offer(diseases);
    this.#form.elements.disease.closest("label").hidden = diseases.length === 0;
  }

  showPlate(plate) {
    this.#marks.show(plate);
  }

  #followCorrecting() {
    const isCorrecting = this.#correcting.checked;
    const reason = this.#form.elements.correct;
    reason.disabled = !isCorrecting;
    reason.closest("label").hidden = !isCorrecting;
    this.#marks.unlock(isCorrecting);
  }

  #nameButton() {
    const amounts = [[this.#tray.files.length, "file"], [this.#marks.count, "marked well"]];
    const what = amounts.filter(([amount]) => amount > 0).map(([amount, noun]) => counted(amount, noun)).join(" and ");
    const button = this.#form.querySelector(".main");
    button.disabled = !this.hasResults;
    button.textContent = `Record ${what || "the results"}${this.#correcting.checked ? " as a correction" : ""}`;
  }
}
