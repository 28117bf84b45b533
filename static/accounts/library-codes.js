// The code box suggests the codes that the chosen manual prescribes, if it does.
const code = document.querySelector("[data-library-code]");
const manual = document.getElementById(code.dataset.libraryCode);

function suggest() {
  const list = `codes-${manual.value}`;
  if (document.getElementById(list)) code.setAttribute("list", list);
  else code.removeAttribute("list");
}

manual.addEventListener("change", suggest);
suggest();
