// Shows the view that the URL names.
import { ExplorerView } from "./explorer.js";
import { MonitorView } from "./monitor.js";
import { PlanView } from "./plan.js";

const views = [new PlanView(), new ExplorerView(), new MonitorView()];
const links = [...document.querySelectorAll("nav a")];

function showView() {
  const state = new URLSearchParams(location.search);
  const view = views.find(view => view.name === state.get("view")) ?? views[0];
  state.delete("view");
  if (state.size > 0) view.restore(state);
  for (const other of views) other.section.hidden = other !== view;
  for (const link of links) link.ariaCurrent = link.dataset.view === view.name ? "page" : null;
  document.title = `${view.section.ariaLabel} · PoolCut`;
  view.refresh();
}

for (const link of links) {
  link.addEventListener("click", event => {
    if (event.ctrlKey || event.metaKey || event.shiftKey) return;
    event.preventDefault();
    history.pushState(null, "", views.find(view => view.name === link.dataset.view).url);
    showView();
  });
}

window.addEventListener("popstate", showView);
showView();
