// Small builders of elements. Text always goes in as text.

let lastId = 0;

export function newId() {
  return `editor-${++lastId}`;
}

// An attribute named "on…" is a listener. An attribute or a child that is false or null is left out.
export function element(tag, attributes = {}, ...children) {
  const made = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) {
    if (name.startsWith("on")) made.addEventListener(name.slice(2), value);
    else if (value !== false && value != null) made.setAttribute(name, value === true ? "" : value);
  }
  made.append(...children.filter(Boolean));
  return made;
}

export function icon(name) {
  return document.querySelector(`template[data-icon="${name}"]`).content.cloneNode(true);
}

export function button(onclick, ...children) {
  return element("button", { type: "button", class: "editor-button", onclick }, ...children);
}

export function iconButton(name, label, attributes) {
  const own = { type: "button", class: "editor-tool", "aria-label": label, title: label };
  return element("button", { ...own, ...attributes }, icon(name));
}

// For what is typed only to find something: the form must not take it for unsaved work.
export function unnoticed(event) {
  event.stopPropagation();
}

export function focusFirst(within) {
  (within.querySelector("input, select, textarea") ?? within.querySelector("button"))?.focus();
}
