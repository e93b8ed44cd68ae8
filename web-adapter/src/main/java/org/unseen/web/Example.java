package org.unseen.web;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.unseen.core.Option;

/** For each design, the data that the page offers to try and a blank table to fill in. */
enum Example {
  TRAPPING(
      "Trapping",
      "Rabbits (Edwards and Eberhardt 1967)",
      List.of("cottontail.csv"),
      "Give a row for each capture. Number the occasions from 1.",
      "id,occasion"),
  SPATIAL(
      "Density from traps",
      "Mice on a grid of traps (simulated)",
      List.of("simulated-mice.csv", "simulated-mice-traps.csv"),
      "Give a row for each capture. The places of all the traps go in a second file.",
      "id,occasion,trap"),
  TWO_SAMPLES(
      "Two samples",
      "Perch marked and recaptured (simulated)",
      List.of("simulated-perch.csv"),
      "Give one row. The number caught includes the recaptured.",
      "marked,caught,recaptured"),
  LISTS(
      "Overlapping lists",
      "Cases on three lists (simulated)",
      List.of("simulated-cases.csv"),
      "Give a row for each list that an individual is on. The source is the name of that list.",
      "id,source"),
  REGISTER(
      "One register",
      "Visits to a clinic (simulated)",
      List.of("simulated-clinic.csv"),
      "Give a row for each individual with the number of times that it was recorded.",
      "id,captures"),
  RICHNESS(
      "Species richness",
      "Beetles at three sites (simulated)",
      List.of("simulated-beetles.csv"),
      "Give a row for each species at each site with the number of its individuals.",
      "site,species,count"),
  REMOVAL(
      "Removal",
      "Trout in three passes (simulated)",
      List.of("simulated-trout.csv"),
      "Give a row for each site with the catch of each pass. Add a column for each further pass.",
      "site,pass1,pass2,pass3"),
  REPEATED_COUNTS(
      "Repeated counts",
      "Wrens at 80 points (simulated)",
      List.of("simulated-wrens.csv"),
      "Give a row for each site with the count of each visit. Leave a visit that was not made blank.",
      "site,visit1,visit2,visit3"),
  DISTANCE(
      "Distance sampling",
      "Deer along lines (simulated)",
      List.of("simulated-deer-lines.csv"),
      "Give a row for each detection. A transect with none gets a row with no distance.",
      "stratum,area (km2),transect,effort (km),distance (m),size");

  private static final String TRAPS =
      "# Give a row for each trap. Include those that caught nothing.\ntrap,x (m),y (m)\n";

  private final String title;
  private final String summary;

  // The data, and then any table of traps.
  @SuppressWarnings("ImmutableEnumChecker") // The list is unmodifiable.
  private final List<String> files;

  private final String template;

  Example(String title, String summary, List<String> files, String advice, String header) {
    this.title = title;
    this.summary = summary;
    this.files = files;
    template = "# " + advice + "\n# design: " + Option.text(this) + "\n" + header + "\n";
  }

  /** Tells whether a name is that of a file of an example. */
  static boolean has(String file) {
    return Stream.of(values()).anyMatch(example -> example.files.contains(file));
  }

  /** Returns the blank tables by their names, in the order of the files. */
  Map<String, String> templates() {
    Map<String, String> templates = new LinkedHashMap<>();
    templates.put(Option.text(this) + "-template.csv", template);
    if (files.size() > 1) {
      templates.put("traps-template.csv", TRAPS);
    }
    return templates;
  }

  void write(JsonGenerator out) throws IOException {
    out.writeStringField("title", title);
    out.writeStringField("summary", summary);
    Reply.texts(out, "files", files);
    Reply.texts(out, "templates", List.copyOf(templates().keySet()));
  }
}
