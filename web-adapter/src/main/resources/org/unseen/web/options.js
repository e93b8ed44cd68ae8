import { change, state } from "./state.js";

/** @typedef {import("./server.js").Setting} Setting */

// These hold lists, to which an answer adds. A name or a value in one may itself hold a comma.
/** @type {Record<string, RegExp>} */
const SEPARATORS = { role: /(?<==[a-z]+),/, where: /,(?=[^,]*[=<>])/ };

/**
 * Returns the items of an option, of which most have one.
 * @param {string} name
 */
export function items(name, options = state.study.options) {
  const text = options[name];
  const separator = SEPARATORS[name];
  return text === undefined ? [] : separator ? text.split(separator) : [text];
}

/**
 * Sets some options. Empty text leaves one to Unseen.
 * @param {Record<string, string>} values
 */
export function set(values) {
  const all = Object.entries({ ...state.study.options, ...values });
  change({ options: Object.fromEntries(all.filter(([, value]) => value !== "")) });
}

/**
 * Takes the answer to a question.
 * @param {Setting[]} settings
 */
export function add(settings) {
  /** @type {Record<string, string>} */
  const values = {};
  for (const { name, value } of settings) {
    const earlier = name in SEPARATORS ? (values[name] ?? state.study.options[name]) : "";
    values[name] = earlier ? `${earlier},${value}` : value;
  }
  set(values);
}

/** @param {Setting} setting */
export function remove({ name, value }) {
  set({
    [name]: items(name)
      .filter((item) => item !== value)
      .join(","),
  });
}

/**
 * Returns a percentage as the share that an option takes. What cannot be one keeps its sign, and
 * is refused.
 * @param {string} typed
 */
export function share(typed) {
  const text = typed.replace("%", "").replace(",", ".").trim();
  const number = Number(text);
  return text === "" ? "" : number > 0 && number < 100 ? String(rounded(number / 100)) : `${text}%`;
}

/** @param {string} text a share */
export const percentage = (text) =>
  text === "" || text.endsWith("%") ? text.replace("%", "") : String(rounded(100 * Number(text)));

/** @param {number} number */
const rounded = (number) => Number(number.toPrecision(12));

/**
 * Returns each choice that the user has made, in the page's words.
 * @param {Pick<import("./server.js").Inspection, "fields" | "columns">} found
 */
export function described({ fields, columns }) {
  // An option gives a column by its number where its name would not serve.
  /** @param {string} handle */
  const named = (handle) => columns.find((column) => column.handle === handle)?.name || handle;
  /** @type {(name: string, value: string) => string} */
  const words = (name, value) => {
    const field = fields.find((each) => each.name === name);
    const label = field?.label ?? name.replace(/^./, (first) => first.toUpperCase());
    switch (name) {
      case "role":
        return value.replace(/^(.*)=(.*)$/s, (_, column, role) => `“${named(column)}” as ${role}`);
      case "where":
        return `Keep only: ${value.replace(/^\d+(?=[=<>!])/, named)}`;
      case "by":
      case "strata":
        return `${label}: ${value.split(",").map(named).join(", ")}`;
      default:
        return `${label}: ${field?.kind === "percent" ? `${percentage(value)}%` : value}`;
    }
  };
  return Object.keys(state.study.options).flatMap((name) =>
    items(name).map((value) => ({ name, value, words: words(name, value) })),
  );
}
