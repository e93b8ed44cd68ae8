package org.unseen.io.read;

import java.util.List;
import org.unseen.core.Options;

/** The ids of the designs that say something about how a table is read. */
final class Designs {
  static final String TRAPPING = "trapping";
  static final String TWO_SAMPLES = "two-samples";
  static final String LISTS = "lists";
  static final String REGISTER = "register";
  static final String RICHNESS = "richness";
  static final String REMOVAL = "removal";
  static final String DISTANCE = "distance";

  private Designs() {}

  static boolean stated(Options options, String... ids) {
    return List.of(ids).contains(options.get(Options.DESIGN));
  }
}
