// Sends a half-written rejection along with a signature, so that the page can give it back if signing fails.

const signing = document.getElementById("approve-form");
const rejecting = document.getElementById("reject-form");

signing?.addEventListener("formdata", (event) => {
  for (const [name, value] of rejecting ? new FormData(rejecting) : []) {
    if (name.startsWith("reject-")) event.formData.append(name, value);
  }
});
