// Each sample's result, and the files of them.
import { downloadButton } from "./bench-round.js";
import { fillTable, textColumn } from "./dom.js";
import { count, counted, NOTHING } from "./show.js";

/** The search and the file reach the rest. */
const MOST_ROWS = 30;

/** What needs looking at comes first. */
const ORDER = ["positive", "inconclusive", "invalid", "pending", "negative"];

const BASES = { pool: "a pool", single: "its own test" };

const resultColumns = diseases =>
  diseases?.map(({ disease }, index) => textColumn(disease, call => call.diseases[index].result))
  ?? [textColumn("Result", call => call.result)];

const columns = diseases => [
  textColumn("Sample", call => call.sample),
  ...resultColumns(diseases),
  textColumn("By", call => BASES[call.basis] ?? NOTHING),
  textColumn("Test", call => call.decidedBy ?? NOTHING),
];

export class CallsTable {
  #panel;
  #download;
  #search;
  #calls = [];
  #diseases;

  constructor(panel, download) {
    this.#panel = panel;
    this.#download = download;
    this.#search = panel.querySelector("input");
    this.#search.addEventListener("input", () => this.#fill());
  }

  show({ status, resultFiles }) {
    this.#diseases = status.diseases;
    this.#calls = ORDER.flatMap(result => status.calls.filter(call => call.result === result));
    this.#panel.hidden = status.history.length === 1;
    this.#panel.querySelector("h3").textContent = status.finished ? "Results" : "Results so far";
    const downloads = resultFiles.map(name => downloadButton(name, this.#download));
    this.#panel.querySelector(".actions").replaceChildren(...downloads);
    this.#search.value = "";
    this.#fill();
  }

  #fill() {
    const sought = this.#search.value.trim().toLowerCase();
    const found = this.#calls.filter(call => call.sample.toLowerCase().includes(sought));
    const shown = found.slice(0, MOST_ROWS);
    fillTable(this.#panel.querySelector(".table"), columns(this.#diseases), shown);
    for (const [index, row] of this.#panel.querySelectorAll("tbody tr").entries()) {
      row.dataset.result = shown[index].result;
      shown[index].diseases?.forEach(({ result }, disease) => row.cells[disease + 1].dataset.result = result);
    }

    const share = `Showing ${count(shown.length)} of ${counted(this.#calls.length, "sample")}.`;
    const wording = shown.find(call => call.comment)?.comment;
    this.#panel.querySelector(".hint").textContent = wording ? `${share} A pool's negative reads: ${wording}` : share;
  }
}
