// A field that holds a list. A long one is searched and paged, so that few rows are ever drawn.

import { adders } from "./adding.js";
import { makeCell, words } from "./cells.js";
import { button, element, focusFirst, iconButton, unnoticed } from "./dom.js";
import { movers } from "./reordering.js";
import { columnsOf, headings, needsUnfolding, rowContent } from "./rows.js";

const PAGE = 25;

export function list(place) {
  const { editor, part, slot, cell } = place;
  const rows = cell.value;
  const slots = editor.schema[slot.part];
  const body = element("div", { class: slot.part ? "editor-rows editor-table" : "editor-rows" });
  const status = element("span", { class: "editor-status", role: "status" });
  const range = element("span", { class: "editor-status" });
  const earlier = button(() => turn(-1), "Previous");
  const later = button(() => turn(1), "Next");
  const search = element("input", {
    type: "search",
    class: "editor-input",
    placeholder: "Find in this list",
    "aria-label": `Find in ${slot.label}`,
    oninput: (event) => (unnoticed(event), turn(-page)),
  });
  const pager = element("div", { class: "editor-bar editor-pager" }, search, range, earlier, later);
  const bar = element("div", { class: "editor-bar" }, ...adders(place, { addBlank, addValues }), status);
  const drawn = new Map();
  let columns = slots && columnsOf(slots, rows);
  let page = 0;

  function matching() {
    const wanted = search.value.toLowerCase().split(/\s+/).filter(Boolean);
    const holdsAll = (text) => wanted.every((word) => text.includes(word));
    return wanted.length
      ? rows.filter((row) => holdsAll(words(slot, row.value, editor.names).toLowerCase()))
      : rows;
  }

  // With a row, the page that holds it is drawn.
  function draw(row) {
    if (row && !matching().includes(row)) search.value = "";
    const found = matching();
    const last = Math.max(Math.ceil(found.length / PAGE) - 1, 0);
    page = row ? Math.floor(found.indexOf(row) / PAGE) : Math.min(page, last);
    const shown = found.slice(page * PAGE, (page + 1) * PAGE);
    drawn.clear();
    body.replaceChildren(...(slots && shown.length ? [headings(columns)] : []), ...shown.map(drawRow));
    const span = `${page * PAGE + 1}–${page * PAGE + shown.length} of ${found.length.toLocaleString("en")}`;
    range.textContent = shown.length ? span : "No row matches";
    pager.hidden = rows.length <= PAGE && !search.value;
    earlier.disabled = page === 0;
    later.disabled = page === last;
  }

  function drawRow(row) {
    const number = rows.indexOf(row) + 1;
    const holder = element("div", { class: "editor-row", onkeydown: (event) => onKey(event, row) });
    const { handle, up, down } = movers(holder, rows, row, move);
    const { line, toggle, below } = rowContent(place, row, number, columns);
    const remover = iconButton("x", `Remove row ${number}`, {
      "data-tool": "remove",
      onclick: () => remove(row),
    });
    holder.append(
      handle,
      line,
      element("div", { class: "editor-tools" }, toggle, up, down, remover),
      below ?? "",
    );
    drawn.set(row, holder);
    if (slot.part) row.element = holder;
    return holder;
  }

  // Enter goes on to the next row, or adds one, as in a spreadsheet.
  function onKey(event, row) {
    if (event.key !== "Enter" || event.defaultPrevented || event.isComposing) return;
    if (
      !event.target.matches("input") ||
      event.target.closest(".editor-columns")?.parentNode !== drawn.get(row)
    )
      return;
    event.preventDefault();
    const next = rows[rows.indexOf(row) + 1];
    if (!next) return addBlank();
    draw(next);
    focusFirst(drawn.get(next));
  }

  function turn(pages) {
    page += pages;
    draw();
  }

  function changed(row, ...message) {
    editor.changed(part);
    draw(row);
    status.replaceChildren(...message);
  }

  function focusTool(row, tool) {
    const found = drawn.get(row)?.querySelector(`[data-tool="${tool}"]`);
    if (found) found.focus();
    else focusFirst(bar);
  }

  function addBlank() {
    const row = makeCell(editor.schema, slot, null, part);
    row.isOpen = slots && needsUnfolding(slots, columns);
    rows.push(row);
    changed(row);
    focusFirst(drawn.get(row));
  }

  function addValues(values) {
    rows.push(...values.map((value) => makeCell(editor.schema, slot, value, part)));
    columns = slots && columnsOf(slots, rows);
    changed(rows.at(-1), `${rows.length.toLocaleString("en")} in the list`);
  }

  function move(row, index, tool) {
    if (!rows[index]) return;
    rows.splice(rows.indexOf(row), 1);
    rows.splice(index, 0, row);
    changed(row, `Moved to row ${index + 1}`);
    focusTool(row, tool);
  }

  function remove(row) {
    const index = rows.indexOf(row);
    const undo = () => (rows.splice(index, 0, row), changed(row), focusTool(row, "remove"));
    rows.splice(index, 1);
    changed(null, `Removed row ${index + 1} `, button(undo, "Undo"));
    focusTool(rows[index] ?? rows.at(-1), "remove");
  }

  cell.showRow = draw;
  cell.addValues = addValues;
  draw();
  return element("div", { class: "editor-list" }, pager, body, bar);
}
