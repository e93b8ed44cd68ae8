import { byId, make, offer, onSubmit, say, tick, ticked } from "./dom.js";
import { add } from "./options.js";
import { label } from "./table.js";

/** @type {[string, string][]} */
const AMONG = [
  ["=", "is one of"],
  ["!=", "is none of"],
];
/** @type {[string, string][]} */
const THRESHOLDS = [
  [">=", "is at least"],
  [">", "is above"],
  ["<=", "is at most"],
  ["<", "is below"],
];
const which = byId("filter-column", HTMLSelectElement);
const sign = byId("filter-sign", HTMLSelectElement);
const box = byId("filter-values", HTMLElement);
const order = new Intl.Collator("en", { numeric: true });

/** @type {import("./server.js").Column[]} */
let columns = [];
let shown = "";

/**
 * Offers a filter on any of some columns.
 * @param {import("./server.js").Column[]} all
 */
export function showFilter(all) {
  columns = all;
  byId("filter", HTMLElement).hidden = all.length === 0;
  offer(
    which,
    all.map((column) => [column.handle, label(column)]),
  );
  update();
}

function update() {
  const column = columns.find(({ handle }) => handle === which.value);
  if (!column) {
    return;
  }
  offer(sign, column.type === "text" ? AMONG : [...AMONG, ...THRESHOLDS]);
  const among = sign.value.endsWith("=") && !/[<>]/.test(sign.value);
  const wanted = JSON.stringify([column.handle, column.values, among]);
  if (wanted === shown) {
    return;
  }
  shown = wanted;
  const values = [...column.values].sort(order.compare);
  const type = among ? "text" : column.type;
  box.replaceChildren(
    among && values.length > 0
      ? make(
          "fieldset",
          {},
          make("legend", {}, "Values"),
          make("div", { class: "choices short" }, ...values.map((value) => tick({ value }, value))),
        )
      : make(
          "label",
          {},
          "Value",
          make("input", { id: "filter-value", type, step: "any", required: "" }),
        ),
  );
}

which.addEventListener("change", update);
sign.addEventListener("change", update);
onSubmit("filter", () => {
  const typed = document.getElementById("filter-value");
  const value = typed instanceof HTMLInputElement ? typed.value : ticked(box).join("|");
  say("filter-status", value === "" ? new Error("Tick at least one value.") : "");
  if (value !== "") {
    shown = "";
    add([{ name: "where", value: which.value + sign.value + value }]);
  }
});
