// A click on the preview of a label sheet chooses the first free label. The number box does the same by keyboard.
document.addEventListener("click", (event) => {
  const sheet = event.target.closest("[data-sheet]");
  if (!sheet) return;
  const [paperWidth, columns, rows, left, top, across, down] = sheet.dataset.sheet.split(" ").map(Number);
  const box = sheet.getBoundingClientRect();
  const millimetres = paperWidth / box.width;
  const column = Math.floor(((event.clientX - box.left) * millimetres - left) / across);
  const row = Math.floor(((event.clientY - box.top) * millimetres - top) / down);
  if (column < 0 || column >= columns || row < 0 || row >= rows) return;
  const start = document.querySelector("#order [name=start]");
  start.value = row * columns + column + 1;
  start.dispatchEvent(new Event("input", { bubbles: true }));
});

document.querySelector("[name=label_sheet]")?.addEventListener("change", (event) => {
  if (event.target.value === "own") document.getElementById("own-sheet").open = true;
});
