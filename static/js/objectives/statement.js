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

form.addEventListener("htmx:beforeSwap", (event) => {
  // The sign-in page must not take the place of the fields.
  const { xhr } = event.detail;
  const failed = xhr.status !== 200 || !new URL(xhr.responseURL).pathname.includes("/objectives/");
  notice.hidden = !failed;
  if (failed) event.detail.shouldSwap = false;
});
form.addEventListener("htmx:sendError", () => (notice.hidden = false));
