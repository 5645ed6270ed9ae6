// "Unequal risks"
import { fillTable, numberColumn, textColumn } from "./dom.js";
import { FileView } from "./file-view.js";
import { count, number, percent } from "./show.js";

const SHARE_DIGITS = 4;

/** A longer list is shown by its kinds of pool, and only the commonest of those. */
const MOST_SAMPLES_LISTED = 200;
const MOST_ROWS = 30;

const KIND_COLUMNS = [
  numberColumn("How many", kind => count(kind.count)),
  numberColumn("Size", kind => (kind.n === 1 ? "alone" : count(kind.n))),
  textColumn("Each holds", kind => kind.holds),
];

const POOL_COLUMNS = [
  textColumn("Pool", pool => pool.name),
  numberColumn("Size", pool => count(pool.size)),
  textColumn("Samples", pool => pool.holds),
];

const CLASS_COLUMNS = [
  textColumn("Class", own => own.class),
  numberColumn("Samples", own => count(own.samples)),
  numberColumn("Mean risk", own => percent(own.risk)),
  numberColumn("Alone", own => count(own.alone)),
  numberColumn("Sensitivity", own => percent(own.sensitivity, SHARE_DIGITS)),
  numberColumn("At worst", own => percent(own.worstSensitivity, SHARE_DIGITS)),
];

const WAY_COLUMNS = [
  textColumn("Way of testing", way => way.name),
  numberColumn("Tests", way => number(way.tests)),
  numberColumn("Sensitivity", way => percent(way.sensitivity, SHARE_DIGITS)),
  numberColumn("Specificity", way => percent(way.specificity, SHARE_DIGITS)),
];

export class GroupView extends FileView {
  constructor() {
    super("group", "example-risks.csv");

    // All the rows are grouped together.
    this.find("[name=by]").closest("label").remove();
  }

  show(report) {
    this.showAnswer(report);
    this.#showPools(report);
    fillTable(this.find(".classes"), CLASS_COLUMNS, report.classes);

    const ways = [
      { ...report, name: "By risk" },
      { ...report.ignoringRisks, name: `Ignoring the risks: ${report.ignoringRisks.description}` },
      { ...report.individual, name: "One by one" },
    ];
    fillTable(this.find(".ways"), WAY_COLUMNS, ways, ways[0]);
    this.find(".searched").textContent = report.searched;
  }

  #showPools({ fromClasses, items, rounds, pools, kinds }) {
    const notes = rounds > 2 ? ["A bar parts the sub-pools that are tested if the pool is positive."] : [];
    if (fromClasses || items > MOST_SAMPLES_LISTED) {
      const commonest = kinds.toSorted((a, b) => b.count * b.n - a.count * a.n).slice(0, MOST_ROWS);
      fillTable(this.find(".answers"), KIND_COLUMNS, kinds.filter(kind => commonest.includes(kind)));
      if (kinds.length > MOST_ROWS) notes.push("Rarer kinds of pool are not shown.");
      notes.push("The CSV gives the pool of every sample.");
    } else {
      fillTable(this.find(".answers"), POOL_COLUMNS, poolRows(pools));
    }
    this.find(".pools-note").textContent = notes.join(" ");
  }
}

function poolRows(pools) {
  const rows = pools.filter(pool => pool.samples.length > 1)
    .map((pool, index) => ({ name: count(index + 1), size: pool.samples.length, holds: inSubPools(pool) }));
  const alone = pools.filter(pool => pool.samples.length === 1).map(pool => pool.samples[0]);
  return alone.length > 0 ? [...rows, { name: "Alone", size: null, holds: alone.join(", ") }] : rows;
}

function inSubPools({ samples, pools }) {
  const sizes = pools.split(",").map(Number);
  if (sizes.length === samples.length) return samples.join(", ");
  const left = [...samples];
  return sizes.map(size => left.splice(0, size).join(", ")).join(" | ");
}
