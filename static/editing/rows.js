// Adding, repeating, moving and removing fields and subfields. The page's order is the record's.
import { changed, focusOn, form, fragment, inputOf, rows, state } from "./form.js";

const tools = document.getElementById("subfield-tools");
const adder = document.getElementById("subfield-adder");

function park() {
  for (const element of [adder, tools]) {
    element.hidden = true;
    if (element.parentElement !== form) form.append(element);
  }
}

function blank(subfield, value) {
  for (const input of subfield.querySelectorAll("[name$='.value'], [data-link]")) input.value = value;
  for (const tick of subfield.querySelectorAll("[type=checkbox]")) tick.checked = false;
  for (const meaning of subfield.querySelectorAll(".meaning")) meaning.textContent = "";
}

function repeat(row) {
  if (!("repeatable" in row.dataset)) return;
  park();
  const twin = row.cloneNode(true);
  const key = `n${Math.random().toString(36).slice(2, 10)}`;
  twin.dataset.key = twin.querySelector("[name=row]").value = key;
  delete twin.dataset.severity;
  for (const input of twin.querySelectorAll("[name*='.']")) input.name = input.name.replace(row.dataset.key, key);
  twin.querySelector("[name$='.at']").value = "";
  for (const subfield of twin.querySelectorAll(".subfield")) blank(subfield, subfield.dataset.default);
  const indicators = row.querySelectorAll(".indicators select");
  twin.querySelectorAll(".indicators select").forEach((menu, n) => (menu.value = indicators[n].value));
  twin.querySelector(".field-help").hidden = true;
  row.after(twin);
  focusOn(inputOf(twin));
}

// Moves the neighbour rather than the element itself, which would lose the focus.
function swap(element, neighbour, direction) {
  if (!neighbour) return;
  if (direction < 0) element.after(neighbour);
  else element.before(neighbour);
  changed();
}

function move(row, direction) {
  const twins = rows(row.dataset.tag);
  swap(row, twins[twins.indexOf(row) + direction], direction);
}

// A removed field stays in sight, struck out, until the sheet is saved or laid out again.
function toggleRemoved(row) {
  const removed = row.classList.toggle("removed");
  row.querySelector(".inputs").disabled = removed;
  focusOn(removed ? row.querySelector(".removed-note button") : inputOf(row));
  changed();
}

function repeatSubfield(subfield) {
  park();
  const twin = subfield.cloneNode(true);
  blank(twin, "");
  subfield.after(twin);
  focusOn(inputOf(twin));
}

function removeSubfield(subfield) {
  const neighbour = subfield.previousElementSibling ?? subfield.nextElementSibling;
  park();
  if (neighbour) {
    focusOn(inputOf(neighbour));
    subfield.remove();
  } else blank(subfield, "");
  changed();
}

function offerSubfields(row, subfield) {
  if (!row.querySelector("[data-does=add-subfield]")) return;
  (subfield ?? row.querySelector(".subfields").lastElementChild).after(adder);
  adder.hidden = false;
  inputOf(adder).value = "";
  focusOn(inputOf(adder));
}

export async function addSubfield(row, code, after = row.querySelector(".subfields").lastElementChild) {
  const { tag, key } = row.dataset;
  const params = new URLSearchParams({ manual: state("manual").value, worksheet: state("worksheet").value, tag, key, code });
  const subfield = await fragment(`${form.dataset.subfieldUrl}?${params}`);
  if (!subfield) return;
  if (code) after.after(subfield);
  else row.querySelector(".subfields").prepend(subfield);
  row.classList.remove("single");
  focusOn(inputOf(subfield));
}

const isEmpty = (row) => [...row.querySelectorAll(".subfield")].every((s) => [s.dataset.default, ""].includes(inputOf(s).value));

// Goes to the tag's empty or only row, repeats it, or adds it under "other fields".
export async function addField(tag) {
  const twins = rows(tag).filter((row) => !row.classList.contains("removed"));
  const usable = twins.find((row) => isEmpty(row) || !("repeatable" in row.dataset));
  if (usable) return focusOn(inputOf(usable));
  if (twins.length) return repeat(twins.at(-1));
  const row = await fragment(form.dataset.rowUrl, { add: tag });
  if (!row) return;
  document.getElementById("other-fields").append(row);
  focusOn(inputOf(row));
}

export const actions = {
  repeat,
  up: (row) => move(row, -1),
  down: (row) => move(row, 1),
  remove: toggleRemoved,
  help: (row) => row.querySelector(".field-help").toggleAttribute("hidden"),
  "add-subfield": offerSubfields,
  "repeat-subfield": (_, subfield) => subfield && repeatSubfield(subfield),
  "subfield-up": (_, subfield) => swap(subfield, subfield?.previousElementSibling, -1),
  "subfield-down": (_, subfield) => swap(subfield, subfield?.nextElementSibling, 1),
  "remove-subfield": (_, subfield) => subfield && removeSubfield(subfield),
};

form.addEventListener("focusin", ({ target }) => {
  const subfield = target.closest(".subfield[data-code]");
  if (!adder.contains(target) && !adder.hidden) park();
  tools.hidden = !subfield?.closest(".row").querySelector("[data-does=add-subfield]");
  if (!tools.hidden && tools.parentElement !== subfield) subfield.append(tools);
});
form.addEventListener("mousedown", (event) => event.target.closest("#subfield-tools, .tools") && event.preventDefault());
form.addEventListener("htmx:beforeSwap", ({ detail }) => detail.target.id === "sheet" && park());

adder.addEventListener("chosen", ({ detail }) => addSubfield(adder.closest(".row"), detail.value, adder.previousElementSibling));
adder.addEventListener("keydown", ({ key }) => key === "Escape" && focusOn(inputOf(adder.previousElementSibling)));
