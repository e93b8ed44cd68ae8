import { button, byId, make } from "./dom.js";

/** @typedef {import("./server.js").Field} Field */

const ALWAYS = ["design", "by", "level"];

/** @type {Record<string, string[]>} */
const BY_DESIGN = {
  trapping: ["covariates", "traps"],
  spatial: ["traps", "detector", "covariates", "strata", "habitat", "area-unit"],
  lists: ["total"],
  register: ["covariates", "strata"],
  richness: ["coverages"],
    removal: ["total", "abundance"],
  "repeated-counts": ["abundance", "covariates"],
  distance: ["transect", "truncate", "distance-unit", "effort-unit", "area-unit"],
};

/** The options as a form. A few stand in front, and the rest wait behind "More options". */
export class OptionForm {
  /** @type {Map<string, {box: HTMLElement, home: HTMLElement}>} */
  #boxes = new Map();
  #form = byId("options", HTMLFormElement);
  #few = byId("few", HTMLElement);

  /**
   * @param {Field[]} fields
   * @param {(option: string, file: File | undefined) => void} chosen takes an option's file, or none
   */
  constructor(fields, chosen) {
    for (const group of new Set(fields.map((field) => field.group))) {
      const home = make("div", { class: "fields" });
      byId("more", HTMLElement).append(make("h3", {}, group), home);
      for (const field of fields.filter((each) => each.group === group)) {
        const box = field.several ? ticks(field) : field.file ? chooser(field, chosen) : single(field);
        home.append(box);
        this.#boxes.set(field.name, { box, home });
      }
    }
  }

  /** Clears every option, for new data. */
  reset() {
    this.#form.reset();
    // A form's own reset leaves its hidden inputs as they are.
    for (const input of this.#form.querySelectorAll("input[type=hidden]")) {
      this.attach(input.getAttribute("name") ?? "", "", "");
    }
    this.#boxes.forEach(({ box, home }) => box.parentElement === this.#few && home.prepend(box));
  }

  /**
   * Brings forward the options of a design and those that a question names. None moves back while
   * the user works, so that the focus is not lost.
   * @param {string} design
   * @param {string[]} asked
   */
  feature(design, asked) {
    for (const name of [...asked, ...ALWAYS, ...(BY_DESIGN[design] ?? [])]) {
      const box = this.#boxes.get(name)?.box;
      if (box && box.parentElement !== this.#few && box.tagName !== "FIELDSET") {
        this.#few.append(box);
      }
    }
  }

  /**
   * @param {string} name
   * @param {string} value
   */
  set(name, value) {
    for (const input of this.#boxes.get(name)?.box.querySelectorAll("input, select") ?? []) {
      if (input instanceof HTMLInputElement && input.type === "checkbox") {
        input.checked = value.split(",").includes(input.value);
      } else if (input instanceof HTMLInputElement || input instanceof HTMLSelectElement) {
        input.value = value;
      }
    }
  }

  /**
   * Gives an option an uploaded file, or with empty text none.
   * @param {string} name
   * @param {string} id
   * @param {string} shown what the user calls the file
   */
  attach(name, id, shown) {
    byId(`upload-${name}`, HTMLInputElement).value = id;
    byId(`remove-${name}`, HTMLButtonElement).hidden = id === "";
    byId(`remove-${name}`, HTMLButtonElement).textContent = `Remove ${shown}`;
  }

  /** Returns the options that are set. */
  values() {
    const entered = new FormData(this.#form);
    const values = new URLSearchParams();
    for (const name of this.#boxes.keys()) {
      const value = entered.getAll(name).join(",").trim();
      if (value !== "") {
        values.set(name, value);
      }
    }
    return values;
  }
}

/** @param {Field} field */
function single(field) {
  const id = `option-${field.name}`;
  const shared = { id, name: field.name, "aria-describedby": `${id}-help` };
  const choices = field.choices.map((choice) => new Option(choice.value, choice.value));
  const input =
    choices.length > 0
      ? make("select", shared, new Option("automatic", ""), ...choices)
      : make("input", { ...shared, autocomplete: "off", spellcheck: "false" });
  return make(
    "div",
    {},
    make("label", { for: id }, field.label),
    input,
    make("p", { id: `${id}-help`, class: "help" }, field.help),
  );
}

/**
 * @param {Field} field
 * @param {(option: string, file: File | undefined) => void} chosen
 */
function chooser(field, chosen) {
  const id = `option-${field.name}`;
  const input = make("input", { id, type: "file", "aria-describedby": `${id}-help` });
  input.addEventListener("change", (event) => {
    // The form changes only once the file has arrived.
    event.stopPropagation();
    chosen(field.name, input.files?.[0]);
    input.value = "";
  });
  const remove = button(() => {
    chosen(field.name, undefined);
    input.focus();
  });
  Object.assign(remove, { id: `remove-${field.name}`, hidden: true });
  return make(
    "div",
    {},
    make("label", { for: id }, field.label),
    input,
    make("input", { id: `upload-${field.name}`, type: "hidden", name: field.name }),
    remove,
    make("p", { id: `${id}-help`, class: "help" }, field.help),
  );
}

/** @param {Field} field */
function ticks(field) {
  const boxes = field.choices.map(({ value, help }) =>
    make(
      "label",
      { title: help },
      make("input", { type: "checkbox", name: field.name, value, "aria-description": help }),
      ` ${value}`,
    ),
  );
  return make(
    "fieldset",
    {},
    make("legend", {}, field.label),
    make("p", { class: "help" }, "With none ticked, Unseen chooses."),
    make("div", { class: "choices" }, ...boxes),
  );
}
