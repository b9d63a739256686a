// Adds and removes the rows of a property that has several values.

const FIRST_INPUT = "input, select, textarea";

function addRow(inputs) {
  const template = inputs.querySelector("template");
  template.before(template.content.cloneNode(true));
  template.previousElementSibling.querySelector(FIRST_INPUT).focus();
}

function removeRow(inputs, row) {
  const neighbour = [row.nextElementSibling, row.previousElementSibling].find((other) =>
    other?.matches(".property-row"),
  );
  row.remove();
  // One row always stays, by which the server knows that the property was emptied.
  if (neighbour) neighbour.querySelector(FIRST_INPUT).focus();
  else addRow(inputs);
  inputs.querySelector(FIRST_INPUT).dispatchEvent(new Event("input", { bubbles: true }));
}

document.addEventListener("click", (event) => {
  const button = event.target.closest(".property-inputs button");
  const inputs = button?.closest(".property-inputs");
  if (button?.matches("[data-add-row]")) addRow(inputs);
  if (button?.matches("[data-remove-row]")) removeRow(inputs, button.closest(".property-row"));
});
