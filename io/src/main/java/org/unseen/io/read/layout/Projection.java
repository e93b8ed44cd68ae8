package org.unseen.io.read.layout;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.unseen.core.Options;
import org.unseen.core.data.Units;
import org.unseen.core.option.UnitOptions;
import org.unseen.core.spatial.Place;
import org.unseen.io.read.schema.TrapSchema;
import org.unseen.io.read.source.Notes;
import org.unseen.io.read.source.ReadFlags;
import org.unseen.io.read.source.Unclear;

/**
 * Turns the coordinates of a study into places. Longitude and latitude go onto the plane that
 * touches the WGS 84 ellipsoid amid the traps, where distances within 100 km of that point are
 * right to 0.02%.
 */
final class Projection {
  /**
   * Unnamed coordinates may be degrees if the traps would otherwise lie less than this many metres
   * apart.
   */
  static final double LEAST_SPACING = 1;

  /** Beyond this many metres from the middle, the plane shortens distances by more than 0.3%. */
  static final double FARTHEST = 500_000;

  private static final double RADIUS = 6_378_137;
  private static final double ECCENTRICITY_SQUARED = 0.00669437999014;

  final Units units;
  final boolean degrees;
  private final double[] origin = new double[3];
  private final double longitude;
  private final double latitude;

  /** Takes the coordinates of every trap. */
  Projection(TrapSchema traps, List<Place> written, Options options, Notes notes) {
    ReadFlags.Coordinates stated = options.get(ReadFlags.COORDINATES);
    degrees =
        stated == ReadFlags.Coordinates.DEGREES
            || (stated == ReadFlags.Coordinates.DETECT && traps.degrees());
    String unit =
        degrees
            ? options.get(ReadFlags.DISTANCE_UNIT)
            : SurveyUnits.length(traps.table(), traps.x(), options);
    units = UnitOptions.ofTraps(unit, options);
    boolean global = written.stream().allMatch(Projection::onGlobe);
    if (degrees && !global) {
      throw traps
          .table()
          .refusal(
              "The columns "
                  + traps.x()
                  + " and "
                  + traps.y()
                  + " are not a longitude and a latitude from -90 to 90 in decimal degrees. Check that they are not swapped.",
              Unclear.Answer.of(
                  "They are distances on a plane",
                  ReadFlags.COORDINATES,
                  ReadFlags.Coordinates.PLANE));
    }
    if (!degrees && unit.isEmpty()) {
      if (stated == ReadFlags.Coordinates.DETECT
          && global
          && written.size() > 1
          && Place.spacing(written) < LEAST_SPACING) {
        throw traps
            .table()
            .refusal(
                "In metres, the traps would be less than 1 m apart. What do "
                    + traps.x()
                    + " and "
                    + traps.y()
                    + " hold?",
                Unclear.Answer.of(
                    "Longitude and latitude", ReadFlags.COORDINATES, ReadFlags.Coordinates.DEGREES),
                Unclear.Answer.of("Kilometres", ReadFlags.DISTANCE_UNIT, "km"),
                Unclear.Answer.of("Metres", ReadFlags.DISTANCE_UNIT, "m"));
      }
      notes.add(
          "The places of the traps were taken to be in metres. If they are not, give --distance-unit.");
    }
    for (Place place : degrees ? written : List.<Place>of()) {
      double[] point = geocentric(place);
      Arrays.setAll(origin, k -> origin[k] + point[k] / written.size());
    }
    longitude = Math.atan2(origin[1], origin[0]);
    latitude = Math.atan2(origin[2], (1 - ECCENTRICITY_SQUARED) * Math.hypot(origin[0], origin[1]));
    if (degrees) {
      notes.add(
          String.format(
              Locale.ROOT,
              "Longitude and latitude were projected onto a plane around %.4f°, %.4f°, with distances in %s.",
              Math.toDegrees(longitude),
              Math.toDegrees(latitude),
              units.distance()));
      if (!written.stream().allMatch(this::near)) {
        throw traps
            .table()
            .refusal(
                "Some traps lie more than 500 km from the middle of them all, which is too far for one plane. Check their signs, or give projected coordinates.");
      }
    }
  }

  private static boolean onGlobe(Place place) {
    return place.x() >= -180 && place.x() <= 360 && Math.abs(place.y()) <= 90;
  }

  /** Tells whether some coordinates can be projected well. */
  boolean near(Place written) {
    double[] point = geocentric(written);
    return !degrees
        || (onGlobe(written)
            && Math.hypot(
                    Math.hypot(point[0] - origin[0], point[1] - origin[1]), point[2] - origin[2])
                < FARTHEST);
  }

  private static double[] geocentric(Place place) {
    double east = Math.toRadians(place.x());
    double north = Math.toRadians(place.y());
    double normal = RADIUS / Math.sqrt(1 - ECCENTRICITY_SQUARED * Math.pow(Math.sin(north), 2));
    return new double[] {
      normal * Math.cos(north) * Math.cos(east),
      normal * Math.cos(north) * Math.sin(east),
      normal * (1 - ECCENTRICITY_SQUARED) * Math.sin(north)
    };
  }

  Place place(Place written) {
    if (!degrees) {
      return written;
    }
    double[] away = geocentric(written);
    Arrays.setAll(
        away,
        k -> (away[k] - origin[k]) * new Units(units.distance(), "m", "").distancePerEffort());
    double outwards = Math.cos(longitude) * away[0] + Math.sin(longitude) * away[1];
    return new Place(
        Math.cos(longitude) * away[1] - Math.sin(longitude) * away[0],
        Math.cos(latitude) * away[2] - Math.sin(latitude) * outwards);
  }
}
