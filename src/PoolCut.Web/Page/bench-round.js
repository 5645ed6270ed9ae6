// The choice of a plate, with its tests and the files of its round.
import { button, element, fillTable, textColumn } from "./dom.js";
import { counted } from "./show.js";

/** What was recorded on a void plate must not be read as a result. */
const testColumns = (plate, diseases) => [
  textColumn("Well", test => test.well),
  textColumn("Name", test => test.name),
  textColumn("Samples", test => test.samples.join(", ")),
  ...(diseases?.map(({ disease }) => disease) ?? ["Result"]).map((heading, index) =>
    textColumn(heading, test => plate.void ? "void" : test.results?.[index] ?? test.result ?? "no result")),
];

export class RoundPanel {
  #panel;
  #actions;
  #select;
  #plates = [];
  #diseases;

  /** `actions` has `showPlate(plate)`, and `print(name)` and `download(name)` for a file of the run. */
  constructor(panel, actions) {
    this.#panel = panel;
    this.#actions = actions;
    this.#select = panel.querySelector("select");
    this.#select.addEventListener("input", () => this.#showChosen());
  }

  /** Opens on the first plate that lacks results, or else on the last. */
  show({ rounds, status }) {
    this.#panel.querySelector("h3").textContent = status.finished ? "The plates" : "Prepare the plates";
    this.#diseases = status.diseases;
    this.#plates = rounds.flatMap(({ plates, files }, index) =>
      plates.map(plate => ({ ...plate, files, round: index + 1 })));
    this.#select.replaceChildren(...this.#plates.map(plate => element("option", {}, describe(plate))));
    const due = this.#plates.findIndex(plate => plate.tests.some(test => test.awaited));
    this.#select.selectedIndex = due >= 0 ? due : this.#plates.length - 1;
    this.#showChosen();

    // Retests are few, and are what a technician looks for.
    this.#panel.querySelector("#bench-contents").open = due >= 0 && this.#plates[due].round > 1;
  }

  #showChosen() {
    const plate = this.#plates[this.#select.selectedIndex];
    const sheet = plate.files.find(name => name.endsWith(".html"));
    const print = button(`Print the sheet of round ${plate.round}`, () => this.#actions.print(sheet));
    print.id = "bench-print";
    const downloads = plate.files.map(name => downloadButton(name, this.#actions.download));
    this.#panel.querySelector("#bench-files").replaceChildren(print, ...downloads);

    const tests = counted(plate.tests.length, plate.round > 1 ? "retest" : "test");
    this.#panel.querySelector("#bench-contents summary").textContent = `${tests} on this plate`;
    fillTable(this.#panel.querySelector("#bench-contents .table"), testColumns(plate, this.#diseases), plate.tests);
    this.#actions.showPlate(plate);
  }
}

export function downloadButton(name, download) {
  return Object.assign(button(name, () => download(name)), { className: "download", value: name });
}

function describe(plate) {
  if (plate.void) return `${plate.name}: void`;
  const due = plate.tests.filter(test => test.awaited).length;
  return `${plate.name}: ${due > 0 ? `${counted(due, "result")} due` : "recorded"}`;
}
