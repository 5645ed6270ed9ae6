// "Cut-point explorer"
import { ask, Refusal, superseding, withOptions } from "./api.js";
import { fillAssumptions, fillCutPoints, nameOf, parameterOf } from "./curve-tables.js";
import { fillList } from "./dom.js";
import { offerProcedures } from "./form.js";
import { Plot } from "./plot.js";
import { offerProofs } from "./proofs.js";
import { number } from "./show.js";
import { typeset } from "./typeset.js";
import { View } from "./view.js";

/** About one for each pixel of the diagram's height. */
const LEAST_SLIDER_STEPS = 400;

const LEVEL_DIGITS = 5;
const FIXED_POINT_DIGITS = 6;

/** The code of a notice that says where fixed points could not be settled. */
const UNDECIDED = "stretch-undecided";

export class ExplorerView extends View {
  #plot = new Plot(this.find("#diagram"));
  #slider = this.find("#level");
  #nextSignal = superseding();
  #p = Number(this.#slider.value);
  #shown = { curves: [], options: null };

  constructor() {
    super("explorer", "curve");
    offerProcedures(this.find(".choices"));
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
    const p = Number(state.get("p"));
    if (p > 0) this.#p = p;
  }

  async load(options, signal) {
    this.#nextSignal();
    if (!options.has("procedure") && !options.has("formula")) throw new Refusal("Tick a procedure, or type a formula.");

    const { curves, points, svg, warnings } = await ask("curve", withOptions(options, this.#plot.options), { signal });
    const summary = curves.map(curve => curve.summary).join(" ");
    this.#shown = { curves, options };
    this.showAnswer({ reason: summary, warnings });
    this.#showReading(curves.find(curve => curve.readAs));
    this.#plot.show(svg, `Bifurcation diagram. ${summary}`, points.map(point => labelled(point, curves.length > 1)));
    fillCutPoints(this.find("#cut-points"), curves);
    fillAssumptions(this.find("#assumptions"), curves);
    offerProofs(this.find("#proofs"), curves, curve => optionsOfOne(options, curve));
    this.find("#proofs").hidden = options.has("correlation");

    this.#fitSlider();
    this.find("#merge").hidden = this.#cutPoints.length === 0;
    await this.#moveTo(Math.min(this.#p, Number(this.#slider.max)));
  }

  #showReading(curve) {
    const line = this.find("#read-as");
    line.hidden = !curve;
    if (!curve) return;
    const lead = curve.parameters ? `With ${parameterOf(curve)}, read as ` : "Read as ";
    line.replaceChildren(lead, typeset(curve.readAs));
  }

  get #cutPoints() {
    return this.#shown.curves.map(curve => (curve.continuous ?? curve.discrete)?.value).filter(Boolean);
  }

  /** Lets the slider span the diagram, in steps of a power of ten, short of 0 and 1. */
  #fitSlider() {
    const step = 10 ** Math.floor(Math.log10(this.#plot.maxY / LEAST_SLIDER_STEPS));
    const top = Math.floor(this.#plot.maxY / step) * step;
    Object.assign(this.#slider, { min: step, step, max: Math.min(top, 1 - step) });
    this.#slider.value = this.#p;
  }

  /** The step nearest a cut-point lands on it exactly, so that the fixed points are seen to merge. */
  #snapped(p) {
    return this.#cutPoints.find(cutPoint => Math.abs(cutPoint - p) <= this.#slider.step / 2) ?? p;
  }

  async #moveTo(p) {
    const signal = this.#nextSignal();
    const { curves, options } = this.#shown;
    const list = this.find("#fixed-points");
    this.#p = p;
    this.#slider.ariaValueText = number(p, LEVEL_DIGITS);
    this.find("output").textContent = this.#slider.ariaValueText;
    try {
      const questions = curves.map(curve => withOptions(optionsOfOne(options, curve), { p }));
      const answers = await Promise.all(questions.map(question => ask("fixed-points", question, { signal })));
      const points = answers.flatMap(answer => answer.fixedPoints);
      this.#plot.mark(p, points.map(point => ({ x: point.n, kind: point.stability })));
      fillList(list, answers.map((answer, index) => describeFixedPoints(curves[index], answer)));
    } catch (error) {
      if (signal.aborted) return;
      this.#plot.mark(p, []);
      fillList(list, [error.message]);
    }
  }
}

/** The options of the diagram, narrowed to one of its curves. */
function optionsOfOne(options, curve) {
  if (curve.parameters) {
    const set = [options.get("set"), parameterOf(curve)].filter(Boolean).join(", ");
    return withOptions(options, { vary: null, set });
  }
  if (curve.procedure === "formula") return withOptions(options, { procedure: null });
  return withOptions(options, { procedure: curve.procedure, formula: null, set: null });
}

function labelled(point, namesProcedure) {
  const name = parameterOf(point) || point.procedure;
  const parts = [namesProcedure && name, `n = ${number(point.n)}`, `p = ${number(point.p)}`];
  return { x: point.n, y: point.p, label: [...parts, point.stability].filter(Boolean).join(", ") };
}

function describeFixedPoints(curve, { summary, fixedPoints, notices }) {
  const doubts = notices.filter(notice => notice.code === UNDECIDED).map(notice => notice.text);
  const points = fixedPoints.map(point => `n = ${number(point.n, FIXED_POINT_DIGITS)} (${point.stability})`);
  const sentences = [`${nameOf(curve)}:`, summary];
  if (points.length > 0) sentences.push(`Fixed points: ${points.join(", ")}.`);
  else if (doubts.length === 0) sentences.push("No fixed point.");
  return [...sentences, ...doubts].join(" ");
}
