// "Monitor"
import { ask, withOptions } from "./api.js";
import { count, element, fillTable, percent } from "./dom.js";
import { Plot } from "./plot.js";
import { View } from "./view.js";

const MAX_MEGABYTES = 20;
const VERDICTS = { pool: "Pool", individual: "Test one by one", unclear: "Unclear" };

export class MonitorView extends View {
  command = "monitor";
  #plot = new Plot(this.find("#chart"));
  #columns = [...this.find("#columns").elements];

  constructor() {
    super("monitor");
    const [picker, drop] = [this.find("#file"), this.find("#drop")];
    picker.addEventListener("change", () => {
      this.#open(picker.files[0]);
      picker.value = "";
    });
    for (const type of ["dragover", "dragleave", "drop"]) {
      this.section.addEventListener(type, event => {
        event.preventDefault();
        drop.classList.toggle("over", type === "dragover");
        if (type === "drop") this.#open(event.dataTransfer.files[0]);
      });
    }
  }

  restore(state) {
    this.#offer(this.#columns.flatMap(select => state.getAll(select.name)), {});
    super.restore(state);
  }

  async load(options, signal) {
    this.file ??= new File([await (await fetch("example.csv", { signal })).blob()], "a synthetic example");
    this.find("#file-name").textContent = this.file.name;
    if (this.file.size > MAX_MEGABYTES * 2 ** 20) {
      throw new Error(`The file is larger than ${MAX_MEGABYTES} MB, which is the limit here. “poolcut monitor” takes any size.`);
    }

    const upload = { signal, body: this.file };
    const report = await ask("monitor", withOptions(options, this.#plot.options), upload).catch(async error => {
      const sheet = new URLSearchParams(options.has("sheet") ? { sheet: options.get("sheet") } : {});
      const { headers } = await ask("headers", sheet, upload).catch(() => ({ headers: [] }));
      if (!signal.aborted) this.#offer(headers, null);
      throw error;
    });

    this.#offer(report.headers, report.columns);
    const [headline, ...rest] = report.summary.split(". ");
    this.showAnswer(this.inOwnWords(rest.join(". ")), report.warnings, `${headline}.`);
    this.#plot.show(report.svg, `Prevalence over time. ${report.summary}`);
    const periods = new Map(report.periods.map(period => [period.date, period]));
    fillTable(this.find("#changes"), [
      ["From", row => row.date],
      ["Verdict", row => VERDICTS[row.verdict]],
      ["Prevalence", row => percent(row.prevalence), "number"],
      ["95% interval", row => `${percent(row.lower)} to ${percent(row.upper)}`, "number"],
    ], [report.periods[0], ...report.changes.map(change => periods.get(change.date))]);

    const { testsSaved, samples } = report.saving;
    this.find("#saving").textContent = `Following each verdict from the next date on would have ${testsSaved < 0 ? "cost an extra" : "saved about"} `
      + `${count(Math.abs(testsSaved))} tests on ${count(samples)} samples.`;
  }

  #open(file) {
    if (!file) return;
    this.file = file;
    this.#offer([], null);
    for (const select of this.#columns) select.value = "";
    this.refresh();
  }

  /** Lists the headers under each role. The first entry leaves the choice to PoolCut, and shows what it chose. */
  #offer(headers, used) {
    for (const select of this.#columns) {
      const chosen = select.value;
      const detected = chosen || !used ? "Detect" : used[select.name.replace("-column", "")] ?? "Not used";
      const names = [...new Set([...headers, chosen])].filter(Boolean);
      select.replaceChildren(element("option", { value: "" }, detected), ...names.map(name => element("option", { value: name }, name)));
      select.value = chosen;
    }
  }
}
