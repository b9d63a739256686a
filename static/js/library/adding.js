// The ways to add to a list: a blank row, or what a picker offers.

import { combobox } from "./combobox.js";
import { button, element, icon, unnoticed } from "./dom.js";

// addBlank() adds a row to type in, and addValues(values) adds rows that are filled already.
export function adders(place, { addBlank, addValues }) {
  const { slot } = place;
  const isPicked = slot.refers || slot.picker;
  const blank = button(addBlank, icon("plus"), slot.part ? "Add a row" : "Add");
  blank.ariaLabel = `${blank.textContent.trim()} to ${slot.label}`;
  return [isPicked && finder(place, addValues), (slot.part || !isPicked) && blank].filter(Boolean);
}

function finder(place, addValues) {
  const { editor, slot, cell } = place;
  const input = element("input", {
    type: "text",
    class: "editor-input",
    placeholder: slot.plural ? `Search the ${slot.plural} to add` : "Search to add",
    "aria-label": `Search to add to ${slot.label}`,
    oninput: (event) => (takesTyped ? (isPending = true) : unnoticed(event)),
    onkeydown: (event) => event.key === "Escape" && (input.value = ""),
    ontyped: () => (keepTyped(), input.select()),
    onblur: () => isPending || (input.value = ""),
    onsaving: () => isPending && keepTyped(),
  });
  const takesTyped = !slot.part && !slot.refers;
  // What is typed and leads to no pick is a value, which must not be lost by going straight to Save.
  let isPending = false;

  // A row is known by the first of its fields, as comparisons know it.
  function taken() {
    const first = slot.part && editor.schema[slot.part][0].name;
    const held = new Set(cell.value.map((row) => (first ? row.value.cells[first].value : row.value)));
    return (value) => held.has(first ? value[first] : value);
  }

  function keepTyped() {
    const typed = input.value.trim();
    if (takesTyped && typed && !taken()(typed)) pick({ value: typed });
  }

  async function ask(text) {
    const answer = await editor.ask(place, text);
    const typed = text.trim();
    const isTaken = taken();
    const options = answer.options.map((option) => ({ ...option, isTaken: isTaken(option.value) }));
    const free = options.filter((option) => !option.isTaken).map((option) => option.value);
    if (slot.part && free.length > 1)
      options.push({ label: `Add all ${free.length} of these`, values: free });
    if (takesTyped && typed && !options.some((option) => option.value === typed)) {
      options.push({ label: `Add “${typed}” as typed`, value: typed, isTaken: isTaken(typed) });
    }
    return { ...answer, options };
  }

  function pick(option) {
    isPending = false;
    addValues(option.values ?? [option.value]);
  }

  return combobox(input, { ask, pick, suggests: true, staysOpen: true });
}
