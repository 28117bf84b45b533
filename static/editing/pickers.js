// Keeps a string of codes and its labelled choices in step.
import { changed, focusOn, form, fragment, inputOf, rowNamed, touch } from "./form.js";

const stringOf = (row) => row.querySelector(".positions");
const read = (row) => stringOf(row).value.replaceAll("#", " ");
const span = ({ dataset }) => [Number(dataset.start), Number(dataset.start) + Number(dataset.length)];

function ticked(ticks) {
  const chosen = [...ticks.querySelectorAll(":checked")].map((tick) => tick.value);
  for (const tick of ticks.querySelectorAll("input")) tick.disabled = !tick.checked && chosen.length >= ticks.dataset.most;
  return chosen.join(ticks.dataset.separator);
}

function showTicks(ticks, value) {
  const chosen = value.split(ticks.dataset.separator);
  for (const tick of ticks.querySelectorAll("input")) tick.checked = chosen.includes(tick.value);
  ticked(ticks);
}

function writePosition(position) {
  const row = position.closest(".row");
  const [start, end] = span(position);
  const ticks = position.querySelector(".ticks");
  const codes = ticks ? ticked(ticks) : inputOf(position).value;
  const value = read(row) + row.dataset.blank.slice(read(row).length);
  stringOf(row).value = (value.slice(0, start) + codes.padEnd(end - start).slice(0, end - start) + value.slice(end)).replaceAll(" ", "#");
  if (ticks) position.querySelector(".chosen").textContent = codes;
  touch(row, "text", start, end);
  row.dataset.lastEdit = "picker";
}

function showPositions(row) {
  for (const position of row.querySelectorAll(".position")) {
    const [start, end] = span(position);
    const codes = read(row).slice(start, end).padEnd(end - start);
    const [ticks, input, meaning] = [position.querySelector(".ticks"), inputOf(position), position.querySelector(".meaning")];
    const before = ticks ? position.querySelector(".chosen").textContent : input.value;
    if (before.trimEnd() === codes.trimEnd()) continue;
    touch(row, "text", start, end);
    if (meaning) meaning.textContent = "";
    if (ticks) showTicks(ticks, (position.querySelector(".chosen").textContent = codes));
    else input.value = input.matches("select") ? codes : codes.trimEnd();
  }
  row.dataset.lastEdit = "string";
}

export function onPickerInput({ target, type }) {
  const position = target.closest(".position");
  // A name being typed is no code yet.
  if (position && type === "input" && "strict" in target.dataset && target.value) return;
  if (position) writePosition(position);
  else if (target.matches(".positions")) showPositions(target.closest(".row"));
  else if (target.matches(".packed")) showTicks(target.closest(".subfield").querySelector(".ticks"), target.value);
  else if (target.closest(".ticks")) target.closest(".subfield").querySelector(".packed").value = ticked(target.closest(".ticks"));
}

// Only the choices are replaced, so that typing in the string goes on undisturbed.
async function relay(row, adapting) {
  const formerMeanings = row.dataset.formerMeanings ?? row.dataset.meanings;
  const fresh = await fragment(form.dataset.pickersUrl, { key: row.dataset.key, ...(adapting && { adapt: formerMeanings }) });
  if (!fresh) return;
  const [old, picker] = [row, fresh].map((element) => element.querySelector(".picker"));
  const focused = old.contains(document.activeElement) && document.activeElement.closest(".position")?.dataset.start;
  picker.open = old.open;
  old.replaceWith(picker);
  for (const name of ["layout", "blank", "meanings"]) row.dataset[name] = fresh.dataset[name];
  const stale = !adapting && !row.contains(document.activeElement) && formerMeanings !== row.dataset.meanings;
  row.querySelector(".layout-changed").hidden = !stale;
  if (stale) row.dataset.formerMeanings = formerMeanings;
  else delete row.dataset.formerMeanings;
  if (focused) focusOn(inputOf(picker.querySelector(`[data-start="${focused}"]`) ?? picker));
  if (adapting) {
    stringOf(row).value = stringOf(fresh).value;
    changed();
  }
}

export async function adapt(row) {
  await relay(row, true);
  focusOn(stringOf(row));
}

export function followLayouts() {
  for (const { dataset } of form.querySelectorAll("[data-layout-of]")) {
    const row = rowNamed(dataset.layoutOf);
    if (!row?.dataset.layout || row.dataset.layout === dataset.layout) continue;
    relay(row, row.dataset.lastEdit === "picker" && row.contains(document.activeElement));
  }
}
