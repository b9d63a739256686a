// Tables whose rows are ticked, in a form[data-ticks] that names the boxes: tick all, count, and send.

function boxesOf(form) {
  return [...form.elements].filter((box) => box.name === form.dataset.ticks);
}

function count() {
  for (const form of document.querySelectorAll("form[data-ticks]")) {
    const ticked = boxesOf(form).filter((box) => box.checked).length;
    form.querySelector("[data-tick-count]").textContent = `${ticked.toLocaleString("en")} ticked`;
  }
}

document.addEventListener("change", (event) => {
  if (event.target.matches("[data-tick-all]")) {
    const shown = event.target.closest("table").querySelectorAll("tbody tr:not([hidden]) [type=checkbox]");
    for (const box of shown) box.checked = event.target.checked;
  }
  count();
});

// As one field, because the server takes only a thousand.
document.addEventListener("formdata", (event) => {
  const name = event.target.dataset.ticks;
  if (name) event.formData.set(name, event.formData.getAll(name).join(" "));
});

document.addEventListener("htmx:afterSettle", count);
count();
