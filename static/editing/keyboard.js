// The keys listed in the editor's "Keys" dialog.
import { focusOn, form, inputOf, rows } from "./form.js";
import { actions } from "./rows.js";

const ROW_KEYS = {
  KeyR: ["repeat", "repeat-subfield"],
  KeyX: ["remove", "remove-subfield"],
  KeyS: ["add-subfield", "add-subfield"],
  ArrowUp: ["up", "subfield-up"],
  ArrowDown: ["down", "subfield-down"],
};
const PAGE_KEYS = {
  KeyC: () => document.getElementById("field-adder")?.focus(),
  KeyI: () => document.getElementById("next-inventory")?.click(),
  KeyT: () => form.querySelector(".modes [aria-pressed=false]").click(),
  KeyA: () => (form.querySelector("#advice a, #advice input") ?? document.getElementById("advice")).focus(),
};

function step(row, direction) {
  const open = rows().filter((other) => other === row || (other.parentElement.open && !other.classList.contains("removed")));
  const next = open[open.indexOf(row) + direction];
  focusOn(next ? inputOf(next) : document.getElementById("save"));
}

function leap(row, direction) {
  const firsts = [...form.querySelectorAll(".part")].map((part) => part.querySelector(".row:not(.removed)")).filter(Boolean);
  const next = firsts[firsts.findIndex((first) => first.parentElement === row.parentElement) + direction];
  if (next || direction > 0) focusOn(next ? inputOf(next) : document.getElementById("save"));
}

function actionFor({ key, code, target, shiftKey, altKey, ctrlKey, metaKey }) {
  const dialog = target.closest("#question dialog");
  if (dialog) return key === "Enter" && target.matches("input") && (() => dialog.querySelector(".primary").click());
  if (ctrlKey || metaKey) {
    const button = !altKey && { KeyS: "save", Enter: "save-and-next", NumpadEnter: "save-and-next" }[code];
    return button && (() => document.getElementById(button).click());
  }
  if (altKey && PAGE_KEYS[code]) return PAGE_KEYS[code];
  const row = target.closest(".row");
  if (!row) return null;
  if (altKey && ROW_KEYS[code]) return () => actions[ROW_KEYS[code][Number(shiftKey)]](row, target.closest(".subfield[data-code]"));
  if (key === "PageDown" || key === "PageUp") return () => leap(row, key === "PageUp" ? -1 : 1);
  if (key === "F1") return () => actions.help(row);
  return key === "Enter" && target.matches("input, select, textarea") && (() => step(row, shiftKey ? -1 : 1));
}

document.addEventListener("keydown", (event) => {
  const action = !event.defaultPrevented && !event.isComposing && actionFor(event);
  if (!action) return;
  event.preventDefault();
  action();
});
