package org.unseen.io.read.layout;

import java.util.Comparator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.unseen.core.Option;
import org.unseen.core.Options;
import org.unseen.core.data.ColumnRole;
import org.unseen.core.data.Distances;
import org.unseen.core.data.Units;
import org.unseen.io.read.profile.Column;
import org.unseen.io.read.schema.Schema;
import org.unseen.io.read.source.Notes;
import org.unseen.io.read.source.ReadFlags;
import org.unseen.io.read.source.Unclear;
import org.unseen.io.read.table.Table;

/** The units of a survey, from the flags and from headers such as Distance (m). */
final class SurveyUnits {
  private SurveyUnits() {}

  static Units of(Table table, Schema schema, Notes notes) {
    Options options = schema.options();
    boolean line = options.get(ReadFlags.TRANSECT) == Distances.Transect.LINE;
    String distance =
        unit(
            table,
            schema,
            schema.has(ColumnRole.FROM)
                ? ColumnRole.FROM
                : schema.has(ColumnRole.DISTANCE) ? ColumnRole.DISTANCE : ColumnRole.FREQUENCY,
            ReadFlags.DISTANCE_UNIT);
    String effort =
        line
            ? unit(table, schema, ColumnRole.EFFORT, ReadFlags.EFFORT_UNIT)
            : options.get(ReadFlags.EFFORT_UNIT);
    String area = unit(table, schema, ColumnRole.AREA, ReadFlags.AREA_UNIT);
    if (!distance.isEmpty()
        && !options.has(ReadFlags.DISTANCE_UNIT)
        && schema.has(ColumnRole.EFFORT)) {
      schema
          .first(ColumnRole.EFFORT)
          .filter(column -> line && effort.isEmpty())
          .ifPresent(column -> notes.warn(assumed(column, distance, ReadFlags.EFFORT_UNIT)));
      schema
          .first(ColumnRole.AREA)
          .filter(column -> area.isEmpty() && column.max() > 0)
          .ifPresent(column -> notes.warn(assumed(column, distance + "2", ReadFlags.AREA_UNIT)));
    }
    if (distance.isEmpty() && !(effort + area).isEmpty()) {
      throw table.refusal(
          "A unit of effort or area needs the unit of distance too, which --distance-unit gives.",
          Stream.of("m", "km", "ft")
              .map(unit -> Unclear.Answer.of("Distances in " + unit, ReadFlags.DISTANCE_UNIT, unit))
              .toArray(Unclear.Answer[]::new));
    }
    return new Units(distance, effort, area);
  }

  private static String unit(Table table, Schema schema, ColumnRole role, Option<String> flag) {
    Options options = schema.options();
    Column column = schema.first(role).orElse(null);
    String headed =
        column == null
            ? ""
            : spelled(
                role == ColumnRole.FREQUENCY
                    ? FieldBins.unit(column.header)
                    : role == ColumnRole.DISTANCE
                            && column.name.unit.isEmpty()
                            && FieldBins.textual(column)
                        ? column
                            .values()
                            .map(FieldBins::unit)
                            .max(Comparator.naturalOrder())
                            .orElse("")
                        : column.name.unit);
    return checked(table, column, headed, options, flag);
  }

  /** Returns the unit of a column of coordinates, or empty text. */
  static String length(Table table, Column column, Options options) {
    return checked(table, column, spelled(column.name.unit), options, ReadFlags.DISTANCE_UNIT);
  }

  private static String checked(
      Table table, @Nullable Column column, String headed, Options options, Option<String> flag) {
    boolean area = flag.equals(ReadFlags.AREA_UNIT);
    boolean known =
        headed.matches(area ? "ha|acre|(mm|cm|m|km|ft|yd|mi|nmi)2" : "mm|cm|m|km|ft|yd|mi|nmi");
    if (options.has(flag) && known && !headed.equals(options.get(flag))) {
      throw table.refusal(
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
      throw table.refusal(
          "The unit of the column " + column + " is not known. Give --" + flag.name() + ".",
          (area ? Stream.of("ha", "km2") : Stream.of("m", "km"))
              .map(unit -> Unclear.Answer.of("In " + unit, flag, unit))
              .toArray(Unclear.Answer[]::new));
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

  private static String assumed(Column column, String unit, Option<String> flag) {
    return "The column "
        + column
        + " has no unit, so it was taken to be in "
        + unit
        + ". If it is not, give --"
        + flag.name()
        + ".";
  }
}
