package org.unseen.core.option;

import org.unseen.core.Option;
import org.unseen.core.Options;
import org.unseen.core.data.Units;

/** The options of units, which the readers and the simulations share. */
public final class UnitOptions {
  public static final Option<String> DISTANCE =
      Option.string("distance-unit", "The unit of distance, such as m");
  public static final Option<String> AREA =
      Option.string("area-unit", "The unit of area, such as ha or km2");

  private UnitOptions() {}

  /** Returns the units of a study with traps: metres and hectares, unless others are given. */
  public static Units ofTraps(String distance, Options options) {
    return new Units(
        distance.isEmpty() ? "m" : distance, "", options.has(AREA) ? options.get(AREA) : "ha");
  }
}
