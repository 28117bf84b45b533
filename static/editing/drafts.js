// Every change goes at once to this browser's storage, and soon after to the server.
import { post, report } from "../site/requests.js";
import { forget, recalled, remember } from "../site/unsent.js";
import { form, serialised, state } from "./form.js";

const SEND_AFTER_MS = 1200;
const RETRY_AFTER_MS = 5000;
const token = state("token").value;
const label = document.getElementById("draft-state");
let unsent = null;
let timer;

async function send(options) {
  clearTimeout(timer);
  if (!unsent) return;
  const data = unsent;
  const response = await post(document.body.dataset.keepDraft, data, options).catch(() => null);
  if (!unsent) return;
  report(response?.status ?? 0);
  if (!response?.ok) {
    timer = setTimeout(send, RETRY_AFTER_MS);
    return;
  }
  if (unsent === data) unsent = null;
  if (recalled(token) === data) forget(token);
  const { url } = await response.json();
  if (!url) return;
  history.replaceState(null, "", url);
  label.textContent = `${label.dataset.kept} ${new Date().toTimeString().slice(0, 5)}`;
}

form.addEventListener("changed", () => {
  unsent = serialised();
  remember(token, unsent);
  clearTimeout(timer);
  timer = setTimeout(send, SEND_AFTER_MS);
});

form.addEventListener("htmx:beforeOnLoad", ({ detail }) => {
  const saved = detail.xhr.getResponseHeader("HX-Redirect");
  if (!saved || detail.requestConfig.parameters.sequence !== state("sequence").value) return;
  unsent = null;
  forget(token);
});

document.addEventListener("visibilitychange", () => document.hidden && send({ keepalive: true }));
