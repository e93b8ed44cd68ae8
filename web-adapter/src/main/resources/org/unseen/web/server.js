/**
 * @typedef {{value: string, help: string}} Choice
 * @typedef {{name: string, label: string, help: string, group: string, several: boolean,
 *     file: boolean, choices: Choice[]}} Field
 * @typedef {{file: string, traps: string, title: string, summary: string}} Example
 * @typedef {{version: string, largest: number, roles: string[], fields: Field[],
 *     examples: Example[]}} Setup
 * @typedef {{name: string, role: string, why: string, cells: string[]}} Column
 * @typedef {{label: string, settings: [string, string][]}} Remedy
 * @typedef {{text: string, columns: string[], fields: string[], remedies: Remedy[]}} Question
 * @typedef {{columns: Column[], rowCount: number, columnCount: number, design: string,
 *     summary: string, notes: string[], refused: boolean, questions: Question[],
 *     binWidth: number, bins: number[]}} Inspection
 * @typedef {{state: "running" | "done" | "failed" | "cancelled", words: string, share: number,
 *     command: string, figures: [string, string][]}} Standing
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

/** @returns {Promise<Setup>} */
export const setup = async () => (await send("setup")).json();

/** @type {(file: string) => Promise<Blob>} */
export const example = async (file) => (await send(`example/${file}`)).blob();

/** @type {(name: string, content: Blob) => Promise<{id: string}>} */
export const upload = async (name, content) =>
  (await send(`data?${new URLSearchParams({ name })}`, content)).json();

/** @type {(data: string, form: URLSearchParams) => Promise<Inspection>} */
export const inspect = async (data, form) => (await send(`inspect/${data}`, form)).json();

/** @type {(data: string, form: URLSearchParams) => Promise<{id: string}>} */
export const estimate = async (data, form) => (await send(`estimate/${data}`, form)).json();

/** @type {(job: string) => Promise<Standing>} */
export const standing = async (job) => (await send(`job/${job}`)).json();

/**
 * Asks a job to stop. A beacon arrives even if the page is closing.
 * @param {string} job
 */
export const cancel = (job) => navigator.sendBeacon(`cancel/${job}`);
