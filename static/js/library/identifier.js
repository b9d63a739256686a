// Puts a new item's identifier beside its name, and proposes it from the name until one is typed.

import "./editor.js";

const LONGEST = 80;

function proposal(name) {
  const plain = name.normalize("NFKD").replace(/\p{Mark}/gu, "");
  const words = plain.toLowerCase().match(/[a-z0-9]+/g) ?? [];
  return words.join("-").slice(0, LONGEST).replace(/-$/, "");
}

const holder = document.querySelector("[data-identifier]");
if (holder) {
  const identifier = holder.querySelector("input");
  const nameField = document.querySelector('[data-editor] [data-field="name"]');
  const name = nameField.querySelector("input, textarea");
  let proposed = proposal(name.value);
  nameField.after(holder);
  identifier.value ||= proposed;
  name.addEventListener("input", () => {
    const isOurs = identifier.value === proposed || !identifier.value;
    proposed = proposal(name.value);
    if (isOurs) identifier.value = proposed;
  });
}
