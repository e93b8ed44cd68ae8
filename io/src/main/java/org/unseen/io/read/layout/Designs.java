package org.unseen.io.read.layout;

import java.util.List;
import org.unseen.core.Options;
import org.unseen.core.data.Captures;
import org.unseen.core.data.Data;
import org.unseen.core.data.Distances;
import org.unseen.core.data.Histories;
import org.unseen.core.data.Input;
import org.unseen.core.data.Occasions;

/** The ids of the built-in designs, and the data that each can hold. */
public final class Designs {
  public static final String TRAPPING = "trapping";
  public static final String TWO_SAMPLES = "two-samples";
  public static final String LISTS = "lists";
  public static final String REGISTER = "register";
  public static final String RICHNESS = "richness";
  public static final String REMOVAL = "removal";
  public static final String DISTANCE = "distance";

  private Designs() {}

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
      return data instanceof Distances ? DISTANCE : data.kind();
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
