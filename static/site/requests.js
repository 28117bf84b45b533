// What every request to the server shares: its CSRF token, and telling the user when it fails.

// Read at each request, because signing in again in another tab replaces it.
export const csrfToken = () => document.cookie.match(/(?:^|; )csrftoken=([^;]+)/)?.[1] ?? "";

export function report(status) {
  const kind = status === 0 ? "offline" : status === 401 ? "signed-out" : status >= 400 ? "failed" : "";
  for (const toast of document.querySelectorAll(".toasts [data-message]")) toast.hidden = toast.dataset.message !== kind;
}

export function post(url, body, options = {}) {
  return fetch(url, {
    method: "POST",
    body,
    headers: { "X-CSRFToken": csrfToken(), "HX-Request": "true", "Content-Type": "application/x-www-form-urlencoded" },
    ...options,
  });
}

document.addEventListener("htmx:configRequest", (event) => {
  event.detail.headers["X-CSRFToken"] = csrfToken();
});
document.addEventListener("htmx:afterOnLoad", (event) => report(event.detail.xhr.status));
document.addEventListener("htmx:sendError", () => report(0));
