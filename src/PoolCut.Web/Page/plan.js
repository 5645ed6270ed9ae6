// "Should we pool?"
import { ask, withOptions } from "./api.js";
import { fillTable, numberColumn, textColumn } from "./dom.js";
import { Plot } from "./plot.js";
import { capital, count, number, percent } from "./show.js";
import { View } from "./view.js";

/** A cost this close to the number of tests differs from it only by rounding. */
const ROUNDING = 1e-9;

const ABOUT_MISSES_OR_BATCH = ["sensitivity", "disease-sensitivity", "min-sensitivity", "batch"];

export class PlanView extends View {
  #choice = new Plot(this.find("#choice"));
  #map = new Plot(this.find("#map"));
  #region = new Plot(this.find("#region"));

  constructor() {
    super("plan", "plan");
    this.find("#print").addEventListener("click", () => window.print());
  }

  async load(options, signal) {
    const plan = await ask("plan", withOptions(options, this.#choice.options), { signal });
    this.showAnswer({ ...plan, headline: `${plan.headline}.` });
    this.#fillDesigns(plan);
    this.#fillDiseases(plan);
    const advised = plan.advised.description;
    this.#choice.show(plan.svg, `The tubes for ${advised}, and each design's tests against the positives it misses.`);

    // The map takes longer than the plan, so the answer does not wait for it. It is measured, so it must be in view.
    this.clearError();
    this.#loadMap(options, signal);
    this.#loadRegion(options, plan.diseases?.length === 2, signal);
  }

  #fillDesigns(plan) {
    const isAdvised = plan.recommendation !== "pool";
    const remark = isAdvised ? "advised" : "";
    const single = { ...plan.individual, outline: "testing one by one", advised: isAdvised, remark };

    // The advised design comes first, and the others keep their order of rounds.
    const rows = [single, ...plan.tradeOffs].sort((a, b) => b.advised - a.advised);

    const hasCosts = rows.some(row => Math.abs(row.value - row.testsPerItem) > ROUNDING);
    const costColumns = hasCosts ? [numberColumn("Cost", row => number(row.value))] : [];
    const columns = [
      textColumn("Design", row => capital(row.outline)),
      ...costColumns,
      numberColumn("Tests per 1,000", row => count(1000 * row.testsPerItem)),
      numberColumn("Rounds", row => count(row.rounds)),
      numberColumn("Positives found", row => percent(row.sensitivity, 4)),
      numberColumn("Pays up to", row => percent(row.advisableUpTo)),
      textColumn("Advice", row => capital(row.remark)),
    ];
    fillTable(this.find("#designs"), columns, rows, rows[0]);
  }

  #fillDiseases({ diseases, individual }) {
    const holder = this.find("#each-disease");
    holder.hidden = !diseases;
    if (!diseases) return;
    const columns = [
      textColumn("Disease", row => row.name),
      numberColumn("Prevalence", row => percent(row.prevalence)),
      numberColumn("Positives found", row => percent(row.sensitivity, 4)),
      numberColumn("One by one", row => percent(row.single.sensitivity, 4)),
      numberColumn("Specificity", row => percent(row.specificity, 4)),
    ];
    const rows = diseases.map((row, index) => ({ ...row, single: individual.diseases[index] }));
    fillTable(holder.querySelector(".table"), columns, rows);
  }

  #loadMap(options, signal) {
    const subject = "the advised design at each prevalence";
    loadPlot(this.#map, this.find("#map-note"), subject, "map", options, signal);
  }

  #loadRegion(options, hasTwoDiseases, signal) {
    const note = this.find("#region-note");
    this.#region.holder.hidden = !hasTwoDiseases;
    note.textContent = "";
    if (!hasTwoDiseases) return;

    // As in the advice, a missed positive must earn nothing.
    const question = withOptions(options, Object.fromEntries(ABOUT_MISSES_OR_BATCH.map(name => [name, null])));
    const subject = "where Dorfman pooling pays for two diseases";
    loadPlot(this.#region, note, subject, "cutpoint", question, signal, "If no test missed a positive: ");
  }
}

/** Shows the plot of a further command, with its summary below. A refusal takes the summary's place. */
async function loadPlot(plot, note, subject, command, options, signal, proviso = "") {
  plot.holder.ariaBusy = true;
  try {
    const { svg, summary } = await ask(command, withOptions(options, plot.options), { signal });
    plot.show(svg, `${capital(subject)}. ${summary}`);
    note.textContent = proviso + summary;
  } catch (error) {
    if (signal.aborted) return;
    plot.holder.hidden = true;
    note.textContent = `There is no plot of ${subject}. ${error.message}`;
  }
  plot.holder.ariaBusy = false;
}
