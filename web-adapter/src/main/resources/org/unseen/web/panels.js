import { byId } from "./dom.js";
import { keep, state } from "./state.js";

const toggles = [...document.querySelectorAll(".toolbar [aria-controls]")];

/**
 * @param {Element} toggle
 * @param {boolean} open
 */
function show(toggle, open) {
  const id = toggle.getAttribute("aria-controls") ?? "";
  toggle.setAttribute("aria-expanded", String(open));
  byId(id, HTMLElement).hidden = !open;
  state.drafts[id] = open ? "open" : "";
}

/** @param {string} id */
export const expanded = (id) => state.drafts[id] === "open";

/**
 * Opens a panel, and closes the others of its toolbar.
 * @param {string} id
 */
export function expand(id) {
  const own = toggles.find((toggle) => toggle.getAttribute("aria-controls") === id);
  for (const toggle of toggles.filter((each) => each.parentElement === own?.parentElement)) {
    show(toggle, toggle === own);
  }
  keep();
}

/** @param {string} id */
export function collapse(id) {
  toggles
    .filter((each) => each.getAttribute("aria-controls") === id)
    .forEach((each) => show(each, false));
  keep();
}

for (const toggle of toggles) {
  const id = toggle.getAttribute("aria-controls") ?? "";
  show(toggle, expanded(id));
  toggle.addEventListener("click", () => (expanded(id) ? collapse : expand)(id));
}
