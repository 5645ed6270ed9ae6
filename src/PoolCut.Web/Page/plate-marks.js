// The marks that a user puts on wells, on any of the run's plates, until they are recorded.
import { button } from "./dom.js";
import { PlateGrid, SIGNS } from "./plate-grid.js";
import { counted } from "./show.js";

const MARK_BY_KEY = { p: "positive", n: "negative", "?": "inconclusive", x: "invalid", delete: null, backspace: null };
const BRUSHES = ["positive", "negative", "inconclusive", "invalid"];
const EVERY = -1;
const LOCKED = "To change it, tick “Correct recorded results”.";

export class PlateMarks {
  /** The plates' `rows` and `columns`. */
  format = null;

  /** By the name of each marked well, the `well` and its `marks`: one for each disease, or null. */
  #marks = new Map();
  #wells = [];
  #brush;

  /** Their names, if the run has several, and the index of the one that is being marked. */
  #diseases = [];
  #disease = EVERY;
  #isUnlocked = false;
  #panel;
  #grid;
  #changed;

  constructor(panel, changed) {
    this.#panel = panel;
    this.#changed = changed;
    this.#grid = new PlateGrid(panel.querySelector(".table"), {
      click: well => this.#mark(well, this.#bears(well, this.#brush) ? null : this.#brush),
      key: (well, key) => this.#markByKey(well, key.toLowerCase()),
      point: well => this.#point(well),
    });
    panel.querySelector(".brushes").append(...BRUSHES.map(mark =>
      Object.assign(button(`${SIGNS[mark]} ${mark}`, () => this.#pick(mark)), { value: mark })));
    panel.querySelector(".rest").addEventListener("click", () => this.#markRemaining());
    panel.querySelector(".unmark").addEventListener("click", () => this.clear());
    this.#pick(BRUSHES[0]);
  }

  get count() {
    return this.#marks.size;
  }

  /** As CSV. A well without a mark has no row. */
  get table() {
    const line = (pool, disease, result) => this.#diseases.length > 0 ? [pool, disease, result] : [pool, result];
    const rows = [...this.#marks].flatMap(([name, { marks }]) =>
      marks.map((mark, disease) => line(name, this.#diseases[disease], mark)));
    return [line("pool", "disease", "result"), ...rows].map(cells => `${cells.join()}\n`).join("");
  }

  /** Lets a click mark one of several diseases, or all. The wells show their signs in this order. */
  offer(diseases) {
    this.#diseases = diseases;
    const choices = [...diseases.entries(), [EVERY, "every disease"]].map(([index, name]) =>
      Object.assign(button(name, () => this.#pickDisease(index)), { value: index }));
    this.#panel.querySelector(".diseases").replaceChildren("for", ...choices);
    this.#panel.querySelector(".diseases").hidden = diseases.length === 0;
    this.#pickDisease(diseases.length > 0 ? 0 : EVERY);
  }

  show(plate) {
    this.#wells = [...plate.tests.map(testWell), ...plate.controls.map(controlWell)];
    this.#grid.draw(plate, this.format, this.#wells);
    this.#panel.querySelector(".pointed").textContent = "";
    this.#paint();
  }

  clear() {
    this.#marks.clear();
    this.#pick(BRUSHES[0]);
    this.#paint();
  }

  /** Lets recorded wells be marked, or locks them again and takes their marks off. */
  unlock(isUnlocked) {
    this.#isUnlocked = isUnlocked;
    for (const [name, { well }] of this.#marks) {
      if (this.#isLocked(well)) this.#marks.delete(name);
    }
    this.#paint();
  }

  /** The shown plate's tests that have no result, and lack a mark for some disease. A control is never among them. */
  get #remaining() {
    return this.#wells.filter(well => well.awaited && this.#marksOf(well).includes(null));
  }

  #marksOf(well) {
    return this.#marks.get(well.name)?.marks ?? Array(Math.max(this.#diseases.length, 1)).fill(null);
  }

  #isPicked(disease) {
    return this.#disease === EVERY || this.#disease === disease;
  }

  #bears(well, mark) {
    return this.#marksOf(well).every((own, disease) => own === mark || !this.#isPicked(disease));
  }

  #pickDisease(index) {
    this.#disease = index;
    for (const choice of this.#panel.querySelectorAll(".diseases button")) {
      choice.ariaPressed = Number(choice.value) === index;
    }
  }

  #isLocked(well) {
    return well.recorded !== null && !this.#isUnlocked;
  }

  #pick(mark) {
    this.#brush = mark;
    for (const brush of this.#panel.querySelectorAll(".brushes button")) brush.ariaPressed = brush.value === mark;
  }

  /** Returns whether the key is one that marks. */
  #markByKey(well, key) {
    const isKnown = Object.hasOwn(MARK_BY_KEY, key);
    if (isKnown) this.#mark(well, MARK_BY_KEY[key]);
    return isKnown;
  }

  #mark(well, mark) {
    const marks = this.#marksOf(well).map((own, disease) => this.#isPicked(disease) ? mark : own);
    if (!marks.some(Boolean)) this.#marks.delete(well.name);
    else if (!this.#isLocked(well)) this.#marks.set(well.name, { well, marks });
    this.#paint();
    this.#point(well);
  }

  #markRemaining() {
    for (const well of this.#remaining) {
      this.#marks.set(well.name, { well, marks: this.#marksOf(well).map(own => own ?? "negative") });
    }
    this.#paint();
  }

  #point(well) {
    const words = this.#describe(well);
    this.#panel.querySelector(".pointed").textContent = this.#isLocked(well) ? `${words} ${LOCKED}` : words;
  }

  #describe(well) {
    const recorded = well.results?.length > 0 ? this.#inWords(well.results) : well.recorded;
    const marked = this.#marks.has(well.name) && this.#inWords(this.#marksOf(well));
    const states = [recorded && `recorded as ${recorded}`, marked && `marked ${marked}`].filter(Boolean);
    return `${well.well}, ${well.name}: ${states.join(", ") || "no result"}. Holds ${well.content}.`;
  }

  #inWords(states) {
    return states.map((state, index) => `${this.#diseases[index] ?? ""} ${state ?? "open"}`.trim()).join(", ");
  }

  /** A control is recorded as passed or failed, for all diseases together. */
  #statesOf(well) {
    if (well.isControl) return this.#marks.has(well.name) ? this.#marksOf(well) : [well.recorded];
    return this.#marksOf(well).map((mark, disease) => mark ?? well.results?.[disease] ?? well.recorded);
  }

  #paint() {
    for (const well of this.#wells) {
      const looks = { states: this.#statesOf(well), isMarked: this.#marks.has(well.name) };
      this.#grid.paint(well, { ...looks, isLocked: this.#isLocked(well), words: this.#describe(well) });
    }

    const remaining = this.#remaining.length;
    const rest = this.#panel.querySelector(".rest");
    rest.hidden = !this.#wells.some(well => well.awaited);
    rest.disabled = remaining === 0;
    const wells = remaining > 0 ? counted(remaining, "well") : "wells";
    rest.textContent = this.#diseases.length > 0
      ? `Mark every open disease of ${wells} negative`
      : `Mark the remaining ${wells} negative`;
    this.#panel.querySelector(".unmark").disabled = this.count === 0;
    this.#changed();
  }
}

function testWell(test) {
  return { ...test, label: String(test.number), content: test.samples.join(", "), recorded: test.result };
}

function controlWell(control) {
  const verdict = control.passed ? "passed" : "failed";
  const recorded = control.passed === null ? null : verdict;
  return { ...control, label: control.abbreviation, content: `the ${control.kind} control`, recorded, isControl: true };
}
