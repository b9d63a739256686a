// Says so when a template's preview no longer shows the values beside it.

const form = document.querySelector("[data-preview]");
const notice = document.getElementById("preview-failed");

for (const type of ["htmx:responseError", "htmx:sendError"]) {
  form?.addEventListener(type, () => (notice.hidden = false));
}
document.getElementById("preview-result").addEventListener("htmx:afterSwap", () => (notice.hidden = true));
