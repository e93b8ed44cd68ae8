package org.unseen.io.read;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.unseen.core.Option;
import org.unseen.core.Options;
import org.unseen.core.data.ColumnRole;
import org.unseen.core.data.Input;

/** Turns a table into data: filters it, chooses its reading, and reads each group. */
final class TableReader {
  private TableReader() {}

  static Input read(Table table, String hash, Options options, Notes notes) {
    List<Column> parts = JoinedIds.parts(table, options);
    if (parts.size() > 1) {
      return read(
          JoinedIds.table(table, parts), hash, JoinedIds.options(table, parts, options), notes);
    }
    Groups groups = new Groups(IndividualGroups.filled(table, options, notes), options, notes);
    Reading reading = ReadingChoice.of(groups.clues(options));
    reading.settle(notes);
    requireSingle(reading);
    IndividualGroups.check(reading, notes);
    Layout layout = reading.kind.bind(reading, notes);
    if (!layout.pools()
        && !Set.of(
                LayoutKind.SPECIES_BY_SITES,
                LayoutKind.SPECIES_RECORDS,
                LayoutKind.CATCHES,
                LayoutKind.SUMMARIES)
            .contains(reading.kind)) {
      Groups.notePooling(reading, notes);
    }
    List<Input.Group> read = groups.read(reading, layout, notes);
    warnOfIdle(options, used(reading.kind), notes);
    String design =
        options.has(Options.DESIGN)
            ? options.get(Options.DESIGN)
            : namesSpecies(reading) ? Designs.RICHNESS : null;
    return new Input(
        table.source(),
        hash,
        layout.description(),
        notes.notes(),
        read,
        design,
        reading.columns(),
        notes.warnings());
  }

  // A second column with one of these roles would be dropped.
  private static void requireSingle(Reading reading) {
    for (ColumnRole role :
        List.of(
            ColumnRole.SOURCE,
            ColumnRole.HISTORY,
            ColumnRole.DETECTED,
            ColumnRole.LOST,
            ColumnRole.EFFORT,
            ColumnRole.DISTANCE,
            ColumnRole.FROM,
            ColumnRole.TO,
            ColumnRole.SIZE,
            ColumnRole.STRATUM,
            ColumnRole.AREA,
            ColumnRole.TRANSECT,
            ColumnRole.MARKED,
            ColumnRole.RECAPTURED,
            ColumnRole.RELEASED)) {
      if (reading.all(role).size() > 1
          && !(role == ColumnRole.EFFORT && reading.kind == LayoutKind.SUMMARIES)) {
        throw reading.clues.table.refusal(
            "The columns "
                + Notes.some(reading.all(role))
                + " all have the role "
                + Option.text(role)
                + ". Give it to one.");
      }
    }
  }

  /** Tells whether what a reading counts are species. */
  static boolean namesSpecies(Reading reading) {
    return switch (reading.kind) {
      case SITES_BY_SPECIES, SPECIES_BY_SITES, SPECIES_RECORDS -> true;
      case FREQUENCIES ->
          reading.all(ColumnRole.FREQUENCY).stream()
              .anyMatch(
                  column ->
                      Vocabulary.words(column.header).stream()
                          .anyMatch(word -> Vocabulary.is(word, Meaning.SPECIES)));
      case CATCHES, SUMMARIES -> false;
      default -> !reading.has(ColumnRole.ID) && Ids.column(reading).isPresent();
    };
  }

  private static List<Option<?>> used(LayoutKind kind) {
    return switch (kind) {
      case HISTORIES -> List.of(ReadOptions.OCCASIONS, ReadOptions.ORDER);
      case LOG ->
          List.of(ReadOptions.OCCASIONS, ReadOptions.ORDER, ReadOptions.DAYS, ReadOptions.DATES);
      case SOURCES -> List.of(ReadOptions.ORDER);
      case COUNTS, FREQUENCIES, SPECIES_RECORDS -> List.of(ReadOptions.OCCASIONS);
      case DISTANCES -> ReadOptions.OF_SURVEYS;
      case CATCHES, SUMMARIES -> List.of(ReadOptions.DATES);
      case SITES_BY_SPECIES, SPECIES_BY_SITES -> List.of();
    };
  }

  /** Warns of each option that describes a kind of table and is not among those used. */
  private static void warnOfIdle(Options options, List<Option<?>> used, Notes notes) {
    Stream.concat(ReadOptions.DECLARABLE.stream(), Stream.of(ReadOptions.DATES))
        .filter(option -> options.has(option) && !used.contains(option))
        .filter(
            option ->
                !(option.equals(ReadOptions.OCCASIONS)
                    && options.get(ReadOptions.OCCASIONS).unlimited()))
        .forEach(option -> warnOfIdle(option, notes));
  }

  static void warnOfIdle(Option<?> option, Notes notes) {
    notes.warn("--" + option.name() + " does not apply to these data, so it had no effect.");
  }
}
