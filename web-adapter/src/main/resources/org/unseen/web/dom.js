/**
 * Returns the element with an id, which must be of a type.
 * @template {HTMLElement} T
 * @param {string} id
 * @param {new () => T} type
 * @returns {T}
 */
export function byId(id, type) {
  const found = document.getElementById(id);
  if (!(found instanceof type)) {
    throw new Error(`The page has no ${id}.`);
  }
  return found;
}

/**
 * Makes an element. Strings among its children are always text, and never markup.
 * @template {keyof HTMLElementTagNameMap} K
 * @param {K} tag
 * @param {Record<string, string>} attributes
 * @param {...(Node | string)} children
 * @returns {HTMLElementTagNameMap[K]}
 */
export function make(tag, attributes, ...children) {
  const element = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) {
    element.setAttribute(name, value);
  }
  element.append(...children);
  return element;
}

/**
 * Makes a button.
 * @param {() => void} action
 * @param {...(Node | string)} children
 */
export function button(action, ...children) {
  const element = make("button", { type: "button" }, ...children);
  element.addEventListener("click", action);
  return element;
}

/**
 * Shows a line of status, or why something failed.
 * @param {string} id
 * @param {unknown} message
 */
export function say(id, message) {
  const line = byId(id, HTMLElement);
  line.textContent = message instanceof Error ? message.message : String(message);
  line.classList.toggle("failed", message instanceof Error);
}

/**
 * Fills an element anew. The control that had the focus gets it back, if its id is still there.
 * @param {HTMLElement} parent
 * @param {Node[]} children
 */
export function fill(parent, children) {
  const same = (/** @type {Node} */ child, /** @type {number} */ k) =>
    parent.childNodes[k] === child;
  if (children.length === parent.childNodes.length && children.every(same)) {
    return;
  }
  const focused = parent.contains(document.activeElement) ? document.activeElement?.id : "";
  parent.replaceChildren(...children);
  if (focused) {
    document.getElementById(focused)?.focus({ preventScroll: true });
  }
}

/**
 * Gives a menu its choices, and keeps the one that was chosen if it is among them.
 * @param {HTMLSelectElement} menu
 * @param {[string, string][]} choices each value with its label
 */
export function offer(menu, choices) {
  const chosen = menu.value;
  menu.replaceChildren(...choices.map(([value, label]) => new Option(label, value)));
  if (choices.some(([value]) => value === chosen)) {
    menu.value = chosen;
  }
}

/**
 * Makes a box to tick.
 * @param {Record<string, string>} attributes
 * @param {...(Node | string)} label
 */
export function tick(attributes, ...label) {
  const box = make("input", { type: "checkbox", ...attributes });
  return make("label", { class: "tick" }, box, make("span", {}, ...label));
}

/**
 * Returns the values of the ticked boxes in an element.
 * @param {HTMLElement} parent
 */
export const ticked = (parent) =>
  [...parent.querySelectorAll("input")].filter((box) => box.checked).map((box) => box.value);

/**
 * Has a form do something in place of being sent.
 * @param {string} id
 * @param {() => void} action
 */
export function onSubmit(id, action) {
  byId(id, HTMLFormElement).addEventListener("submit", (event) => {
    event.preventDefault();
    action();
  });
}

/** @type {(count: number, noun: string) => string} */
export const counted = (count, noun) =>
  `${count.toLocaleString("en")} ${noun}${count === 1 ? "" : "s"}`;
