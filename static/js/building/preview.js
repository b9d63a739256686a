// Says so when a template's preview no longer shows the values beside it.

document.querySelector("[data-preview]")?.addEventListener("htmx:afterRequest", (event) => {
  document.getElementById("preview-failed").hidden = event.detail.successful;
});
