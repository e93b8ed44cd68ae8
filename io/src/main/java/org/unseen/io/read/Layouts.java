package org.unseen.io.read;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.unseen.core.InputException;
import org.unseen.core.Options;
import org.unseen.core.data.Occasions;
import org.unseen.io.read.ReadOptions.Shape;

/** Chooses a table's layout from its header, or as the options say. */
final class Layouts {
  private Layouts() {}

  static Shape shape(Table table, Options options) {
    Shape given = options.get(ReadOptions.LAYOUT);
    if (given != Shape.DETECT) {
      return given;
    }
    if (options.has(ReadOptions.COLUMNS) || table.has(Role.HISTORY)) {
      return Shape.HISTORIES;
    }
    Optional<Shape> community = CommunityTable.recognise(table, options);
    if (community.isPresent() || !OccasionColumns.runs(table).isEmpty()) {
      return community.orElse(Shape.HISTORIES);
    }
    if (table.has(Role.DISTANCE) && (options.has(ReadOptions.TRANSECT) || !table.has(Role.ID))) {
      return Shape.DISTANCES;
    }
    if (table.has(Role.PASS) && table.has(Role.CATCH)) {
      return Shape.CATCHES;
    }
    if (table.has(Role.ID)
        && (table.has(Role.OCCASION) || table.has(Role.DATE))
        && !table.has(Role.CAPTURES)) {
      return Shape.LOG;
    }
    // A count beside no more than names is each one's number of captures.
    long others =
        table.header().size()
            - Stream.of(Role.ID, Role.SPECIES, Role.SITE, Role.SESSION).filter(table::has).count();
    if (table.has(Role.CAPTURES) || (others == 1 && table.has(Role.FREQUENCY))) {
      return Shape.COUNTS;
    }
    return table.has(Role.DISTANCE) ? Shape.DISTANCES : Shape.HISTORIES;
  }

  /**
   * Returns the table with the roles that {@code --columns} gives, in the order that a shape needs
   * them.
   */
  static Table assigned(Table table, Shape shape, Options options) {
    List<Role> roles =
        switch (shape) {
          case LOG -> List.of(Role.ID, Role.OCCASION);
          case COUNTS -> List.of(Role.CAPTURES);
          case FREQUENCIES -> List.of(Role.CAPTURES, Role.FREQUENCY);
          case CATCHES -> List.of(Role.PASS, Role.CATCH);
          case DISTANCES -> List.of(Role.DISTANCE);
          default -> List.of();
        };
    List<String> names = options.get(ReadOptions.COLUMNS);
    if (names.isEmpty()
        && table.header().size() == roles.size()
        && !roles.stream().allMatch(table::has)
        && !table.has(Role.DATE)) {
      names = table.header();
    }
    if (roles.isEmpty() || names.isEmpty()) {
      return table;
    }
    if (names.size() != roles.size()) {
      throw table.refusal(
          "With this layout, --columns names "
              + roles.stream().map(Role::header).collect(Collectors.joining(" and "))
              + ", in that order.");
    }
    Table assigned = table;
    for (int i = 0; i < roles.size(); i++) {
      assigned = assigned.assign(table.require(names.get(i), "--columns"), roles.get(i));
    }
    return assigned;
  }

  static Layout of(Table table, Shape shape, Options options, Collection<String> notes) {
    return switch (shape) {
      case LOG -> new CaptureLog(table, options, notes);
      case COUNTS, FREQUENCIES -> new CountTable(table, occasions(table.source(), options));
      case CATCHES -> new CatchTable(table.require(Role.PASS), table.require(Role.CATCH));
      case DISTANCES -> new DistanceTable(table, options);
      default -> new HistoryTable(table, options, notes);
    };
  }

  static Occasions occasions(String source, Options options) {
    if (!options.has(ReadOptions.OCCASIONS)) {
      throw new InputException(
          source
              + ": Counts do not show how many occasions there were. Give --occasions N, or --occasions unlimited for species counts or one register.");
    }
    return options.get(ReadOptions.OCCASIONS);
  }
}
