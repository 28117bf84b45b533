// From a finding to its field, and the switches of the assists.
import { changed, focusOn, form, inputOf, rowNamed, rows, state } from "./form.js";
import { addField, addSubfield } from "./rows.js";

function selectLine(area, index) {
  const lines = area.value.split("\n");
  const start = index < 0 ? area.value.length : lines.slice(0, index).reduce((sum, line) => sum + line.length + 1, 0);
  const end = start + (lines[index]?.length ?? 0);
  area.focus();
  area.setSelectionRange(end, end);
}

export function goTo({ leadsTo: tag, row: key, occurrence = 0, code = "" }) {
  const area = form.querySelector(".tagged-text");
  if (area) {
    const lines = area.value.split("\n").flatMap((line, n) => (line.trim().split(/\s/)[0] === tag ? [n] : []));
    return selectLine(area, lines[occurrence] ?? lines[0] ?? -1);
  }
  const row = rowNamed(key) ?? rows(tag)[occurrence] ?? rows(tag)[0];
  if (!row) return tag && addField(tag);
  const subfield = [...row.querySelectorAll(".subfield")].find((element) => element.dataset.code === code);
  if (code.length === 1 && !subfield) return addSubfield(row, code);
  const indicator = code.startsWith("ind") && row.querySelector(`.indicators [data-start="${code[3] - 1}"]`);
  const position = code.length > 1 && row.querySelector(`.position[data-start="${parseInt(code, 10)}"]`);
  if (indicator || position) return focusOn(indicator || inputOf(position));
  focusOn(inputOf(subfield ?? row));
}

export function markRows() {
  for (const row of rows()) delete row.dataset.severity;
  for (const { dataset } of form.querySelectorAll("#advice [data-row]")) {
    const row = rowNamed(dataset.row);
    if (row) row.dataset.severity ??= dataset.severity;
  }
}

export function switchAssist(box) {
  const active = new Set(state("assists").value.split(" "));
  if (box.checked) {
    // Switching one on overrides what was set by hand; those that had yielded stay off.
    for (const other of form.querySelectorAll("[data-assist]:not(:checked)")) active.delete(other.dataset.assist);
    active.add(box.dataset.assist);
    state("touched").value = "";
  } else active.delete(box.dataset.assist);
  state("assists").value = [...active].join(" ");
  changed();
}

form.addEventListener("click", (event) => {
  const link = event.target.closest("[data-leads-to], [data-line]");
  if (!link) return;
  event.preventDefault();
  if (link.dataset.line) selectLine(form.querySelector(".tagged-text"), link.dataset.line - 1);
  else goTo(link.dataset);
});
