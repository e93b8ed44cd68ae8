/**
 * @typedef {{label: string, start?: number, least: number, most?: number, whole?: boolean,
 *     help?: string}} Guess a number that the user gives, or may leave out if it has no start
 * @typedef {{title: string, guesses: Record<string, Guess>,
 *     options: (given: Record<string, string>) => Record<string, string>}} Population
 */

/** @type {Guess} */
const SIZE = {
  label: "Population",
  start: 300,
  least: 2,
  whole: true,
  help: "Your best guess at its size",
};
/** @type {(label: string, start: number) => Guess} */
const chance = (label, start) => ({
  label,
  start,
  least: 0.001,
  most: 0.999,
  help: "A probability, between 0 and 1",
});
/** @type {Guess} */
const SPREAD = {
  label: "Heterogeneity",
  start: 0.3,
  least: 0,
  most: 1,
  help: "The CV of that probability among individuals; 0 if all are alike",
};
/** @type {(label: string, start: number, least?: number) => Guess} */
const count = (label, start, least = 2) => ({ label, start, least, whole: true });
/** @param {Record<string, string>} given */
const captures = ({ size = "", p, cv = "0" }) => ({
  population: size,
  heterogeneity: Number(cv) > 0 ? `beta-cv:${p},${cv}` : `constant:${p}`,
});

/**
 * The populations that can be described with no pilot, each by a few guesses.
 * @type {Record<string, Population>}
 */
export const POPULATIONS = {
  trapping: {
    title: "Trapping: how many occasions?",
    guesses: { size: SIZE, p: chance("Capture probability on one occasion", 0.2), cv: SPREAD },
    options: captures,
  },
  "two-samples": {
    title: "Two samples: how many to mark and to catch?",
    guesses: { size: { ...SIZE, start: 1500 } },
    options: (given) => ({
      design: "two-samples",
      occasions: "2",
      ...captures({ ...given, p: "0.1" }),
    }),
  },
  lists: {
    title: "Overlapping lists: how complete must they be?",
    guesses: {
      size: { ...SIZE, start: 1000 },
      lists: { ...count("Lists", 3, 3), most: 8 },
      p: chance("Probability of being on each list", 0.2),
    },
    options: (given) => ({
      lists: Array.from({ length: Number(given.lists) }, (_, k) => `list${k + 1}`).join(","),
      ...captures(given),
    }),
  },
  removal: {
    title: "Removal: how many passes?",
    guesses: { size: SIZE, p: chance("Capture probability in one pass", 0.4), cv: SPREAD },
    options: (given) => ({ design: "removal", ...captures(given) }),
  },
  spatial: {
    title: "Density from traps: how far apart?",
    guesses: {
      density: { label: "Animals per hectare", start: 7, least: 0 },
      across: count("Traps across the grid", 8),
      down: count("Traps down the grid", 8),
      occasions: count("Occasions", 6, 1),
      spacing: {
        label: "Spacing",
        least: 0,
        help: "In metres. Leave it empty to compare spacings, or give it to find the occasions",
      },
      g0: chance("Capture probability at the activity centre, g0", 0.12),
      sigma: { label: "Scale of movement σ, in metres", start: 20, least: 0 },
    },
    options: ({ density = "", across, down, occasions = "", spacing = "", g0, sigma }) => ({
      design: "spatial",
      density,
      spacing,
      grid: `${across}x${down}`,
      occasions,
      parameters: `g0=${g0},sigma=${sigma}`,
    }),
  },
  "repeated-counts": {
    title: "Repeated counts: how many sites?",
    guesses: {
      lambda: { label: "Mean number at a site", start: 4, least: 0 },
      p: chance("Detection probability on one visit", 0.4),
      occasions: count("Visits to each site", 3),
      sites: count("Sites to simulate", 50),
    },
    options: ({ lambda, p, occasions = "", sites = "" }) => ({
      model: "n-mixture",
      sites,
      occasions,
      parameters: `lambda=${lambda},p=${p}`,
    }),
  },
};
