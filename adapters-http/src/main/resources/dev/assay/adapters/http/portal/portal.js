// Conveniences only: every form also works without scripts.
"use strict";

async function copy(button, block) {
  try {
    await navigator.clipboard.writeText(block.textContent);
    button.textContent = "Copied";
    setTimeout(() => (button.textContent = "Copy"), 2000);
  } catch {
    getSelection().selectAllChildren(block);
  }
}

function save(name, block) {
  const link = document.createElement("a");
  link.href = URL.createObjectURL(new Blob([block.textContent], { type: "application/octet-stream" }));
  link.download = name;
  link.click();
}

/** Takes the keyboard to what needs it: a wrong field, a refusal, a review or a new rule. */
function attend() {
  for (const selector of ["[aria-invalid=true]", "#fault:not(.door *)", "#review", "[data-added] select"]) {
    const element = document.querySelector(selector);
    if (element) {
      element.focus({ preventScroll: true });
      element.scrollIntoView({ block: selector === "#review" ? "start" : "center" });
      return;
    }
  }
}

function report(message) {
  const notice = Object.assign(document.createElement("p"), { className: "notice bad", textContent: message });
  document.getElementById("trouble").replaceChildren(notice);
}

document.addEventListener("click", (event) => {
  const button = event.target.closest("[data-copy], [data-save]");
  if (button) {
    const block = button.closest("figure").querySelector("pre");
    button.dataset.save ? save(button.dataset.save, block) : copy(button, block);
  }
});

// A second click while the first is under way would issue twice, or replace a secret before it is shown.
document.addEventListener("submit", (event) => {
  const form = event.target;
  if (event.defaultPrevented || form.method !== "post") return;
  if (form.ariaBusy) event.preventDefault();
  form.ariaBusy = "true";
  setTimeout(() => (form.ariaBusy = null), 10000);
});

document.addEventListener("htmx:beforeRequest", () => document.getElementById("trouble").replaceChildren());
document.addEventListener("htmx:sendError", () => report("The server cannot be reached. What you typed is still here."));
document.addEventListener("htmx:afterSettle", (event) => event.target.id === "content" && attend());
attend();
