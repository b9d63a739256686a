// The control for one plain value. Each takes a place: {editor, part, slot, cell}.

import { words } from "./cells.js";
import { combobox } from "./combobox.js";
import { element, unnoticed } from "./dom.js";
import { startFollowers } from "./following.js";

export function control(place, attributes) {
  const { slot, cell } = place;
  const own = {
    "aria-required": slot.required && "true",
    "aria-invalid": cell.fault && "true",
    ...attributes,
  };
  if (slot.refers) return reference(place, own);
  if (slot.holds === "choice") return select(place, own, slot.choices);
  if (slot.holds !== "boolean") return slot.picker ? pickedText(place, own) : text(place, own);
  const answers = [
    [true, "Yes"],
    [false, "No"],
  ];
  return slot.mayBeNone ? select(place, own, answers) : checkbox(place, own);
}

function set({ editor, part, cell }, value) {
  cell.value = value;
  editor.changed(part);
}

function text(place, attributes) {
  const { slot, cell } = place;
  // A one-line box would drop the line breaks of a text that was loaded with some.
  const isLong = slot.holds === "prose" || String(cell.value).includes("\n");
  const input = element(isLong ? "textarea" : "input", {
    type: !isLong && (slot.holds === "date" ? "date" : "text"),
    class: `editor-input editor-${slot.holds}`,
    oninput: () => set(place, input.value || null),
    ...attributes,
  });
  input.value = cell.value ?? "";
  return input;
}

function checkbox(place, attributes) {
  const oninput = (event) => set(place, event.target.checked);
  return element("input", { type: "checkbox", checked: place.cell.value, oninput, ...attributes });
}

function select(place, attributes, choices) {
  const { slot, cell } = place;
  const blank = slot.mayBeNone || cell.value === null ? [[null, slot.mayBeNone ? "" : "Choose…"]] : [];
  const all = [...blank, ...choices];
  return element(
    "select",
    {
      class: "editor-input editor-choice",
      oninput: (event) => set(place, all[event.target.selectedIndex][0]),
      ...attributes,
    },
    ...all.map(([value, label]) => element("option", { selected: value === cell.value }, label)),
  );
}

// Shows the item's name, and holds its identifier. Text that was never picked is not kept.
function reference(place, attributes) {
  const { editor, slot, cell } = place;
  const show = () => (input.value = words(slot, cell.value, editor.names));
  const input = element("input", {
    type: "text",
    class: "editor-input",
    placeholder: `Search the ${slot.plural || "library"}`,
    oninput: (event) => (input.value ? unnoticed(event) : set(place, null)),
    onblur: show,
    ...attributes,
  });
  show();
  return combobox(input, {
    ask: (typed) => editor.ask(place, typed),
    pick: (option) => (set(place, option.value), show(), startFollowers(place)),
    suggests: true,
  });
}

// Takes typed text too. A value such as a code is explained, where there is room, by its option's label.
function pickedText(place, attributes) {
  const { editor, cell } = place;
  const input = text(place, { placeholder: "Search, or type", ...attributes });
  const meaning = element("div", { class: "editor-meaning" });
  const explain = (option) =>
    (meaning.textContent = option && option.label !== cell.value ? option.label : "");
  const box = combobox(input, {
    ask: (typed) => editor.ask(place, typed),
    pick(option) {
      set(place, (input.value = option.value));
      explain(option);
    },
  });
  if (place.isInRow) return box;
  input.addEventListener("input", () => explain(null));
  if (cell.value) {
    const find = ({ options }) => explain(options.find((option) => option.value === cell.value));
    editor.ask(place, cell.value).then(find, () => explain(null));
  }
  box.append(meaning);
  return box;
}

// For a list of fixed choices.
export function checkboxes(place) {
  const { slot, cell } = place;
  const boxes = slot.choices.map(([value]) =>
    element("input", { type: "checkbox", value, checked: cell.value.some((row) => row.value === value) }),
  );
  const ticked = () => boxes.filter((box) => box.checked).map((box) => ({ value: box.value }));
  return element(
    "div",
    { class: "editor-checks", oninput: () => set(place, ticked()) },
    ...boxes.map((box, index) => element("label", {}, box, slot.choices[index][1] || "None")),
  );
}
