// "Correlation"
import { element, fillTable, numberColumn, textColumn } from "./dom.js";
import { FileView } from "./file-view.js";
import { count, number, percent } from "./show.js";

const DIGITS = 3;

const COLUMNS = [
  textColumn("Group", group => group.name ?? "all"),
  numberColumn("Clusters", group => count(group.clusters)),
  numberColumn("Samples", group => count(group.samples)),
  numberColumn("Prevalence", group => percent(group.prevalence)),
  numberColumn("Correlation", group => number(group.correlation, DIGITS)),
  numberColumn("Interval", group => `${number(group.lower, DIGITS)} to ${number(group.upper, DIGITS)}`),
  textColumn("Should we pool?", group => element("div", { className: "plans" }, ...group.plans.map(planLink))),
];

export class CorrelationView extends FileView {
  constructor() {
    super("correlation", "example-households.csv");
  }

  show(report) {
    this.showAnswer({ reason: report.summary, warnings: report.warnings });
    fillTable(this.find(".answers"), COLUMNS, report.groups ?? [report]);
  }
}

/** The first plan is at the estimate, and a second is at the lower limit. */
function planLink({ purpose, options }, index) {
  const href = `?${new URLSearchParams({ view: "plan", ...options })}`;
  return element("a", { href, title: purpose }, index === 0 ? "At the estimate" : "At the cautious end");
}
