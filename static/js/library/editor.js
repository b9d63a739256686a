// Starts each editor of library content, from the description that mdr/views/editor/ puts on the page.

import { cellsAlong, makePart, posted, surroundings } from "./cells.js";
import { element, focusFirst } from "./dom.js";
import { fields } from "./fields.js";

const LISTED_FAULTS = 10;

function start(box) {
  const { type, schema, optionsUrl, names, faults } = JSON.parse(box.dataset.editor);
  const hidden = box.querySelector("input[type=hidden]");
  const item = makePart(schema, type, JSON.parse(hidden.value));
  const store = () => (hidden.value = JSON.stringify(posted(item)));

  function changed(part) {
    part.refresh?.();
    store();
    // This is how the form learns that it holds unsaved work.
    hidden.dispatchEvent(new Event("input", { bubbles: true }));
  }

  async function ask({ slot, part }, text) {
    const body = new FormData();
    const told = "[name=csrfmiddlewaretoken], [data-tells-picker]:not([type=radio]:not(:checked))";
    hidden.form.querySelectorAll(told).forEach((control) => body.set(control.name, control.value));
    body.set(slot.picker ? "picker" : "refers", slot.picker ?? slot.refers);
    body.set("text", text);
    if (slot.picker) body.set("within", JSON.stringify(surroundings(part)));
    const { options, mayBeMore } = await (await fetch(optionsUrl, { method: "POST", body })).json();
    if (slot.refers) options.forEach((option) => (names[`${slot.refers}/${option.value}`] = option.label));
    return { options, mayBeMore };
  }

  const placed = faults.map((fault) => ({ ...fault, cells: cellsAlong(item, fault.path) }));
  for (const { cells, text } of placed) {
    cells.slice(0, -1).forEach((cell) => (cell.isOpen = true));
    if (cells.length) cells.at(-1).fault = text;
  }
  box.append(placed.length ? summary(placed) : "", fields({ schema, names, changed, ask }, item));
  box.addEventListener("keydown", (event) => {
    // Enter would send the whole form, half filled.
    if (event.key === "Enter" && event.target.matches("input")) event.preventDefault();
  });
  hidden.form.addEventListener("submit", () => {
    box.querySelectorAll("[role=combobox]").forEach((input) => input.dispatchEvent(new Event("saving")));
  });
  store();
  if (placed.length) reveal(placed[0].cells);
}

function summary(faults) {
  const line = ({ place, text, cells }) => {
    const link = element(
      "button",
      { type: "button", class: "editor-link", onclick: () => reveal(cells) },
      place,
    );
    return element("li", {}, place && link, place && ": ", text);
  };
  const more = faults.length - LISTED_FAULTS;
  return element(
    "div",
    { class: "editor-faults", role: "alert" },
    element("strong", {}, "Nothing is saved yet. Mend these, and save again."),
    element(
      "ul",
      {},
      ...faults.slice(0, LISTED_FAULTS).map(line),
      more > 0 && element("li", {}, `And ${more} more.`),
    ),
  );
}

// Turns to the right page of each list on the way, and unfolds its row.
function reveal(cells) {
  cells.forEach((cell, index) => {
    const row = cells[index + 1];
    if (!cell.showRow || !cell.value.includes(row)) return;
    row.isOpen = true;
    cell.showRow(row);
  });
  const target = cells.findLast((cell) => cell.element?.isConnected)?.element;
  if (!target) return;
  focusFirst(target);
  document.activeElement.scrollIntoView({ block: "center" });
}

document.querySelectorAll("[data-editor]").forEach(start);
