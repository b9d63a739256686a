// Asks before unsaved input in a form[data-guard] is left behind, and before a [data-confirm] form or button sends.

// A form that came back refused holds input that is still unsaved.
const unsaved = new Set(document.querySelectorAll("form[data-guard]:has([data-refused])"));

document.addEventListener("input", (event) => {
  const form = event.target.form;
  if (form?.matches("[data-guard]")) unsaved.add(form);
});

document.addEventListener("submit", (event) => {
  const question = event.submitter?.dataset.confirm ?? event.target.dataset.confirm;
  if (question && !window.confirm(question)) event.preventDefault();
  else unsaved.delete(event.target);
});

window.addEventListener("beforeunload", (event) => {
  if ([...unsaved].some((form) => form.isConnected)) event.preventDefault();
});
