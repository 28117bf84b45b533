// Working through the queue without the mouse.
const keysSwitch = document.getElementById("single-keys");

function applySwitch() {
  document.body.classList.toggle("no-keys", !keysSwitch.checked);
  localStorage.setItem("review-keys", keysSwitch.checked ? "on" : "off");
}
keysSwitch.checked = localStorage.getItem("review-keys") !== "off";
keysSwitch.addEventListener("change", applySwitch);
applySwitch();

document.addEventListener("keydown", (event) => {
  const dialog = document.querySelector("dialog[open]");
  if (dialog && event.key === "Enter" && (event.ctrlKey || event.metaKey)) return dialog.querySelector("form").requestSubmit();
  const typing = event.target.matches("textarea, select, input:not([type=checkbox])");
  // A held key must not approve one record after another.
  if (dialog || typing || event.repeat || event.ctrlKey || event.metaKey || event.altKey || !keysSwitch.checked) return;
  const control = document.querySelector(`[aria-keyshortcuts="${CSS.escape(event.key.toLowerCase())}"]`);
  if (!control) return;
  event.preventDefault();
  if (control.disabled) document.getElementById(control.getAttribute("aria-describedby")).scrollIntoView({ block: "center" });
  else control.click();
});

// On the window, so that the dialog is open by now.
addEventListener("click", ({ target }) => {
  const opener = target.closest("[data-opens]");
  if (opener?.dataset.field) {
    document.getElementById("comment-field").value = opener.dataset.field;
    document.getElementById("comment-text").focus();
  }
  if (opener?.dataset.finding) {
    document.querySelector("#waive [name=finding]").value = opener.dataset.finding;
    document.querySelector("[data-waived]").textContent = document.getElementById(opener.getAttribute("aria-describedby")).textContent;
  }
});

// The ticks outlive the reload that follows a comment or a fix.
const checklist = document.querySelector("[data-checklist]");
if (checklist) {
  const boxes = [...checklist.querySelectorAll("input")];
  const { record, ticks } = JSON.parse(sessionStorage.getItem("review-checklist") ?? "{}");
  if (record === checklist.dataset.checklist) boxes.forEach((box, n) => (box.checked = ticks[n]));
  checklist.addEventListener("change", () => {
    sessionStorage.setItem("review-checklist", JSON.stringify({ record: checklist.dataset.checklist, ticks: boxes.map((box) => box.checked) }));
  });
}
