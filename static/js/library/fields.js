// The fields of a part, each with its label, its help and its fault.

import { applies, makePart } from "./cells.js";
import { combobox } from "./combobox.js";
import { checkboxes, control } from "./controls.js";
import { button, element, focusFirst, icon, newId, unnoticed } from "./dom.js";
import { list } from "./lists.js";

// Those with a condition come and go as one types, and are built only when they first apply.
export function fields(editor, part, slots = part.slots) {
  const holders = slots.map((slot) => element("div", { class: "editor-field", "data-field": slot.name }));
  part.refresh = () =>
    slots.forEach((slot, index) => {
      const holder = holders[index];
      holder.hidden = !applies(part, slot);
      if (holder.hidden || holder.firstChild) return;
      holder.dataset.size = sizeOf(slot);
      holder.append(field({ editor, part, slot, cell: part.cells[slot.name] }));
    });
  part.refresh();
  return element("div", { class: "editor-fields" }, ...holders);
}

export function faultOf(cell) {
  if (!cell.fault) return null;
  cell.faultId ??= newId();
  return element("div", { class: "editor-fault", id: cell.faultId }, cell.fault);
}

function sizeOf(slot) {
  if (slot.part || slot.holds === "prose") return "whole";
  return slot.many || ["text", "reference"].includes(slot.holds) ? "half" : "small";
}

function field(place) {
  const { slot, cell } = place;
  const help = slot.help && element("div", { class: "editor-help", id: newId() }, slot.help);
  const fault = faultOf(cell);
  const described = { "aria-describedby": [fault?.id, help?.id].filter(Boolean).join(" ") || null };
  const caption = { class: slot.required ? "editor-label editor-required" : "editor-label" };
  if (slot.many || slot.part) {
    const body = !slot.many ? nested(place) : slot.holds === "choice" ? checkboxes(place) : list(place);
    cell.element = element("fieldset", described, element("legend", caption, slot.label), help, fault, body);
    return cell.element;
  }
  const id = newId();
  const pair = [element("label", { for: id, ...caption }, slot.label), control(place, { id, ...described })];
  const isBox = pair[1].type === "checkbox";
  cell.element = element(
    "div",
    { class: isBox && "editor-flag" },
    ...(isBox ? pair.reverse() : pair),
    fault,
    help,
  );
  return cell.element;
}

function nested(place) {
  const { editor, part, slot, cell } = place;
  const box = element("div");

  function put(given) {
    cell.value = given && makePart(editor.schema, slot.part, given, part);
    editor.changed(part);
    draw();
    focusFirst(box);
  }

  function finder() {
    const label = `Fill ${slot.label} from a list`;
    const attributes = { type: "text", class: "editor-input", placeholder: label, "aria-label": label };
    return combobox(element("input", { ...attributes, oninput: unnoticed }), {
      ask: (typed) => editor.ask(place, typed),
      pick: (option) => put(option.value),
      suggests: true,
    });
  }

  function draw() {
    const tools = element("div", { class: "editor-bar" }, slot.picker && finder());
    if (!cell.value) tools.append(button(() => put({}), icon("plus"), `Add “${slot.label}”`));
    else if (slot.mayBeNone) tools.append(button(() => put(null), icon("x"), `Remove “${slot.label}”`));
    box.className = cell.value ? "editor-nested" : "";
    box.replaceChildren(...(cell.value ? [fields(editor, cell.value)] : []), tools);
  }

  draw();
  return box;
}
