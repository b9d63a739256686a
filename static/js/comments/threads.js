// Keeps a comment that was refused, and a section's counts true as its threads change.

const FAILED = "The comment was not sent, and is still here. Try again, or copy it and reload the page.";

function showRefusal(form, request) {
  const isExplained = request.getResponseHeader("Content-Type")?.startsWith("text/plain");
  form.querySelector(".comment-refusal").textContent = isExplained ? request.responseText : FAILED;
  form.querySelector("textarea").focus();
}

function recount(panel) {
  for (const tally of panel.querySelectorAll("[data-tally]")) {
    const count = panel.querySelectorAll(`.thread[data-state="${tally.dataset.tally}"]`).length;
    tally.firstElementChild.textContent = count;
    tally.hidden = count === 0;
  }
}

// Until the server has taken the words, the guard must count them as unsaved.
function markUnsaved(form) {
  const text = form.querySelector("textarea");
  if (text.value.trim()) text.dispatchEvent(new Event("input", { bubbles: true }));
}

// A link to a resolved thread unfolds it.
function unfoldTarget() {
  const thread = /^#thread-\d+$/.test(location.hash) && document.querySelector(location.hash);
  if (!thread) return;
  for (const fold of [thread.closest("details"), thread.querySelector("details")]) {
    if (fold) fold.open = true;
  }
  thread.scrollIntoView();
}

document.addEventListener("htmx:beforeOnLoad", ({ target, detail }) => {
  if (target.matches(".comment-form") && detail.xhr.status !== 200) markUnsaved(target);
});

document.addEventListener("htmx:afterRequest", ({ target: form, detail }) => {
  if (!form.matches(".comment-form")) return;
  if (detail.xhr.status === 200) {
    form.reset();
    form.querySelector(".comment-refusal").textContent = "";
  } else {
    markUnsaved(form);
    showRefusal(form, detail.xhr);
  }
});

document.addEventListener("htmx:load", ({ target: thread }) => {
  if (!thread.matches(".thread")) return;
  const panel = thread.closest("[data-threads]");
  if (panel) recount(panel);
  if (document.activeElement === document.body) thread.focus({ preventScroll: true });
});

window.addEventListener("hashchange", unfoldTarget);
unfoldTarget();
