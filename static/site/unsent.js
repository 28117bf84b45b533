// The editor's text that the server has not acknowledged, kept in this browser until it has.
import { post } from "./requests.js";

const prefix = `tejuelo:unsent:${document.body.dataset.account}:`;

function guarded(action) {
  try {
    return action();
  } catch {
    return null; // storage is full or switched off: the server's own copy still works
  }
}

export const remember = (token, data) => guarded(() => localStorage.setItem(prefix + token, data));
export const recalled = (token) => guarded(() => localStorage.getItem(prefix + token));
export const forget = (token) => guarded(() => localStorage.removeItem(prefix + token));

async function send(token) {
  const data = recalled(token);
  const response = await post(document.body.dataset.keepDraft, data).catch(() => null);
  if (!response?.ok) return null;
  if (recalled(token) === data) forget(token);
  return (await response.json()).url;
}

// Resolves to the address of a recovered draft, if there was one.
export async function recover() {
  if (!document.body.dataset.account) return null;
  const keys = guarded(() => Object.keys(localStorage)) ?? [];
  const tokens = keys.filter((key) => key.startsWith(prefix)).map((key) => key.slice(prefix.length));
  return (await Promise.all(tokens.map(send))).find(Boolean);
}
