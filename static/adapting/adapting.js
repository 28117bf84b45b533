import "../site/typeahead.js";

const form = document.getElementById("parts");

form.addEventListener("chosen", ({ target }) => target.nextElementSibling.click());
// Enter would otherwise press the form's first button, which moves a section.
form.addEventListener("keydown", (event) => event.key === "Enter" && event.target.matches("input") && event.preventDefault());
form.addEventListener("htmx:afterSettle", () => document.getElementById(form.elements.seen.dataset.focus)?.focus());
