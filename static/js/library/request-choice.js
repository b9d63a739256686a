// A new request needs its title and its reason. The browser says so before the form is sent.

const choice = document.querySelector(".request-choice");

function update() {
  const isNew = choice.querySelector('[value="new"]:checked') !== null;
  choice
    .querySelectorAll(".new-request :is(input, textarea)")
    .forEach((control) => (control.required = isNew));
}

choice.addEventListener("change", update);
update();
