// One row of a list. A part shows its main fields on one line, and folds the others away.

import { applies, isFilled, words } from "./cells.js";
import { control } from "./controls.js";
import { element, iconButton } from "./dom.js";
import { faultOf, fields } from "./fields.js";

const MOST_COLUMNS = 4;

// The fields that a row must have, then those that many rows have, and the first two in any case.
export function columnsOf(slots, rows) {
  const fit = slots.filter((slot) => !slot.many && !slot.part && !slot.when);
  const short = fit.filter((slot) => slot.holds !== "prose");
  if (fit.length === slots.length && fit.length <= MOST_COLUMNS) return fit;
  const share = (slot) => rows.filter((row) => isFilled(row.value, slot)).length / (rows.length || 1);
  const common = short.filter((slot) => share(slot) >= 0.3).sort((a, b) => share(b) - share(a));
  const ranked = new Set([...fit.filter((slot) => slot.required), ...short.slice(0, 2), ...common]);
  const chosen = [...ranked].slice(0, MOST_COLUMNS);
  return slots.filter((slot) => chosen.includes(slot));
}

// A new row comes unfolded where its main fields are unlikely to be enough.
export function needsUnfolding(slots, columns) {
  const folded = slots.filter((slot) => !columns.includes(slot));
  return folded.some((slot) => slot.required || slot.when || slot === slots[0]);
}

export function headings(columns) {
  const heading = (slot) =>
    element("span", { class: slot.required && "editor-required", title: slot.help }, slot.label);
  return element("div", { class: "editor-columns" }, ...columns.map(heading));
}

// Returns what stands on the row's line, its button for unfolding, and what stands below it.
export function rowContent(place, row, number, columns) {
  const { editor, slot } = place;
  if (!slot.part) {
    const line = cellControl({ ...place, cell: row }, `${slot.label}, row ${number}`);
    return { line: element("div", { class: "editor-columns" }, line) };
  }
  const part = row.value;
  const line = element(
    "div",
    { class: "editor-columns" },
    ...columns.map((column) =>
      cellControl(
        { editor, part, slot: column, cell: part.cells[column.name] },
        `${column.label}, row ${number}`,
      ),
    ),
  );
  const folded = part.slots.filter((each) => !columns.includes(each));
  const below = element("div", { class: "editor-below" });
  const toggle = iconButton("chevron-down", `More of row ${number}`, { onclick: () => unfold(!row.isOpen) });

  function summary() {
    const say = (each) => {
      const value = words(each, part.cells[each.name].value, editor.names);
      return each.holds === "boolean" ? value : `${each.label}: ${value}`;
    };
    const text = folded
      .filter((each) => isFilled(part, each))
      .map(say)
      .join(" · ");
    return text && element("div", { class: "editor-summary", onclick: () => unfold(true) }, text);
  }

  function unfold(isOpen) {
    row.isOpen = isOpen;
    toggle.ariaExpanded = String(isOpen);
    below.replaceChildren(faultOf(row) ?? "", isOpen ? fields(editor, part, folded) : summary());
  }

  // A change on the line may call for folded fields, and should not leave them unseen.
  const applying = () => folded.filter((each) => applies(part, each));
  let applied = applying();
  line.addEventListener("input", () => {
    if (!row.isOpen) unfold(applying().some((each) => !applied.includes(each)));
    applied = applying();
  });

  unfold(Boolean(row.isOpen) && folded.length > 0);
  return { line, toggle: folded.length > 0 && toggle, below };
}

function cellControl(place, label) {
  const fault = faultOf(place.cell);
  const attributes = { "aria-label": label, "aria-describedby": fault?.id };
  place.cell.element = element("div", {}, control({ ...place, isInRow: true }, attributes), fault);
  return place.cell.element;
}
