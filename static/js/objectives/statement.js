// The form of an objective or an endpoint: narrows long lists, and says when the preview has fallen behind.

const notice = document.getElementById("statement-failed");
const form = notice.closest("form");

form.addEventListener("input", (event) => {
  if (!event.target.matches("[data-narrows]")) return;
  // Finding something is no unsaved work.
  event.stopPropagation();
  const wanted = event.target.value.toLowerCase().split(/\s+/);
  for (const label of event.target.parentElement.querySelectorAll("label")) {
    const name = label.textContent.toLowerCase();
    label.hidden = !label.control.checked && !wanted.every((word) => name.includes(word));
  }
});

form.addEventListener("keydown", (event) => {
  if (event.key === "Enter" && event.target.matches("[data-narrows]")) event.preventDefault();
});

form.addEventListener("htmx:beforeRequest", (event) => {
  // While another template's slots are on their way, those in the page are not its own.
  const isBetween = form.elements.template.value !== form.elements.drawn.value;
  if (event.target.id === "statement-preview" && isBetween) event.preventDefault();
});

form.addEventListener("htmx:afterSettle", () => {
  // The button that took a proposal has gone, and the focus with it.
  if (document.activeElement === document.body) form.elements.template.focus();
});

form.addEventListener("htmx:beforeSwap", (event) => {
  // The sign-in page must not take the place of the fields.
  const { xhr } = event.detail;
  const failed = xhr.status !== 200 || !new URL(xhr.responseURL).pathname.includes("/objectives/");
  notice.hidden = !failed;
  if (failed) event.detail.shouldSwap = false;
});
form.addEventListener("htmx:sendError", () => (notice.hidden = false));
