// "Cut-point explorer"
import { ask, superseding, withOptions } from "./api.js";
import { fillList, fillTable, number } from "./dom.js";
import { Plot } from "./plot.js";
import { View } from "./view.js";

const SIGNS = { given: "•", proved: "✓", "proved-on-range": "◐", estimated: "≈", refuted: "✗", undecided: "?" };
const status = word => `${SIGNS[word]}\u00a0${word.replaceAll("-", " ")}`;
const nameOf = curve => curve.procedure === "formula" ? "Your formula" : curve.title;

export class ExplorerView extends View {
  command = "curve";
  #plot = new Plot(this.find("#diagram"));
  #slider = this.find("#level");
  #nextSignal = superseding();
  #p = Number(this.#slider.value);
  #shown = { curves: [] };

  constructor() {
    super("explorer");
    this.#slider.addEventListener("input", () => this.#moveTo(this.#snapped(Number(this.#slider.value))));
    this.#slider.addEventListener("change", () => this.remember());
    this.find("#merge").addEventListener("click", () => {
      this.#slider.value = this.#cutPoints[0];
      this.#moveTo(this.#cutPoints[0]);
      this.remember();
    });
  }

  get state() {
    return withOptions(this.options, { p: this.#p });
  }

  restore(state) {
    super.restore(state);
    if (Number(state.get("p")) > 0) this.#p = Number(state.get("p"));
  }

  culprit(message) {
    const formula = this.form.elements.formula;
    return formula.value && (message.includes("\n") || message.startsWith("The formula")) ? formula : super.culprit(message);
  }

  async load(options, signal) {
    this.#nextSignal();
    if (!options.has("procedure") && !options.has("formula")) throw new Error("Tick a procedure, or type a formula.");
    const { curves, points, svg, warnings } = await ask("curve", withOptions(options, this.#plot.options), { signal });
    const summary = curves.map(curve => curve.summary).join(" ");
    this.#shown = { curves, options };
    this.showAnswer(summary, warnings);
    this.#plot.show(svg, `Bifurcation diagram. ${summary}`, points.map(point => ({
      x: point.n,
      y: point.p,
      label: [curves.length > 1 && point.procedure, `n = ${number(point.n)}`, `p = ${number(point.p)}`, point.stability].filter(Boolean).join(", "),
    })));
    this.#fillTables(curves);

    const step = 10 ** Math.floor(Math.log10(this.#plot.maxY / 400));
    Object.assign(this.#slider, { min: step, step, max: Math.min(Math.floor(this.#plot.maxY / step) * step, 1 - step) });
    this.#slider.value = this.#p;
    this.find("#merge").hidden = this.#cutPoints.length === 0;
    await this.#moveTo(this.#p <= this.#slider.max ? this.#p : Number(this.#slider.value));
  }

  get #cutPoints() {
    return this.#shown.curves.map(curve => (curve.continuous ?? curve.discrete)?.value).filter(Boolean);
  }

  /** The step nearest a cut-point lands on it exactly, so that the fixed points are seen to merge. */
  #snapped(p) {
    return this.#cutPoints.find(cutPoint => Math.abs(cutPoint - p) <= this.#slider.step / 2) ?? p;
  }

  #fillTables(curves) {
    const named = curves.length > 1 ? [["Procedure", row => nameOf(row.curve)]] : [];
    const cuts = curves.flatMap(curve => ["continuous", "discrete"].map(scale => ({ curve, scale, cut: curve[scale] })));
    fillTable(this.find("#cut-points"), [
      ...named,
      ["Scale", row => row.scale],
      ["Cut-point", row => row.cut ? number(row.cut.value, 12) : "none", "number"],
      ["At n", row => number(row.cut?.n, 7), "number"],
      ["Where", row => row.cut?.location.replace("-", " ") ?? "–"],
      ["Type", row => row.curve.bifurcation ?? "–"],
      ["Status", row => row.cut ? status(row.cut.status) : "–"],
    ], cuts);

    const assumptions = curves.flatMap(curve => Object.entries(curve.assumptions ?? {}).map(([name, verdict]) => ({ curve, name, ...verdict })));
    fillTable(this.find("#assumptions"), [
      ...named,
      ["Assumption", row => `(${row.name}) ${row.statement}`],
      ["Status", row => status(row.status)],
      ["Where", row => row.witness?.explanation ?? row.range?.text ?? "–"],
    ], assumptions);
  }

  async #moveTo(p) {
    const [signal, { curves, options }, list] = [this.#nextSignal(), this.#shown, this.find("#fixed-points")];
    this.#p = p;
    this.find("output").textContent = this.#slider.ariaValueText = number(p, 5);
    const alone = curve => withOptions(options, curve.procedure === "formula" ? { p, procedure: null } : { p, procedure: curve.procedure, formula: null });
    try {
      const answers = await Promise.all(curves.map(curve => ask("fixed-points", alone(curve), { signal })));
      this.#plot.mark(p, answers.flatMap(answer => answer.fixedPoints.map(point => ({ x: point.n, kind: point.stability }))));
      fillList(list, answers.map((answer, i) => {
        const points = answer.fixedPoints.map(point => `n = ${number(point.n, 6)} (${point.stability})`).join(", ");
        const undecided = answer.warnings.filter(warning => warning.startsWith("Undecided"));
        return [`${nameOf(curves[i])}:`, answer.summary, points ? `Fixed points: ${points}.` : undecided.length ? "" : "No fixed point.", ...undecided].join(" ");
      }));
    } catch (error) {
      if (signal.aborted) return;
      this.#plot.mark(p, []);
      fillList(list, [error.message]);
    }
  }
}
