// Draws the lines of a [data-chain], and traces those through the box under the pointer or in focus.

const chain = document.querySelector("[data-chain]");
const svg = chain.querySelector("svg");
const boxes = new Map([...chain.querySelectorAll("[data-box]")].map((box) => [box.dataset.box, box]));

const lines = [...boxes.values()].flatMap((from) =>
  from.dataset.onward
    .split(" ")
    .filter(Boolean)
    .map((id) => {
      const path = svg.appendChild(document.createElementNS(svg.namespaceURI, "path"));
      return { from, to: boxes.get(id), path };
    }),
);

function edges(box) {
  const origin = chain.getBoundingClientRect();
  const { left, right, top, height } = box.getBoundingClientRect();
  return { left: left - origin.left, right: right - origin.left, middle: top - origin.top + height / 2 };
}

function draw() {
  for (const { from, to, path } of lines) {
    const [start, end] = [edges(from), edges(to)];
    const bend = (start.right + end.left) / 2;
    const curve = `C ${bend} ${start.middle}, ${bend} ${end.middle}, ${end.left} ${end.middle}`;
    const across = to.matches(".chain-lane") ? `H ${end.right}` : "";
    path.setAttribute("d", `M ${start.right} ${start.middle} ${curve} ${across}`);
  }
}

function follow(box, near, far) {
  box.classList.add("is-traced");
  for (const line of lines.filter((each) => each[near] === box)) {
    line.path.classList.add("is-traced");
    follow(line[far], near, far);
  }
}

function trace(box) {
  for (const traced of chain.querySelectorAll(".is-traced")) traced.classList.remove("is-traced");
  if (!box) return;
  follow(box, "from", "to");
  follow(box, "to", "from");
}

for (const type of ["pointerover", "focusin"]) {
  chain.addEventListener(type, (event) => trace(event.target.closest(".chain-box")));
}
for (const type of ["pointerleave", "focusout"]) chain.addEventListener(type, () => trace(null));
new ResizeObserver(draw).observe(chain);
