// A text box with a list of options that narrows as one types, after the WAI-ARIA combobox pattern.

import { element, newId } from "./dom.js";

const PAUSE_MS = 150;

// ask(text) promises {options, mayBeMore}, and pick(option) takes the chosen one. An option may be marked
// isTaken. With suggests, Enter takes the first option; with staysOpen, several can be picked in a row.
export function combobox(input, { ask, pick, suggests = false, staysOpen = false }) {
  const list = element("div", { role: "listbox", id: newId(), "aria-label": "Options", tabindex: -1 });
  const note = element("div", { class: "editor-note", role: "status" });
  const popup = element("div", { class: "editor-popup", hidden: true }, list, note);
  let options = [];
  let active = -1;
  let asked = 0;
  let lastText = "";
  let timer;

  function activate(index) {
    list.children[active]?.setAttribute("aria-selected", "false");
    active = index;
    list.children[active]?.setAttribute("aria-selected", "true");
    list.children[active]?.scrollIntoView({ block: "nearest" });
    input.setAttribute("aria-activedescendant", list.children[active]?.id ?? "");
  }

  function show(found, message) {
    options = found;
    list.replaceChildren(...options.map(drawOption));
    note.textContent = message;
    const wasHidden = popup.hidden;
    popup.hidden = false;
    if (wasHidden) popup.scrollIntoView({ block: "nearest" });
    input.ariaExpanded = "true";
    activate(-1);
  }

  function drawOption(option, index) {
    const attributes = { role: "option", id: newId(), "aria-disabled": option.isTaken && "true" };
    return element(
      "div",
      { ...attributes, onclick: () => choose(index) },
      element("span", {}, option.label),
      element("small", {}, option.isTaken ? "Already in the list" : option.detail),
    );
  }

  function close() {
    clearTimeout(timer);
    asked++;
    popup.hidden = true;
    input.ariaExpanded = "false";
    activate(-1);
  }

  async function open(text, wanted = suggests && text ? 0 : -1) {
    const mine = ++asked;
    lastText = text;
    const answer = await ask(text).catch(() => null);
    if (mine !== asked) return;
    if (!answer) return show([], "The options could not be fetched. You may have been signed out.");
    const more = answer.mayBeMore ? "There are more. Type to narrow the list." : "";
    const none = text ? "Nothing matches." : "There is nothing to offer yet.";
    show(answer.options, answer.options.length ? more : none);
    activate(Math.min(wanted, options.length - 1));
  }

  function choose(index) {
    if (options[index].isTaken) return;
    pick(options[index]);
    if (!staysOpen) return close();
    options[index].isTaken = true;
    input.select();
    open(lastText, index);
  }

  input.addEventListener("input", () => {
    clearTimeout(timer);
    // What is listed answers an older question, so Enter must not take it.
    asked++;
    activate(-1);
    timer = setTimeout(() => open(input.value), PAUSE_MS);
  });
  input.addEventListener("click", () => popup.hidden && open(staysOpen ? input.value : ""));
  input.addEventListener("blur", close);
  input.addEventListener("keydown", (event) => {
    if (event.isComposing) return;
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (step && popup.hidden) open(staysOpen ? input.value : "", 0);
    else if (step) activate(Math.min(Math.max(active + step, 0), options.length - 1));
    else if (event.key === "Escape") close();
    else if (event.key !== "Enter") return;
    else if (active >= 0) choose(active);
    else input.dispatchEvent(new Event("typed"));
    event.preventDefault();
  });
  // The box keeps the focus while the mouse is in the list.
  popup.addEventListener("mousedown", (event) => event.preventDefault());

  Object.assign(input, { role: "combobox", ariaExpanded: "false", ariaAutoComplete: "list" });
  input.setAttribute("aria-controls", list.id);
  input.setAttribute("autocomplete", "off");
  return element("div", { class: "editor-combobox" }, input, popup);
}
