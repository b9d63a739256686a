// A list whose picker follows another field starts with the rows that the picker calls mandatory.

export async function startFollowers({ editor, part, slot, cell }) {
  const chosen = cell.value;
  for (const follower of part.slots.filter((each) => each.follows === slot.name)) {
    const list = part.cells[follower.name];
    if (list.value.length) continue;
    // If no answer comes, the rows can still be picked one by one.
    const answer = await editor.ask({ slot: follower, part }, "").catch(() => ({ options: [] }));
    const values = answer.options.filter((option) => option.isMandatory).map((option) => option.value);
    if (values.length && cell.value === chosen && !list.value.length) list.addValues?.(values);
  }
}
