package org.unseen.io.read.layout;

import java.util.List;
import java.util.stream.Stream;
import org.unseen.core.MethodOptions;
import org.unseen.core.Options;
import org.unseen.core.ScenarioOptions;
import org.unseen.core.data.Captures;
import org.unseen.core.data.Data;
import org.unseen.core.data.Distances;
import org.unseen.core.data.Histories;
import org.unseen.core.data.Input;
import org.unseen.core.data.Occasions;
import org.unseen.core.data.Sites;

/** The ids of the built-in designs, and the data that each can hold. */
public final class Designs {
  public static final String TRAPPING = "trapping";
  public static final String TWO_SAMPLES = "two-samples";
  public static final String LISTS = "lists";
  public static final String REGISTER = "register";
  public static final String RICHNESS = "richness";
  public static final String REMOVAL = "removal";
  public static final String DISTANCE = "distance";

  public static final String REPEATED_COUNTS = "repeated-counts";

  private Designs() {}

  /** Tells whether the options ask for one fit of all the sites. */
  public static boolean bySite(Options options) {
    return options.has(MethodOptions.ABUNDANCE)
        || stated(options, REPEATED_COUNTS)
        || named(options).anyMatch(id -> id.startsWith("site-"));
  }

  private static Stream<String> named(Options options) {
    return Stream.concat(
        options.get(Options.METHODS).stream(), Stream.of(options.get(ScenarioOptions.MODEL)));
  }

  /**
   * Returns the options with the design that a model of many sites implies, unless one is stated.
   */
  public static Options implied(Options options) {
    return named(options)
        .flatMap(
            id ->
                id.startsWith("site-removal")
                    ? Stream.of(REMOVAL)
                    : id.startsWith("site-distance")
                        ? Stream.of(DISTANCE)
                        : id.startsWith("n-mixture") ? Stream.of(REPEATED_COUNTS) : Stream.empty())
        .filter(any -> !options.has(Options.DESIGN))
        .findFirst()
        .map(design -> options.with(Options.DESIGN, design))
        .orElse(options);
  }

  public static boolean stated(Options options, String... ids) {
    return List.of(ids).contains(options.get(Options.DESIGN));
  }

  /** Returns the design that was read: the one that the source shows, or else that of its data. */
  public static String of(Input input) {
    return input.design() != null
        ? input.design()
        : input.groups().stream()
            .map(group -> usual(group.data()))
            .filter(design -> !design.equals(TWO_SAMPLES))
            .findFirst()
            .orElse(TWO_SAMPLES);
  }

  /** Tells whether data can be those of a design. That of a plug-in judges for itself. */
  public static boolean suits(String design, Data data) {
    String usual = usual(data);
    return switch (design) {
      case TRAPPING, LISTS -> usual.equals(design) || usual.equals(TWO_SAMPLES);
      case TWO_SAMPLES, REGISTER, REMOVAL, DISTANCE -> usual.equals(design);
      default -> true;
    };
  }

  private static String usual(Data data) {
    if (!(data instanceof Captures captures)) {
      return data instanceof Distances || data instanceof Sites.Sightings
          ? DISTANCE
          : data instanceof Sites.Passes ? REMOVAL : data.kind();
    }
    Occasions occasions = captures.frequencies().occasions();
    Histories histories = data.as(Histories.class).orElse(null);
    return occasions.unlimited()
        ? REGISTER
        : histories != null && histories.removal()
            ? REMOVAL
            : occasions.count() <= 2
                ? TWO_SAMPLES
                : histories != null && !histories.design().ordered() && histories.losses() == 0
                    ? LISTS
                    : TRAPPING;
  }
}
