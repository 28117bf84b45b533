// Typing beside an option chooses it.
document.addEventListener(
  "input",
  ({ target }) => {
    if (target.type === "radio" || !target.closest(".selection-chooser")) return;
    target.parentElement.querySelector("[name=choose]").checked = true;
  },
  true,
);
