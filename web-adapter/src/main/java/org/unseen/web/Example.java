package org.unseen.web;

/** The data that the page offers to try, one for each design. */
enum Example {
  TRAPPING("cottontail.csv", "Trapping", "Rabbits in an enclosure (Edwards and Eberhardt 1967)"),
  SPATIAL(
      "simulated-mice.csv",
      "simulated-mice-traps.csv",
      "Density from traps",
      "Mice on a grid of traps (simulated)"),
  TWO_SAMPLES("simulated-perch.csv", "Two samples", "Perch marked and recaptured (simulated)"),
  LISTS("simulated-cases.csv", "Overlapping lists", "Cases on three lists (simulated)"),
  REGISTER("simulated-clinic.csv", "One register", "Visits to a clinic (simulated)"),
  RICHNESS("simulated-beetles.csv", "Species richness", "Beetles at three sites (simulated)"),
  REMOVAL("simulated-trout.csv", "Removal", "Trout in three passes (simulated)"),
  COUNTS("simulated-wrens.csv", "Repeated counts", "Wrens at 80 points (simulated)"),
  DISTANCE("simulated-deer-lines.csv", "Distance sampling", "Deer along lines (simulated)");

  final String file;
  // The table of traps that goes with the file, or empty text.
  final String traps;
  final String title;
  final String summary;

  Example(String file, String title, String summary) {
    this(file, "", title, summary);
  }

  Example(String file, String traps, String title, String summary) {
    this.file = file;
    this.traps = traps;
    this.title = title;
    this.summary = summary;
  }
}
