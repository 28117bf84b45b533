// A file past the limit is refused before it is sent.
document.addEventListener("change", ({ target }) => {
  if (!target.dataset.mostBytes) return;
  const size = [...target.files].reduce((sum, file) => sum + file.size, 0);
  target.setCustomValidity(size > Number(target.dataset.mostBytes) ? target.dataset.tooLarge : "");
  target.reportValidity();
});

document.addEventListener("submit", ({ target }) => {
  if (target.matches("[data-upload]")) target.querySelector("progress").hidden = false;
});
addEventListener("pageshow", () => document.querySelector("[data-upload] progress")?.setAttribute("hidden", ""));

// In the table, Enter shows the result of what was typed. Only in the name does it end the editing.
document.getElementById("table")?.addEventListener("keydown", (event) => {
  if (event.key !== "Enter" || !event.target.matches("input:not(#table-name)")) return;
  event.preventDefault();
  if (event.target.id === "new-source") event.target.nextElementSibling.click();
  else event.target.dispatchEvent(new Event("change", { bubbles: true }));
});
