// The editor's form, and what its other modules share.
import { post, report } from "../site/requests.js";

export const form = document.getElementById("editor");
export const state = (name) => form.querySelector(`#sheet > [name="${name}"]`);
export const serialised = (more = {}) => new URLSearchParams([...new FormData(form), ...Object.entries(more)]).toString();
export const rows = (tag) => [...form.querySelectorAll(".row")].filter((row) => tag === undefined || row.dataset.tag === tag);
export const rowNamed = (key) => rows().find((row) => row.dataset.key === key);
export const inputOf = (element) => element.querySelector("input:not([type=hidden]), select, textarea");

export function changed() {
  state("sequence").value = Number(state("sequence").value) + 1;
  form.dispatchEvent(new Event("changed"));
}

export function focusOn(element) {
  if (!element) return;
  for (let details = element.closest("details"); details; details = details.parentElement.closest("details")) details.open = true;
  element.focus({ preventScroll: true });
  (element.closest(".row") ?? element).scrollIntoView({ block: "nearest" });
}

// The one element that the server answers with, or null once the user has been told why not.
export async function fragment(url, more) {
  const response = await (more ? post(url, serialised(more)) : fetch(url, { headers: { "HX-Request": "true" } })).catch(() => null);
  report(response?.status ?? 0);
  if (!response?.ok) return null;
  const template = document.createElement("template");
  template.innerHTML = await response.text();
  return template.content.firstElementChild;
}

// Assists leave alone an indicator or position that the cataloguer has set.
export function touch(row, kind, start, end) {
  const slots = new Set(state("touched").value.split(" ")).add(`${row.dataset.key}:${kind}:${start}:${end}`);
  state("touched").value = [...slots].join(" ");
}
