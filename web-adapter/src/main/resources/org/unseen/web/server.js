/**
 * @typedef {"data" | "join" | "traps" | "habitat"} Use
 * @typedef {{id: string, name: string, typed: boolean, sha256: string, sheets: string[]}} Upload
 * @typedef {Upload & {use: Use | ""}} Held an upload, whose use may still be open
 * @typedef {{files: Held[], options: Record<string, string>, saved: string}} Study what to
 *     analyse and how, with the id of any saved analysis that it came from
 * @typedef {{value: string, label: string, heading: string}} Choice
 * @typedef {{name: string, label: string, help: string, group: string, unset: string,
 *     kind: "text" | "percent" | "tick" | "one" | "many", choices: Choice[]}} Field
 * @typedef {{title: string, summary: string, files: string[], templates: string[]}} Example
 * @typedef {{version: string, largest: number, extension: string, roles: Record<string, string>,
 *     examples: Example[]}} Setup
 * @typedef {{name: string, handle: string, role: string, why: string,
 *     type: "number" | "date" | "text", cells: string[], values: string[]}} Column
 * @typedef {{name: string, value: string}} Setting
 * @typedef {{text: string, columns: string[],
 *     remedies: {label: string, settings: Setting[]}[]}} Question
 * @typedef {{edges: number[], counts: number[], kept: number[], cuts: number[]}} Histogram
 * @typedef {{columns: Column[], rowCount: number, columnCount: number, design: string,
 *     layout: string, summary: string, notes: string[], groups: string[],
 *     refused: boolean, asking: boolean, questions: Question[], mentioned: string[],
 *     changes: string[], roles: string[], fields: Field[], histogram?: Histogram}} Inspection
 * @typedef {{missing: string[], files: Held[], options: Record<string, string>,
 *     warnings: string[]}} Opened only the first is given while any file is missing
 * @typedef {{name: string, title: string, caption: string}} Figure
 * @typedef {{quantity: string, value: string, interval: string, method: string,
 *     caution: string}} Answer
 * @typedef {{name: string, warnings: number, answers: Answer[]}} Group
 * @typedef {{state: "running" | "done" | "failed" | "cancelled", words: string, share: number,
 *     command: string, figures: Figure[], groups?: Group[], moreGroups?: number,
 *     reason?: string}} Standing
 */

/**
 * Sends a request. Addresses are relative, and so carry the secret of the page's own.
 * @param {string} address
 * @param {BodyInit} [body]
 */
async function send(address, body) {
  const response = await fetch(address, body === undefined ? {} : { method: "POST", body }).catch(
    () => Promise.reject(new Error("Unseen is no longer running. Start it again.")),
  );
  if (!response.ok) {
    throw new Error((await response.json()).error);
  }
  return response;
}

/**
 * @param {string} action
 * @param {Study} study
 */
function ask(action, { files, options, saved }, turn = "") {
  const query = new URLSearchParams({ saved, turn });
  for (const use of new Set(files.map((file) => file.use))) {
    query.set(use, files.flatMap((file) => (file.use === use ? [file.id] : [])).join(","));
  }
  return send(`${action}?${query}`, new URLSearchParams(options));
}

/** @type {Setup} */
export const setup = await (await send("setup")).json();

/** @type {(address: string) => Promise<Blob>} */
export const fetched = async (address) => (await send(address)).blob();

/**
 * @param {File} file
 * @param {boolean} typed whether it was made on the page
 * @returns {Promise<Upload>}
 */
export async function upload(file, typed) {
  if (file.size > setup.largest) {
    throw new Error(`${file.name} is larger than the limit of ${setup.largest / 1e6} MB.`);
  }
  const query = new URLSearchParams({ name: file.name, typed: typed ? "yes" : "" });
  return (await send(`data?${query}`, file)).json();
}

const page = crypto.randomUUID();
let turns = 0;

/**
 * Reads a study. That ends any earlier reading, whose reply then holds nothing.
 * @type {(study: Study) => Promise<Inspection>}
 */
export const inspect = async (study) => (await ask("inspect", study, `${page}.${++turns}`)).json();

/** @type {(study: Study) => Promise<Blob>} */
export const save = async (study) => (await ask("save", study)).blob();

/** @type {(saved: string, held: Upload[]) => Promise<Opened>} */
export const open = async (saved, held) =>
  (
    await send(`open/${saved}`, new URLSearchParams({ files: held.map(({ id }) => id).join(",") }))
  ).json();

/** @type {(task: "estimate" | "plan", study: Study) => Promise<string>} */
export const start = async (task, study) => (await (await ask(task, study)).json()).id;

/** @type {(job: string) => Promise<Standing>} */
export const standing = async (job) => (await send(`job/${job}`)).json();

/** @type {(job: string) => void} */
export const cancel = (job) => void navigator.sendBeacon(`cancel/${job}`);

/**
 * Says that the page is going, so that its job stops unless a reload takes it up again.
 * @param {string} job
 */
export const leave = (job) => navigator.sendBeacon(`leave/${job}`);
