// Before a form[data-guard] that has stood for a while is sent, asks whether the sign-in still holds.
// Otherwise the server would answer with the sign-in page, and what was typed would be gone.

const FRESH_FOR = 60_000;
const { stillSignedIn, signIn } = document.body.dataset;
let confirmedAt = Date.now();

// One may sign out in another tab.
window.addEventListener("blur", () => (confirmedAt = 0));

function warn(form, text, link) {
  const alert = document.createElement("div");
  alert.className = "alert alert-danger mt-3";
  alert.role = "alert";
  alert.dataset.unsent = "";
  alert.append(`${text} Nothing was saved, and all that you typed is still here. `);
  if (link) {
    const anchor = Object.assign(document.createElement("a"), { href: link, target: "_blank" });
    anchor.append("Sign in again in a new tab");
    alert.append(anchor, ", then come back and save.");
  }
  form.append(alert);
  alert.scrollIntoView({ block: "nearest" });
}

async function send(form, submitter) {
  form.querySelector("[data-unsent]")?.remove();
  const reply = await fetch(stillSignedIn, { redirect: "manual" }).catch(() => null);
  if (reply?.type === "opaqueredirect") return warn(form, "Your sign-in has ended.", signIn);
  if (!reply?.ok) return warn(form, "The server did not answer.");
  // Signing in again renews the token.
  form.elements.csrfmiddlewaretoken.value = (await reply.json()).token;
  confirmedAt = Date.now();
  form.requestSubmit(submitter);
}

document.addEventListener(
  "submit",
  (event) => {
    const form = event.target;
    if (!form.matches("[data-guard][method=post]") || Date.now() - confirmedAt < FRESH_FOR) return;
    event.preventDefault();
    event.stopPropagation();
    send(form, event.submitter);
  },
  { capture: true },
);
