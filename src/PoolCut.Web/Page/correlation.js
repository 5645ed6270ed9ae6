// "Correlation"
import { element, fillTable, numberColumn, textColumn } from "./dom.js";
import { FileView } from "./file-view.js";
import { count, number, percent } from "./show.js";

const DIGITS = 3;

/** In the order of the report's plans. */
const PLAN_NAMES = ["At the estimate", "At the cautious end", "In larger, mixed pools"];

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

    // A column that is given replaces the detected one, so the first must be given along with the second.
    const [first, second] = this.section.querySelectorAll("[name=cluster-column]");
    second.addEventListener("input", () => first.value ||= first.dataset.detected ?? "");
  }

  show(report) {
    this.showAnswer({ reason: report.summary, warnings: report.warnings });
    fillTable(this.find(".answers"), COLUMNS, report.groups ?? [report]);
  }
}

function planLink({ purpose, options }, index) {
  const href = `?${new URLSearchParams({ view: "plan", ...options })}`;
  return element("a", { href, title: purpose }, PLAN_NAMES[index]);
}
