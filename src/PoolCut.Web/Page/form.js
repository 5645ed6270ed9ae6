// Completes a form from the declarations of its command's options. The HTML gives only the layout and the example.
import declarations from "./declarations.js";
import { element } from "./dom.js";

/** A phone's keypad for each type. A probability needs % and /, so it gets the whole keyboard. */
const KEYPADS = { whole: "numeric" };

/** Gives each input that is a labelled option its label, help, placeholder and choices. */
export function declareInputs(form, command) {
  for (const option of declarations.options[command]) {
    const named = form.elements.namedItem(option.name);

    // Further menus for a repeated option bring their own labels.
    const field = named instanceof RadioNodeList && named[0] instanceof HTMLSelectElement ? named[0] : named;
    if (!(field instanceof HTMLElement)) continue;

    const label = field.closest("label");
    field.title = option.help;
    if (field.type === "checkbox") {
      if (label.textContent === "") label.append(` ${option.label}`);
      continue;
    }
    label.prepend(option.label);
    if (field instanceof HTMLSelectElement) offerChoices(field, option);
    else describeInput(field, option);
  }
}

/** Adds a box for each of the library's procedures, and ticks the first. */
export function offerProcedures(fieldset) {
  fieldset.append(...declarations.procedures.map(({ value, label }, index) => {
    const box = element("input", { type: "checkbox", name: "procedure", value, checked: index === 0 });
    return element("label", {}, box, ` ${label}`);
  }));
}

/** The first entry sends nothing, and so stands for the default. */
function offerChoices(select, option) {
  const usual = option.choices.find(choice => choice.value === option.default);
  const others = option.choices.filter(choice => choice !== usual);
  select.replaceChildren(
    element("option", { value: "" }, usual?.label ?? select.dataset.blank ?? "Detect"),
    ...others.map(({ value, label }) => element("option", { value }, label)));
}

function describeInput(input, option) {
  const blank = option.type === "text" ? "" : "none";
  input.placeholder ||= option.default ?? option.example ?? blank;
  input.inputMode ||= KEYPADS[option.type] ?? "";
}
