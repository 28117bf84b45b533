// Shows each of the supervisor's comments in the editor, under its field.
const sheet = document.getElementById("sheet");
const remarks = [...document.querySelectorAll("#review-comments li")].map((item) => {
  const note = document.createElement("p");
  note.className = "remark";
  note.setAttribute("role", "note");
  note.append(item.querySelector("[data-remark]").cloneNode(true));
  return { note, ...item.querySelector("a").dataset };
});

function place() {
  // Repeating a field copies its row, comment and all.
  for (const note of sheet.querySelectorAll(".remark")) if (!remarks.some((own) => own.note === note)) note.remove();
  for (const { note, leadsTo, occurrence } of remarks) {
    if (note.isConnected) continue;
    const rows = [...sheet.querySelectorAll(".row")].filter((row) => row.dataset.tag === leadsTo);
    const row = rows[occurrence] ?? rows.at(-1);
    row?.append(note);
    row?.closest("details")?.setAttribute("open", "");
  }
}

place();
new MutationObserver(place).observe(sheet, { childList: true, subtree: true });
