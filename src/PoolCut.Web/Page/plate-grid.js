// A plate as a table of buttons, which is one stop for the Tab key and is crossed by the arrow keys.
import { button, element } from "./dom.js";

/** Each state has a sign, so that none is told by colour alone. */
export const SIGNS = { positive: "+", negative: "−", inconclusive: "?", invalid: "×", passed: "✓", failed: "!" };

const NO_SIGN = "·";

/** A well looks negative only if every disease is. */
const GRAVEST_FIRST = ["positive", "failed", "inconclusive", "invalid", null, "negative", "passed"];

const FIRST_ROW_LETTER = "A".codePointAt(0);

const STEPS = {
  ArrowUp: { rows: -1, columns: 0 },
  ArrowDown: { rows: 1, columns: 0 },
  ArrowLeft: { rows: 0, columns: -1 },
  ArrowRight: { rows: 0, columns: 1 },
};

export class PlateGrid {
  #holder;
  #actions;
  #buttons = new Map();

  /** `actions` has `click(well)`, `point(well)` and `key(well, key)`, which returns whether it used the key. */
  constructor(holder, actions) {
    this.#holder = holder;
    this.#actions = actions;
  }

  draw(plate, { rows, columns }, wells) {
    const cells = range(rows).map(() => range(columns).map(() => element("td")));
    this.#buttons = new Map(wells.map(well => [well, this.#buttonFor(well)]));
    for (const [well, key] of this.#buttons) cells[well.row][well.column].append(key);
    this.#buttons.get(wells[0]).tabIndex = 0;

    const numbers = range(columns).map(column => element("th", { scope: "col" }, column + 1));
    const lines = cells.map((line, row) =>
      element("tr", {}, element("th", { scope: "row" }, String.fromCodePoint(FIRST_ROW_LETTER + row)), ...line));
    const title = plate.void ? `${plate.name} is void: none of its results counts` : plate.name;
    const table = element("table", { className: `plate of-${rows * columns}` },
      element("caption", {}, title), element("tr", {}, element("th"), ...numbers), ...lines);
    table.classList.toggle("void", plate.void);
    this.#holder.replaceChildren(table);
  }

  /** `states` has one for each disease, or null where there is none yet. */
  paint(well, { states, isMarked, isLocked, words }) {
    const key = this.#buttons.get(well);
    const isSeveral = states.length > 1 && states.some(Boolean);
    key.dataset.state = GRAVEST_FIRST.find(state => states.includes(state)) ?? "";
    key.classList.toggle("marked", isMarked);
    key.classList.toggle("several", isSeveral);
    key.style.setProperty("--signs", Math.max(states.length, 2));
    key.ariaDisabled = isLocked;
    key.ariaLabel = words;
    const signs = states.map(state => SIGNS[state] ?? (isSeveral ? NO_SIGN : ""));
    key.replaceChildren(element("small", {}, well.label), signs.join(""));
  }

  #buttonFor(well) {
    const key = Object.assign(button("", () => this.#actions.click(well)), { value: well.well, tabIndex: -1 });
    key.classList.toggle("control", well.isControl === true);
    key.addEventListener("pointerenter", () => this.#actions.point(well));
    key.addEventListener("keydown", event => this.#press(well, event));
    key.addEventListener("focus", () => {
      for (const other of this.#buttons.values()) other.tabIndex = other === key ? 0 : -1;
      this.#actions.point(well);
    });
    return key;
  }

  #press(well, event) {
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    const step = STEPS[event.key];
    if (step) this.#buttons.get(this.#neighbour(well, step))?.focus();
    if (step || this.#actions.key(well, event.key)) event.preventDefault();
  }

  /** Up and down follow the order of filling, so they reach every well. Sideways is the nearest well in that row. */
  #neighbour(well, step) {
    const wells = [...this.#buttons.keys()];
    if (step.rows !== 0) return wells[wells.indexOf(well) + step.rows];
    const row = wells.filter(other => other.row === well.row);
    return row[row.indexOf(well) + step.columns];
  }
}

function range(length) {
  return [...Array(length).keys()];
}
