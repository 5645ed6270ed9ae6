// Builds elements. Text always goes in as text nodes, so nothing that a user typed or uploaded can become markup.

export function element(tag, properties = {}, ...children) {
  const node = Object.assign(document.createElement(tag), properties);
  node.append(...children);
  return node;
}

export function fillList(list, sentences) {
  list.replaceChildren(...sentences.map(sentence => element("li", {}, sentence)));
}

/** Each column is [heading, row => text], with "number" as a third entry to align it right. */
export function fillTable(holder, columns, rows, isChosen = () => false) {
  const head = columns.map(([heading, , className = ""]) => element("th", { scope: "col", className }, heading));
  const body = rows.map(row => element(
    "tr",
    { className: isChosen(row) ? "chosen" : "" },
    ...columns.map(([, cell, className = ""]) => element("td", { className }, cell(row)))));
  holder.replaceChildren(element("table", {}, element("thead", {}, element("tr", {}, ...head)), element("tbody", {}, ...body)));
}

export const number = (value, digits = 4) =>
  value == null ? "–" : value.toLocaleString("en", { maximumSignificantDigits: digits });

export const count = value => value == null ? "–" : Math.round(value).toLocaleString("en");

export const percent = (share, digits = 3) => share == null ? "–" : `${number(100 * share, digits)}%`;

export const capital = text => text.charAt(0).toUpperCase() + text.slice(1);
