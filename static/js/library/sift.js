// Puts a search box above each long table, marked data-sift, that hides the rows which do not match.

function addSearch(box) {
  const rows = [...box.querySelector("tbody").rows];
  const texts = rows.map((row) => row.textContent.toLowerCase());
  const bar = document.createElement("div");
  const input = document.createElement("input");
  const count = document.createElement("span");
  bar.className = "sift";
  count.role = "status";
  Object.assign(input, {
    type: "search",
    className: "form-control form-control-sm",
    placeholder: "Find in this list",
    ariaLabel: `Find in ${box.dataset.sift}`,
  });

  function sift() {
    const words = input.value.toLowerCase().split(/\s+/);
    rows.forEach((row, index) => {
      row.hidden = !words.every((word) => texts[index].includes(word));
    });
    const shown = rows.filter((row) => !row.hidden).length;
    const all = `${rows.length.toLocaleString("en")} rows`;
    count.textContent = shown === rows.length ? all : `${shown.toLocaleString("en")} of ${all}`;
  }

  input.addEventListener("input", sift);
  bar.append(input, count);
  box.before(bar);
  // So that the keyboard can scroll it.
  box.tabIndex = 0;
  sift();
}

function start() {
  document.querySelectorAll("[data-sift]:not([tabindex])").forEach(addSearch);
}

start();
document.addEventListener("htmx:afterSettle", start);
