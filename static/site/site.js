// Behaviour that any page can ask for with an attribute.
import { recover } from "./unsent.js";

function selectTab(tab) {
  for (const other of tab.parentElement.querySelectorAll("[role=tab]")) {
    other.setAttribute("aria-selected", other === tab);
    other.tabIndex = other === tab ? 0 : -1;
    document.getElementById(other.getAttribute("aria-controls")).hidden = other !== tab;
  }
}

document.addEventListener("click", ({ target }) => {
  const tab = target.closest("[role=tab]");
  if (tab) selectTab(tab);
  const opener = target.closest("[data-opens]");
  if (opener) document.getElementById(opener.dataset.opens).showModal();
  target.closest("[data-closes]")?.closest("dialog").close();
  if (target.closest("[data-print]")) print();
  for (const menu of document.querySelectorAll("details.menu[open]")) {
    if (!menu.contains(target) || target.closest("a, button")) menu.open = false;
  }
});

document.addEventListener("keydown", (event) => {
  const { key, target } = event;
  if (key === "Escape") target.closest("details.menu[open]")?.querySelector("summary").click();
  if (target.matches("[role=tab]") && ["ArrowLeft", "ArrowRight"].includes(key)) {
    const next = key === "ArrowLeft" ? target.previousElementSibling : target.nextElementSibling;
    next?.focus();
    next?.click();
  }
  if (key === "/" && !target.matches("input, textarea, select") && document.getElementById("quick-search")) {
    event.preventDefault();
    document.getElementById("quick-search").focus();
  }
});

document.addEventListener("submit", (event) => {
  const question = event.submitter?.dataset.confirm;
  if (question && !confirm(question)) event.preventDefault();
});

recover().then((url) => {
  if (!url) return;
  if (url === location.pathname) return location.reload();
  const notice = document.querySelector("[data-message=recovered]");
  notice.querySelector("a").href = url;
  notice.hidden = false;
});
