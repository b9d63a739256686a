// What the editor holds, apart from how it is shown.
//
// Each field, and each row of a list, is a cell: {value, fault}. A value is text, a flag, null for nothing,
// an array of cells, or a part: {slots, cells, outer}. A value changes only when its control is used, so
// what nobody touches is posted exactly as it came.

export function makePart(schema, type, given, outer = null) {
  const part = { slots: schema[type], cells: {}, outer };
  for (const slot of part.slots) {
    const value = given && Object.hasOwn(given, slot.name) ? given[slot.name] : slot.default;
    part.cells[slot.name] = slot.many
      ? { value: (Array.isArray(value) ? value : []).map((row) => makeCell(schema, slot, row, part)) }
      : makeCell(schema, slot, value, part);
  }
  return part;
}

export function makeCell(schema, slot, value, outer) {
  if (slot.part && (value || !slot.mayBeNone)) return { value: makePart(schema, slot.part, value, outer) };
  return { value: slot.holds === "boolean" && !slot.mayBeNone ? Boolean(value) : value };
}

export function applies(part, slot) {
  if (!slot.when) return true;
  const other = part.slots.find((each) => each.name === slot.when.field);
  return slot.when.values.includes(applies(part, other) ? part.cells[other.name].value : other.default);
}

// A field that does not apply keeps its value in its cell, in case it applies again, and is not posted.
export function posted(part) {
  const fields = {};
  for (const slot of part.slots.filter((each) => applies(part, each))) {
    const { value } = part.cells[slot.name];
    const plain = (one) => (slot.part && one ? posted(one) : one);
    fields[slot.name] = slot.many
      ? value.map((row) => plain(row.value)).filter((one) => one !== null)
      : plain(value);
  }
  return fields;
}

// What has been typed around a field: its own part first, and the item last.
export function surroundings(part) {
  return part ? [posted(part), ...surroundings(part.outer)] : [];
}

export function isFilled(part, slot) {
  const { value } = part.cells[slot.name];
  if (!applies(part, slot)) return false;
  return slot.many ? value.length > 0 : Boolean(value) && value !== slot.default;
}

// The cells along a path such as ["terms", 2, "value"], as far as it leads.
export function cellsAlong(part, path) {
  const found = [];
  let holder = part;
  for (const step of path) {
    const cell = Array.isArray(holder) ? holder[step] : holder?.cells?.[step];
    if (!cell) break;
    found.push(cell);
    holder = cell.value;
  }
  return found;
}

// The value in words, as a folded row shows it and a search finds it.
export function words(slot, value, names) {
  if (Array.isArray(value)) return value.map((row) => words(slot, row.value, names)).join(", ");
  if (value === null) return "";
  if (slot.part) {
    const filled = value.slots.filter((each) => isFilled(value, each));
    return filled.map((each) => words(each, value.cells[each.name].value, names)).join(" ");
  }
  if (slot.holds === "boolean") return value ? slot.label : "";
  if (slot.refers) return names[`${slot.refers}/${value}`] ?? value;
  return new Map(slot.choices).get(value) ?? value;
}
