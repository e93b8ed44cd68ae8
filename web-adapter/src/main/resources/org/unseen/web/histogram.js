import { byId, fill, make } from "./dom.js";
import { set } from "./options.js";
import { state } from "./state.js";

/** @type {Record<string, number>} */
const STEPS = { ArrowLeft: -1, ArrowDown: -1, ArrowRight: 1, ArrowUp: 1 };

/** @param {number[]} counts */
const sum = (counts) => counts.reduce((total, count) => total + count, 0);

/** @param {number} distance */
const short = (distance) => String(Number(distance.toPrecision(6)));

/**
 * Shows a survey's distances, with a slider that truncates them. At rest it shows the cut that the
 * reader made, which need not be the edge of a bin; it moves from edge to edge.
 * @param {import("./server.js").Histogram | undefined} histogram
 */
export function showHistogram(histogram) {
  const box = byId("histogram", HTMLElement);
  box.hidden = histogram === undefined;
  if (histogram === undefined) {
    return;
  }
  const { edges, counts, kept, cuts } = histogram;
  const first = Math.min(...edges);
  const last = Math.max(...edges);
  const widths = counts.map((_, bin) => (edges[bin + 1] ?? 0) - (edges[bin] ?? 0));
  const heights = counts.map((count, bin) => count / (widths[bin] ?? 1));
  const bars = counts.map((count, bin) => {
    const bar = make(
      "div",
      { title: `${count} from ${edges[bin]} to ${edges[bin + 1]}` },
      make("div", {}),
    );
    bar.style.height = `${(100 * (heights[bin] ?? 0)) / Math.max(...heights)}%`;
    bar.style.width = `${(100 * (widths[bin] ?? 0)) / (last - first)}%`;
    return bar;
  });
  const slider = make("input", {
    id: "truncation",
    type: "range",
    min: `${first}`,
    max: `${last}`,
    step: "any",
  });
  const reading = make("output", { id: "truncation-reading", for: "truncation" });

  /** @type {(at: number[], inside: number[]) => void} */
  const shade = (at, inside) => {
    slider.value = String(at.at(-1) ?? last);
    bars.forEach((bar, bin) =>
      bar.style.setProperty("--kept", String((inside[bin] ?? 0) / (counts[bin] || 1))),
    );
    const where =
      at.length > 1
        ? `${short(at[0] ?? 0)} to ${short(at.at(-1) ?? 0)}, by group`
        : short(at[0] ?? 0);
    reading.value =
      at.length === 0
        ? `All ${sum(counts)} detections that were read`
        : `Cut at ${where}, which leaves out ${sum(counts) - sum(inside)} of ${sum(counts)}`;
    slider.setAttribute("aria-valuetext", reading.value);
  };
  const stops = edges.slice(1);
  let chosen = last;
  /** @param {number} stop */
  const move = (stop) => {
    chosen = stop;
    shade(
      stop === last ? [] : [stop],
      counts.map((count, bin) => ((stops[bin] ?? 0) <= stop ? count : 0)),
    );
  };
  const commit = () => set({ truncate: chosen === last ? "" : String(chosen) });
  slider.addEventListener("input", () => {
    const away = (/** @type {number} */ stop) => Math.abs(stop - slider.valueAsNumber);
    move(stops.reduce((best, stop) => (away(stop) < away(best) ? stop : best)));
  });
  slider.addEventListener("change", commit);
  slider.addEventListener("keydown", (event) => {
    const step = STEPS[event.key];
    if (step) {
      event.preventDefault();
      // The slider rounds what it is given, so a stop next to its value is the one that it is on.
      const beyond = stops.filter((stop) => step * (stop - slider.valueAsNumber) > 1e-9 * last);
      move(beyond.at(step > 0 ? 0 : -1) ?? (step > 0 ? last : Math.min(...stops)));
      commit();
    }
  });
  shade(state.study.options.truncate ? cuts : [], kept);
  fill(box, [
    make("label", { for: "truncation" }, "Detections by distance: slide to cut off the far tail"),
    make(
      "div",
      { class: "bars", role: "img", "aria-label": `Detections in each bin: ${counts.join(", ")}` },
      ...bars,
    ),
    slider,
    make(
      "div",
      { class: "ends help" },
      make("span", {}, `${first}`),
      reading,
      make("span", {}, `${last}`),
    ),
  ]);
}
