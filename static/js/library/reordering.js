// Moving a row: by dragging its handle, by keys on the handle, or by its two buttons.

import { iconButton } from "./dom.js";

let dragged = null;

// move(row, index, tool) puts the row at that index, and the focus on its tool of that name.
export function movers(holder, rows, row, move) {
  const index = rows.indexOf(row);
  const targets = { ArrowUp: index - 1, ArrowDown: index + 1, Home: 0, End: rows.length - 1 };
  const handle = iconButton("grip-vertical", `Move row ${index + 1}`, {
    title: "Drag, or press Up, Down, Home or End",
    "aria-keyshortcuts": "ArrowUp ArrowDown Home End",
    "data-tool": "handle",
    draggable: "true",
    onkeydown(event) {
      if (!(event.key in targets)) return;
      event.preventDefault();
      move(row, targets[event.key], "handle");
    },
    ondragstart(event) {
      dragged = row;
      event.dataTransfer.effectAllowed = "move";
      event.dataTransfer.setDragImage(holder, 16, 16);
    },
    ondragend: () => (dragged = null),
  });

  holder.addEventListener("dragover", (event) => {
    if (!rows.includes(dragged) || dragged === row) return;
    event.preventDefault();
    holder.dataset.drop = rows.indexOf(dragged) < index ? "after" : "before";
  });
  holder.addEventListener("dragleave", () => delete holder.dataset.drop);
  holder.addEventListener("drop", (event) => {
    if (!rows.includes(dragged)) return;
    event.preventDefault();
    move(dragged, index, "handle");
  });

  // The handle serves the keyboard, so these are no stops of the Tab key. They serve a touch screen.
  const stepper = (way, target) =>
    iconButton(`arrow-${way}`, `Move row ${index + 1} ${way}`, {
      tabindex: -1,
      "data-tool": way,
      disabled: !rows[target],
      onclick: () => move(row, target, way),
    });
  return { handle, up: stepper("up", index - 1), down: stepper("down", index + 1) };
}
