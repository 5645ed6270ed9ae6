// Shows the view that the URL names.
import { BenchView } from "./bench.js";
import { CorrelationView } from "./correlation.js";
import { DilutionView } from "./dilution.js";
import { ExplorerView } from "./explorer.js";
import { GroupView } from "./group.js";
import { MonitorView } from "./monitor.js";
import { PlanView } from "./plan.js";
import { PrevalenceView } from "./prevalence.js";

const views = [
  new PlanView(), new ExplorerView(), new BenchView(), new MonitorView(), new PrevalenceView(), new DilutionView(),
  new CorrelationView(), new GroupView(),
];
const links = [...document.querySelectorAll("nav a")];

function viewNamed(name) {
  return views.find(view => view.name === name) ?? views[0];
}

function showView() {
  const state = new URLSearchParams(location.search);
  const view = viewNamed(state.get("view"));
  state.delete("view");
  if (state.size > 0) view.restore(state);

  for (const other of views) other.section.hidden = other !== view;
  for (const link of links) link.ariaCurrent = link.dataset.view === view.name ? "page" : null;
  document.title = `${view.section.ariaLabel} · PoolCut`;
  view.refresh();
}

function follow(event) {
  const opensElsewhere = event.ctrlKey || event.metaKey || event.shiftKey;
  if (opensElsewhere) return;
  event.preventDefault();
  history.pushState(null, "", viewNamed(event.currentTarget.dataset.view).url);
  showView();
}

for (const link of links) link.addEventListener("click", follow);
window.addEventListener("popstate", showView);
showView();
