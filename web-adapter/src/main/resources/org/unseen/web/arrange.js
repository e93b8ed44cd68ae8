import * as server from "./server.js";
import { state } from "./state.js";

/**
 * @typedef {{label: string, files: server.Held[], options: Record<string, string>}} Arrangement
 */

// With more tables than this, the ways to combine them are too many to try.
const MOST_COMBINED = 2;

/**
 * Yields the ways in which some files can make a study. Each has been tried, and gives data or the
 * reader's next question.
 * @param {server.Study} study
 * @returns {AsyncGenerator<Arrangement>}
 */
export async function* arrangements(study) {
  const { files, options } = study;
  const tables = files.filter(({ use }) => use !== "habitat");
  const fresh = tables.filter(({ use }) => use === "");
  const [only] = fresh;
  if (only && fresh.length === 1) {
    yield {
      label: `Start again with ${only.name} alone.`,
      files: [{ ...only, use: "data" }],
      options: {},
    };
  }
  /** @type {Arrangement[]} */
  const ways = [];
  // Traps make another kind of study of a log that was already read.
  const undecided = Object.fromEntries(
    Object.entries(options).filter(([name]) => name !== "design"),
  );
  const settled = fresh.length < tables.length;
  /** @type {(chosen: server.Held[], use: server.Use) => server.Held[]} */
  const using = (chosen, use) =>
    files.map((file) =>
      chosen.includes(file) ? { ...file, use } : { ...file, use: file.use || "data" },
    );
  for (const other of fresh.length <= (settled ? 1 : MOST_COMBINED) ? fresh : []) {
    ways.push(
      {
        label: `${other.name} gives the traps.`,
        files: using([other], "traps"),
        options: undecided,
      },
      { label: `${other.name} is a table to join.`, files: using([other], "join"), options },
    );
  }
  ways.push({
    label: "Each file is one list.",
    files: using(tables, "data"),
    options: { ...options, design: "lists" },
  });
  /** @type {Arrangement[]} */
  const unsure = [];
  for (const way of ways) {
    // A trial would end the reading of what the user has chosen in the meantime.
    if (study !== state.study) {
      return;
    }
    const found = await server.inspect({ ...way, saved: "" }).catch(() => undefined);
    if (found && !found.refused) {
      yield { ...way, label: `${way.label} Read as ${found.design}: ${found.summary}` };
    } else if (found?.asking) {
      unsure.push({ ...way, label: `${way.label} A question follows.` });
    }
  }
  yield* unsure;
  if (settled && fresh.length > 1) {
    yield {
      label: `Start again with ${fresh.map(({ name }) => name).join(", ")}.`,
      files: fresh,
      options: {},
    };
  }
}
