import { byId, counted, fill, make, offer, onSubmit } from "./dom.js";
import { add, items, set } from "./options.js";
import { setup } from "./server.js";

/** @typedef {import("./server.js").Column} Column */

const from = byId("range-from", HTMLSelectElement);
const to = byId("range-to", HTMLSelectElement);
const shared = byId("range-role", HTMLSelectElement);

/** @type {(role: string) => [string, string]} */
const explained = (role) => [role, `${role}: ${setup.roles[role]}`];

/**
 * Shows the first rows, with a menu of roles over each column.
 * @param {import("./server.js").Inspection} found
 */
export function showTable({ columns, roles, questions, rowCount, columnCount }) {
  const doubted = new Set(questions.flatMap((question) => question.columns));
  /** @param {Column} column */
  const look = ({ name, role }) => ({
    class: doubted.has(name) ? "doubted" : role === "ignore" ? "ignored" : "",
  });
  const rows = (columns[0]?.cells ?? []).map((_, row) =>
    make("tr", {}, ...columns.map((column) => make("td", look(column), column.cells[row] ?? ""))),
  );
  const head = make(
    "thead",
    {},
    make(
      "tr",
      {},
      ...columns.map((column, index) => make("td", look(column), ...menu(column, index, roles))),
    ),
    make(
      "tr",
      {},
      ...columns.map((column) => make("th", { ...look(column), scope: "col" }, label(column))),
    ),
  );
  const left = columnCount - columns.length;
  byId("table", HTMLElement).hidden = columns.length === 0;
  byId("rows-title", HTMLElement).textContent =
    `The table has ${counted(rowCount, "row")}` +
    (rows.length < rowCount ? `, of which these are the first ${rows.length} that differ` : "") +
    (left > 0 ? `, and ${counted(left, "more column")}` : "") +
    ". The menu over each column says what it is for.";
  const region = byId("rows", HTMLElement);
  const { scrollLeft, scrollTop } = region;
  fill(region, [make("table", {}, head, make("tbody", {}, ...rows))]);
  // Unless the user has scrolled, a column that is asked about comes into sight.
  const asked = region.querySelector(".doubted")?.getBoundingClientRect().right ?? 0;
  region.scrollTo(scrollLeft || asked - region.getBoundingClientRect().right, scrollTop);

  /** @type {[string, string][]} */
  const ends = columns.map((column) => [column.handle, label(column)]);
  offer(from, ends);
  offer(to, left > 0 ? [...ends, [String(columnCount), "The last column"]] : ends);
  offer(shared, roles.map(explained));
}

/** @param {Column} column */
export const label = ({ name, handle }) => name || `Column ${handle}`;

/**
 * @param {Column} column
 * @param {number} index
 * @param {string[]} roles
 */
function menu(column, index, roles) {
  /** @param {string} item */
  const own = (item) => item.slice(0, item.lastIndexOf("=")) === column.handle;
  const stated = items("role").filter(own).at(-1)?.split("=").at(-1) ?? "";
  const role = stated || column.role;
  const id = `role-${index}`;
  const select = make("select", {
    id,
    "aria-label": `Role of the column ${label(column)}`,
    "aria-describedby": `${id}-help`,
  });
  // The menu is too narrow for the help of the role that it shows, which stands beneath it.
  offer(select, [
    ["", stated ? "Let Unseen judge" : role || "Choose…"],
    ...[...new Set([...roles, ...(role ? [role] : [])])].map(
      (each) => /** @type {[string, string]} */ (each === stated ? [each, each] : explained(each)),
    ),
  ]);
  select.value = stated;
  select.addEventListener("change", () => {
    const others = items("role").filter((item) => !own(item));
    set({
      role: [...others, ...(select.value ? [`${column.handle}=${select.value}`] : [])].join(","),
    });
  });
  return [
    select,
    make("p", { id: `${id}-help`, class: "help", title: column.why }, setup.roles[role] ?? ""),
  ];
}

onSubmit("choose-range", () =>
  add([{ name: "role", value: `${from.value}..${to.value}=${shared.value}` }]),
);
