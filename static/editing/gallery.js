// Narrows the gallery of worksheets as one types; Enter opens the best match.
const fold = (text) => text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();
const filter = document.getElementById("gallery-filter");
const gallery = document.getElementById("gallery");

filter.addEventListener("input", () => {
  const words = fold(filter.value).split(/\s+/);
  for (const item of gallery.querySelectorAll("li")) item.hidden = !words.every((word) => fold(item.textContent).includes(word));
  for (const group of gallery.querySelectorAll("section")) group.hidden = !group.querySelector("li:not([hidden])");
  gallery.querySelector(".empty").hidden = Boolean(gallery.querySelector("li:not([hidden])"));
});

filter.addEventListener("keydown", ({ key }) => {
  if (key !== "Enter") return;
  const links = [...gallery.querySelectorAll("li:not([hidden]) a")];
  const named = links.filter((link) => fold(link.textContent).startsWith(fold(filter.value.trim())));
  const shortest = named.sort((a, b) => a.firstChild.textContent.length - b.firstChild.textContent.length);
  (shortest[0] ?? links[0])?.click();
});
