// Type-ahead for any input with data-suggest: addresses, separated by spaces, that answer ?q= with
// {items: [{value, label, detail}]}. With data-strict only an item will do, so the best one is preselected.
// The input hears "suggesting" (add to detail.params) and "chosen" (detail is the item).

const LEAVING = ["Tab", "PageDown", "PageUp"];
const list = Object.assign(document.createElement("ul"), { id: "typeahead", className: "typeahead", hidden: true });
list.setAttribute("role", "listbox");
document.querySelector("main").append(list);

let input = null;
let items = [];
let active = -1;
let awaited = null; // the answer to what was typed last, until it is shown

function close() {
  list.hidden = true;
  items = [];
  awaited = null;
  input?.setAttribute("aria-expanded", "false");
  input?.removeAttribute("aria-activedescendant");
}

function activate(index) {
  active = index;
  [...list.children].forEach((option, n) => option.setAttribute("aria-selected", n === index));
  if (index < 0) return input.removeAttribute("aria-activedescendant");
  input.setAttribute("aria-activedescendant", list.children[index].id);
  list.children[index].scrollIntoView({ block: "nearest" });
}

function place() {
  const box = input.getBoundingClientRect();
  const above = box.bottom + list.offsetHeight > innerHeight && box.top > list.offsetHeight;
  list.style.minWidth = `${Math.min(box.width, 400)}px`;
  list.style.top = `${above ? box.top - list.offsetHeight - 2 : box.bottom + 2}px`;
  list.style.left = `${Math.max(0, Math.min(box.left, innerWidth - list.offsetWidth - 8))}px`;
}

function optionFor(item, index) {
  const option = Object.assign(document.createElement("li"), { id: `typeahead-${index}` });
  option.setAttribute("role", "option");
  option.append(item.label, Object.assign(document.createElement("small"), { textContent: item.detail ?? "" }));
  return option;
}

async function fetchItems(field) {
  const params = new URLSearchParams({ q: field.value });
  field.dispatchEvent(new CustomEvent("suggesting", { bubbles: true, detail: { params } }));
  const answers = field.dataset.suggest.split(" ").filter(Boolean).map(async (url) => {
    const response = await fetch(`${url}${url.includes("?") ? "&" : "?"}${params}`, { headers: { "HX-Request": "true" } });
    return (await response.json()).items;
  });
  const found = (await Promise.allSettled(answers)).flatMap((answer) => answer.value ?? []);
  return found.filter((item, n) => found.findIndex((other) => other.value === item.value) === n);
}

async function suggest(field) {
  const mine = (awaited = fetchItems(field));
  const found = await mine;
  if (awaited !== mine) return;
  close();
  if (!found.length || document.activeElement !== field) return;
  items = found;
  list.replaceChildren(...items.map(optionFor));
  list.setAttribute("aria-label", field.ariaLabel ?? field.labels[0]?.textContent.trim() ?? "");
  list.hidden = false;
  field.setAttribute("aria-expanded", "true");
  place();
  activate("strict" in field.dataset ? 0 : -1);
}

function choose(field, item) {
  close();
  if (!item) return;
  field.value = "link" in field.dataset ? item.label : item.value;
  field.dispatchEvent(new CustomEvent("chosen", { bubbles: true, detail: item }));
}

document.addEventListener("focusin", ({ target }) => {
  if (!target.dataset?.suggest) return;
  input = target;
  const attributes = { role: "combobox", "aria-autocomplete": "list", "aria-controls": list.id, "aria-expanded": "false" };
  for (const [name, value] of Object.entries(attributes)) input.setAttribute(name, value);
  if ("eager" in input.dataset) suggest(input);
});
document.addEventListener("focusout", ({ target }) => target === input && close());
document.addEventListener("scroll", ({ target }) => list.hidden || target === list || place(), true);
document.addEventListener("input", ({ target }) => {
  if (target !== input) return;
  if (input.value.trim() || "eager" in input.dataset) suggest(input);
  else close();
});

function accept(event) {
  const field = input;
  const outran = awaited && "strict" in field.dataset;
  if (!outran && (list.hidden || active < 0)) return;
  // A fast typist is ahead of the server: the best item is taken when it arrives.
  if (outran) awaited.then((found) => choose(field, found[0]));
  else choose(field, items[active]);
  if (event.key === "Enter") event.preventDefault();
  close();
}

document.addEventListener(
  "keydown",
  (event) => {
    if (event.target !== input || event.altKey || event.ctrlKey || event.metaKey || event.isComposing) return;
    if (event.key === "Enter" || (LEAVING.includes(event.key) && input.value.trim())) accept(event);
    else if (event.key === "Escape" && !list.hidden) {
      event.preventDefault();
      close();
    } else if (event.key === "ArrowDown" || event.key === "ArrowUp") {
      event.preventDefault();
      if (list.hidden) suggest(input);
      else activate((Math.max(active, event.key === "ArrowUp" ? 0 : -1) + (event.key === "ArrowUp" ? -1 : 1) + items.length) % items.length);
    }
  },
  true,
);

list.addEventListener("mousedown", (event) => {
  event.preventDefault(); // keeps the focus in the input
  const option = event.target.closest("li");
  if (option) choose(input, items[[...list.children].indexOf(option)]);
});
