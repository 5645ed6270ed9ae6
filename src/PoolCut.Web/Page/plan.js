// "Should we pool?"
import { ask, withOptions } from "./api.js";
import { capital, count, fillTable, number, percent } from "./dom.js";
import { Plot } from "./plot.js";
import { View } from "./view.js";

const DESIGNS_SHOWN = 6;
const HEADLINES = { "Pool": "Yes, pool.", "Do not pool": "No, test one by one." };

export class PlanView extends View {
  command = "plan";
  #map = new Plot(this.find("#map"));

  constructor() {
    super("plan");
    this.find("#print").addEventListener("click", () => window.print());
  }

  async load(options, signal) {
    const plan = await ask("plan", options, { signal });
    const pools = plan.recommendation === "pool";
    const [, verdict, reason] = plan.summary.match(/^(.*?): (.*)$/s);
    this.showAnswer(this.inOwnWords(capital(reason)), plan.warnings, HEADLINES[verdict] ?? `${verdict}.`);

    const single = { ...plan.individual, description: "Testing one by one" };
    const designs = plan.candidates.slice(0, DESIGNS_SHOWN);
    const rows = pools ? [...designs, single].sort((a, b) => a.value - b.value) : [single, ...designs];
    const priced = rows.some(row => Math.abs(row.value - row.testsPerItem) > 1e-9);
    fillTable(this.find("#designs"), [
      ["Design", row => capital(row.description)],
      ...priced ? [["Cost", row => number(row.value), "number"]] : [],
      ["Tests per 1,000", row => count(1000 * row.testsPerItem), "number"],
      ["Rounds", row => count(row.rounds), "number"],
      ["Positives found", row => percent(row.sensitivity, 4), "number"],
      ["Pays up to", row => percent(row.paysUpTo), "number"],
    ], rows, row => row === rows[0]);

    // The map takes longer than the plan, so the answer does not wait for it.
    this.result.classList.remove("refused");
    this.#loadMap(options, signal);
  }

  async #loadMap(options, signal) {
    const [holder, note] = [this.#map.holder, this.find("#map-note")];
    holder.setAttribute("aria-busy", true);
    try {
      const map = await ask("map", withOptions(options, this.#map.options), { signal });
      this.#map.show(map.svg, `The best design at each prevalence. ${map.summary}`);
      note.textContent = this.inOwnWords(map.summary);
    } catch (error) {
      if (signal.aborted) return;
      holder.hidden = true;
      note.textContent = `There is no map of best designs. ${this.inOwnWords(error.message)}`;
    }
    holder.setAttribute("aria-busy", false);
  }
}
