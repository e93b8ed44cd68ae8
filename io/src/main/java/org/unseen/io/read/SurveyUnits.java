package org.unseen.io.read;

import org.unseen.core.Option;
import org.unseen.core.Options;
import org.unseen.core.data.ColumnRole;
import org.unseen.core.data.Distances;
import org.unseen.core.data.Units;

/** The units of a survey, from the flags and from headers such as Distance (m). */
final class SurveyUnits {
  private SurveyUnits() {}

  static Units of(Reading reading, Notes notes) {
    Options options = reading.clues.options;
    boolean line = options.get(ReadOptions.TRANSECT) == Distances.Transect.LINE;
    String distance =
        unit(
            reading,
            reading.has(ColumnRole.FROM)
                ? ColumnRole.FROM
                : FieldBins.bands(reading).isEmpty() ? ColumnRole.DISTANCE : ColumnRole.FREQUENCY,
            ReadOptions.DISTANCE_UNIT);
    String effort =
        line
            ? unit(reading, ColumnRole.EFFORT, ReadOptions.EFFORT_UNIT)
            : options.get(ReadOptions.EFFORT_UNIT);
    String area = unit(reading, ColumnRole.AREA, ReadOptions.AREA_UNIT);
    if (!distance.isEmpty()
        && !options.has(ReadOptions.DISTANCE_UNIT)
        && reading.has(ColumnRole.EFFORT)) {
      reading
          .first(ColumnRole.EFFORT)
          .filter(column -> line && effort.isEmpty())
          .ifPresent(
              column ->
                  notes.warn(
                      "The column "
                          + column
                          + " has no unit, so it was taken to be in "
                          + distance
                          + ". If it is not, give --effort-unit."));
      reading
          .first(ColumnRole.AREA)
          .filter(column -> area.isEmpty() && column.max() > 0)
          .ifPresent(
              column ->
                  notes.warn(
                      "The column "
                          + column
                          + " has no unit, so it was taken to be in "
                          + distance
                          + "2. If it is not, give --area-unit."));
    }
    return new Units(distance, effort, area);
  }

  private static String unit(Reading reading, ColumnRole role, Option<String> flag) {
    Options options = reading.clues.options;
    Column column = reading.first(role).orElse(null);
    String headed =
        column == null
            ? ""
            : spelled(role == ColumnRole.FREQUENCY ? FieldBins.unit(column) : column.name.unit);
    boolean known =
        headed.matches(
            role == ColumnRole.AREA
                ? "ha|acre|(mm|cm|m|km|ft|yd|mi|nmi)2"
                : "mm|cm|m|km|ft|yd|mi|nmi");
    if (options.has(flag) && known && !headed.equals(options.get(flag))) {
      throw reading.clues.table.refusal(
          "The column "
              + column
              + " is in "
              + headed
              + ", and --"
              + flag.name()
              + " is "
              + options.get(flag)
              + ". Leave out the flag, or mend the header.");
    }
    if (!options.has(flag) && !known && !headed.isEmpty()) {
      throw reading.clues.table.refusal(
          "The unit of the column " + column + " is not known. Give --" + flag.name() + ".");
    }
    return options.has(flag) ? options.get(flag) : headed;
  }

  private static String spelled(String unit) {
    return unit.replaceAll("[\\s^.]", "")
        .replaceFirst("^(?:sq|square)(.*)", "$12")
        .replaceFirst("^kilom[eè]t(re|er|ro)s?", "km")
        .replaceFirst("^m[eè]t(re|er|ro)s?", "m")
        .replaceFirst("^he[ck]t[aá]r.*", "ha")
        .replaceFirst("^acres", "acre")
        .replaceFirst("^miles?", "mi")
        .replaceFirst("^feet", "ft");
  }
}
