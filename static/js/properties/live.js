// Takes the server's answer as a property form is typed in. The rules are the server's alone.

// An answer to what has since been changed is dropped. The change asks again.
const changed = new WeakSet();

document.addEventListener("input", (event) => {
  const form = event.target.closest(".property-form");
  if (form) changed.add(form);
});

document.addEventListener("htmx:beforeSend", (event) => changed.delete(event.target));

document.addEventListener("htmx:beforeSwap", (event) => {
  if (changed.has(event.target)) event.detail.shouldSwap = false;
});

// Inputs are replaced only when their choices change, so focus and typing carry on undisturbed.
document.addEventListener("htmx:oobBeforeSwap", (event) => {
  const { target, fragment } = event.detail;
  const fresh = fragment.firstElementChild;
  const offer = target.dataset.offer;
  if (offer && offer === fresh?.dataset.offer) event.detail.shouldSwap = false;
});

document.addEventListener("htmx:afterOnLoad", (event) => {
  if (!event.target.matches(".property-form")) return;
  for (const property of event.target.querySelectorAll(".property")) {
    const isWrong = property.querySelector(".invalid-feedback") !== null;
    property.querySelector("[id$='--input']")?.setAttribute("aria-invalid", isWrong);
    // Half a date in a hidden picker would stop the form from being sent, with nothing to show for it.
    for (const input of property.querySelectorAll("input:invalid")) {
      if (!input.offsetParent) input.value = "";
    }
  }
});

for (const [name, isOffline] of [
  ["htmx:sendError", true],
  ["htmx:responseError", true],
  ["htmx:beforeOnLoad", false],
]) {
  document.addEventListener(name, (event) => {
    const notice = event.target.querySelector(":scope > [data-offline]");
    if (notice) notice.hidden = !isOffline;
  });
}
