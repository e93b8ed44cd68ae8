/**
 * @typedef {import("./server.js").Study} Study
 * @typedef {{number: number, job: string, study: Study, settings: string[], compared: boolean,
 *     result?: import("./server.js").Standing}} Run
 * @typedef {{
 *   study: Study,
 *   opening: import("./server.js").Upload | null,
 *   notices: string[],
 *   runs: Run[],
 *   plan: {job: string, asked: string} | null,
 *   planning: boolean,
 *   drafts: Record<string, string>,
 * }} State `opening` is a saved analysis that waits for its files
 */

// A later server on the same port has another secret, and holds none of these uploads.
const KEY = location.pathname;

/**
 * All that the user has done. It is kept with the tab, so that a reload loses nothing; the files
 * and the results stay with the server.
 * @type {State}
 */
export const state = JSON.parse(sessionStorage.getItem(KEY) ?? "null") ?? {
  study: { files: [], options: {}, saved: "" },
  opening: null,
  notices: [],
  runs: [],
  plan: null,
  planning: false,
  drafts: {},
};

export function keep() {
  try {
    sessionStorage.setItem(KEY, JSON.stringify(state));
  } catch {
    // A long paste can fill the store, and matters least.
    sessionStorage.setItem(KEY, JSON.stringify({ ...state, drafts: {} }));
  }
}

const changes = new EventTarget();

/** @param {() => void} listener is told whenever the study has changed */
export const onChange = (listener) => changes.addEventListener("change", listener);

/**
 * Changes the study. Runs hold earlier ones, so none is ever altered.
 * @param {Partial<Study>} parts
 */
export function change(parts) {
  state.study = { ...state.study, ...parts };
  keep();
  changes.dispatchEvent(new Event("change"));
}

/**
 * Has what is typed in a control outlast a reload.
 * @template {HTMLInputElement | HTMLTextAreaElement | HTMLSelectElement} T
 * @param {T} control
 */
export function remembered(control) {
  control.value = state.drafts[control.id] ?? control.value;
  for (const type of ["input", "change"]) {
    control.addEventListener(type, () => {
      state.drafts[control.id] = control.value;
      keep();
    });
  }
  return control;
}

/**
 * Returns what two studies share if they give the same result.
 * @param {Study} study
 */
export const identity = ({ files, options, saved }) =>
  JSON.stringify([files, Object.entries(options).sort(), saved]);
