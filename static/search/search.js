// With a pointer, choosing an order applies it. The keyboard walks through the options, and so keeps the button.
let pointed = false;
document.addEventListener("pointerdown", () => (pointed = true));
document.addEventListener("keydown", () => (pointed = false));
document.addEventListener("change", ({ target }) => pointed && target.closest("[data-sort]")?.requestSubmit());

// The dictionary's expression belongs to the form that builds it, and is also what this other form sends.
document.getElementById("run-expression")?.addEventListener("formdata", ({ formData }) => {
  formData.set("q", document.querySelector("#dictionary [name=q]").value);
});
