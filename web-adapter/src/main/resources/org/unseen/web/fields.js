import { fill, make, offer, tick, ticked } from "./dom.js";
import { percentage, set, share } from "./options.js";
import { state } from "./state.js";

/**
 * @typedef {import("./server.js").Field} Field
 * @typedef {{box: HTMLElement, show: (value: string) => void}} Control
 */

const KINDS = { text, percent: text, tick: checkbox, one: menu, many: ticks };

// A control is kept while its field is unchanged, so that nothing is lost that is being typed.
/** @type {Map<string, Control>} */
let controls = new Map();

/**
 * Shows each field in the place of its group, and hides a group that has none.
 * @param {Field[]} fields
 */
export function showFields(fields) {
  const earlier = controls;
  controls = new Map();
  const placed = fields.map((given) => {
    const value = state.study.options[given.name] ?? "";
    const field = including(given, value);
    const key = JSON.stringify(field);
    const control = earlier.get(key) ?? KINDS[field.kind](field);
    controls.set(key, control);
    control.show(value);
    return {
      place: `fields-${field.group}`,
      box: control.box,
      empty: field.kind === "many" && !field.choices[0],
    };
  });
  for (const place of document.querySelectorAll("[id^=fields-]")) {
    const boxes = placed
      .filter((each) => each.place === place.id && !each.empty)
      .map(({ box }) => box);
    if (place instanceof HTMLElement) {
      fill(place, boxes);
      place.closest(".group")?.toggleAttribute("hidden", boxes.length === 0);
    }
  }
}

/**
 * Returns a field that also offers what is set, even if that no longer suits the data.
 * @param {Field} field
 * @param {string} value
 */
function including(field, value) {
  const values =
    value === ""
      ? []
      : field.kind === "many"
        ? value.split(",")
        : field.kind === "one"
          ? [value]
          : [];
  const others = values.filter((each) => !field.choices.some((choice) => choice.value === each));
  return {
    ...field,
    choices: [
      ...others.map((each) => ({ value: each, label: each, heading: "" })),
      ...field.choices,
    ],
  };
}

/**
 * @param {Field} field
 * @param {HTMLElement} input
 */
function labelled({ name, label, help }, input) {
  input.id = `option-${name}`;
  input.setAttribute("aria-describedby", `${input.id}-help`);
  return make(
    "div",
    {},
    make("label", { for: input.id }, label),
    input,
    make("p", { id: `${input.id}-help`, class: "help" }, help),
  );
}

/**
 * @param {Field} field
 * @returns {Control}
 */
function checkbox({ name, label, help }) {
  const id = `option-${name}`;
  const box = make(
    "div",
    { class: "wide" },
    tick({ id, value: "yes", "aria-describedby": `${id}-help` }, label),
    make("p", { id: `${id}-help`, class: "help" }, help),
  );
  box.addEventListener("change", () => set({ [name]: ticked(box).join() }));
  /** @param {string} value */
  const show = (value) =>
    box.querySelectorAll("input").forEach((each) => (each.checked = /^(yes|true)$/i.test(value)));
  return { box, show };
}

/**
 * @param {Field} field
 * @returns {Control}
 */
function menu(field) {
  const select = make("select", {});
  offer(select, [
    ["", field.unset ? `${field.unset} (auto)` : "Automatic"],
    ...field.choices.map(({ value, label }) => /** @type {[string, string]} */ ([value, label])),
  ]);
  select.addEventListener("change", () => set({ [field.name]: select.value }));
  return { box: labelled(field, select), show: (value) => (select.value = value) };
}

/**
 * @param {Field} field
 * @returns {Control}
 */
function text(field) {
  const percent = field.kind === "percent";
  const input = make("input", { type: "text", autocomplete: "off", spellcheck: "false" });
  input.placeholder = percent ? percentage(field.unset) : field.unset;
  const box = labelled(field, input);
  if (field.choices.length > 0) {
    input.setAttribute("list", `${input.id}-choices`);
    box.append(
      make(
        "datalist",
        { id: `${input.id}-choices` },
        ...field.choices.map(({ value }) => new Option(value)),
      ),
    );
  }
  let editing = false;
  input.addEventListener("input", () => (editing = true));
  input.addEventListener("blur", () => (editing = false));
  input.addEventListener("change", () => {
    editing = false;
    set({ [field.name]: percent ? share(input.value) : input.value.trim() });
  });
  return {
    box,
    show: (value) => void (editing || (input.value = percent ? percentage(value) : value)),
  };
}

/**
 * @param {Field} field
 * @returns {Control}
 */
function ticks({ name, label, help, choices }) {
  const box = make("fieldset", {}, make("legend", {}, label), make("p", { class: "help" }, help));
  for (const heading of new Set(choices.map((choice) => choice.heading))) {
    const own = choices.filter((choice) => choice.heading === heading);
    const list = make(
      "div",
      { class: "choices" },
      ...own.map((choice) =>
        tick(
          { id: `option-${name}-${choices.indexOf(choice)}`, name, value: choice.value },
          choice.label,
        ),
      ),
    );
    // The first of several groups holds the usual choices, and is open.
    const group = make("details", {}, make("summary", {}, `${heading} (${own.length})`));
    group.open = !box.querySelector("details") && own.length < choices.length;
    (heading ? box.appendChild(group) : box).append(list);
  }
  box.classList.toggle(
    "wide",
    choices.some((choice) => choice.heading !== ""),
  );
  box.addEventListener("change", () => {
    const values = ticked(box);
    // The first method that is ticked joins the recommended answer, and does not replace it.
    const first = name === "method" && !state.study.options[name];
    set({ [name]: [...new Set([...(first ? ["recommended"] : []), ...values])].join(",") });
  });
  /** @param {string} value */
  const show = (value) =>
    box
      .querySelectorAll("input")
      .forEach((each) => (each.checked = value.split(",").includes(each.value)));
  return { box, show };
}
