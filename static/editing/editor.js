// Wires the editor's parts to what happens in its form.
import "../site/typeahead.js";
import "./drafts.js";
import "./keyboard.js";
import { goTo, markRows, switchAssist } from "./findings.js";
import { changed, focusOn, form, inputOf, rows, state, touch } from "./form.js";
import { adapt, followLayouts, onPickerInput } from "./pickers.js";
import { actions, addField } from "./rows.js";

const question = document.getElementById("question");
const firstInput = () => form.querySelector(".part[open] .row input:not([type=hidden]), .tagged-text");
let returnTo = null; // the field to focus once the sheet is laid out again

function showChoice(input, item) {
  const holder = input.closest(".subfield, .position");
  const meaning = holder.querySelector(".meaning");
  if (meaning) meaning.textContent = item && item.label !== item.value ? item.label : "";
  if ("link" in input.dataset && (item || !input.value)) holder.querySelector("[name$='.value']").value = item?.value ?? "";
  // Some manuals keep forenames in a subfield of their own.
  const rest = item && input.dataset.rest && input.closest(".row").querySelector(`[data-code="${input.dataset.rest}"]`);
  if (rest && item.value.includes(", ")) [, input.value, inputOf(rest).value] = item.value.match(/(.*?), (.*)/);
}

function onEdit(event) {
  const { target } = event;
  if (target.dataset.assist) return switchAssist(target);
  if (!target.closest(".row, .tagged-text") || target.closest("#subfield-adder")) return;
  if (target.dataset.suggest) showChoice(target, event.type === "chosen" && event.detail);
  if (target.matches(".indicators select")) touch(target.closest(".row"), "indicator", target.dataset.start, Number(target.dataset.start) + 1);
  onPickerInput(event);
  changed();
}

form.addEventListener("input", onEdit);
form.addEventListener("chosen", (event) => {
  if (event.target.id !== "field-adder") return onEdit(event);
  event.target.value = "";
  addField(event.detail.value);
});
form.addEventListener("change", ({ target }) => target.id === "worksheet-choice" && htmx.trigger(target, "chosen"));
form.addEventListener("submit", (event) => event.preventDefault());

form.addEventListener("click", ({ target }) => {
  const button = target.closest("[data-does]");
  if (!button) return;
  const row = button.closest(".row");
  const subfield = button.closest(".subfield") ?? (row.contains(document.activeElement) ? document.activeElement.closest(".subfield[data-code]") : null);
  ({ ...actions, adapt })[button.dataset.does](row, subfield);
});

form.addEventListener("suggesting", ({ target, detail: { params } }) => {
  const row = target.closest(".row");
  for (const name of ["manual", "worksheet"]) params.set(name, state(name).value);
  params.set("tag", row?.dataset.tag ?? "");
  params.set("code", target.closest(".subfield")?.dataset.code ?? "");
  if (!target.closest(".position")) return;
  params.set("value", row.querySelector(".positions").value);
  for (const string of form.querySelectorAll(".positions")) params.append("positional", string.closest(".row").dataset.tag + string.value);
});

form.addEventListener("htmx:configRequest", ({ detail: { elt, parameters } }) => {
  if (elt.id === "worksheet-choice") parameters.to_worksheet = elt.value;
  if (elt.id === "host-choice") parameters.host = elt.value;
  if (elt.id === "advice") return;
  const row = document.activeElement.closest(".row");
  const finding = elt.name === "fix" && elt.parentElement.querySelector("[data-leads-to]").dataset;
  const here = row && { leadsTo: row.dataset.tag, occurrence: rows(row.dataset.tag).indexOf(row) };
  returnTo = finding ? { leadsTo: finding.leadsTo, occurrence: finding.occurrence } : here;
});

// What was typed while the answer was on its way would be lost: ask again with it instead.
form.addEventListener("htmx:beforeSwap", ({ detail }) => {
  const { elt, parameters, path } = detail.requestConfig;
  if (detail.target.id !== "sheet" || !detail.shouldSwap || parameters.sequence === state("sequence").value) return;
  detail.shouldSwap = false;
  const intent = ["fix", "host", "next_inventory", "to_mode", "to_worksheet"].filter((name) => parameters[name]).map((name) => [name, parameters[name]]);
  setTimeout(() => htmx.ajax("POST", path, { source: elt.isConnected ? elt : form, target: "#sheet", values: Object.fromEntries(intent) }));
});

form.addEventListener("htmx:afterSwap", ({ target }) => {
  if (target.id === "advice") {
    markRows();
    followLayouts();
  } else if (target.id === "question") question.querySelector("dialog").showModal();
  else if (target.id === "sheet") {
    question.replaceChildren();
    changed();
    if (returnTo && (rows(returnTo.leadsTo).length || form.querySelector(".tagged-text"))) goTo(returnTo);
    else focusOn(firstInput());
  }
});

question.addEventListener(
  "close",
  () => {
    question.replaceChildren();
    const choice = document.getElementById("worksheet-choice");
    choice.value = choice.dataset.current;
  },
  true,
);

markRows();
if (form.contains(document.activeElement)) {
  // On a slow machine the form is in use before this script arrives. htmx listens only once the page has loaded.
  const typedIn = [...form.querySelectorAll("input, textarea")].some((box) => /^text/.test(box.type) && box.value !== box.defaultValue);
  if (typedIn) window.addEventListener("load", changed);
} else if (location.hash) goTo({ leadsTo: decodeURIComponent(location.hash.slice(1)) });
else focusOn(firstInput());
