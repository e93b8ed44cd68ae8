package org.unseen.io.read.infer;

import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.unseen.core.Option;
import org.unseen.core.Options;
import org.unseen.core.data.ColumnRole;
import org.unseen.io.read.layout.Designs;
import org.unseen.io.read.profile.Column;
import org.unseen.io.read.profile.Profile;
import org.unseen.io.read.schema.Selection;
import org.unseen.io.read.source.ReadFlags;
import org.unseen.io.read.table.Table;
import org.unseen.io.read.words.ColumnName;

/** A table with all that the user has said about it. */
final class Clues {
  final Selection rows;
  final Profile profile;
  final Table table;
  final Options options;

  /** The roles that flags or the file state, in the order given. */
  final Map<Column, ColumnRole> stated = new LinkedHashMap<>();

  /** The roles whose columns were all given, by a range or by {@code --columns}. */
  final Set<ColumnRole> closed = EnumSet.noneOf(ColumnRole.class);

  Clues(Selection rows, Options options) {
    this.rows = rows;
    this.options = options;
    profile = rows.kept;
    table = profile.table;
    stateColumns();
    for (String pair : ReadFlags.pairs(options.get(ReadFlags.ROLES), true)) {
      int equals = pair.lastIndexOf('=');
      if (equals < 0) {
        throw table.refusal(
            "--role is '"
                + pair
                + "'. Give COLUMN=ROLE, such as --role "
                + table.handle(0)
                + "=id.");
      }
      ColumnRole role =
          Option.choice("role", "", ColumnRole.IGNORE).parse(pair.substring(equals + 1));
      List<Column> named = range(pair.substring(0, equals).strip());
      named.forEach(column -> stated.put(column, role));
      if (named.size() > 1) {
        closed.add(role);
      }
    }
  }

  // A name may itself hold two dots, as R's do.
  private List<Column> range(String text) {
    for (int dots = text.indexOf("..");
        dots >= 0 && !table.header().contains(text);
        dots = text.indexOf("..", dots + 1)) {
      int first = table.find(text.substring(0, dots));
      int last = table.find(text.substring(dots + 2));
      if (Math.min(first, last) >= 0) {
        return columns().subList(Math.min(first, last), Math.max(first, last) + 1);
      }
    }
    return List.of(rows.named(text, "--role"));
  }

  // With a layout, --columns names what that needs; a table of just those columns needs no names.
  private void stateColumns() {
    List<ColumnRole> needed =
        switch (layout()) {
          case "log" -> List.of(ColumnRole.ID, ColumnRole.OCCASION);
          case "sources" -> List.of(ColumnRole.ID, ColumnRole.SOURCE);
          case "counts" -> List.of(ColumnRole.CAPTURES);
          case "frequencies" -> List.of(ColumnRole.CAPTURES, ColumnRole.FREQUENCY);
          case "catches" -> List.of(ColumnRole.PASS, ColumnRole.CATCH);
          case "distances" -> List.of(ColumnRole.DISTANCE);
          default -> List.of();
        };
    List<Column> given =
        options.get(ReadFlags.COLUMNS).stream().map(name -> rows.named(name, "--columns")).toList();
    if (given.isEmpty()
        && columns().size() == needed.size()
        && !options.has(ReadFlags.ROLES)
        && columns().stream().noneMatch(column -> ColumnName.usual(column.header))) {
      given = columns();
    }
    if (!given.isEmpty() && !needed.isEmpty() && given.size() != needed.size()) {
      throw table.refusal(
          "With this layout, --columns names "
              + needed.stream().map(Option::text).collect(Collectors.joining(" and "))
              + ", in that order.");
    }
    ColumnRole each =
        switch (layout()) {
          case "sites-by-species", "species-records" -> ColumnRole.SPECIES;
          case "species-by-sites" -> ColumnRole.SITE;
          case "sites-by-passes" -> ColumnRole.CATCH;
          case "sites-by-visits" -> ColumnRole.VISIT;
          default ->
              design(Designs.REPEATED_COUNTS)
                  ? ColumnRole.VISIT
                  : given.size() == 1 ? ColumnRole.HISTORY : ColumnRole.SEEN;
        };
    for (int i = 0; i < given.size(); i++) {
      stated.put(given.get(i), needed.isEmpty() ? each : needed.get(i));
      closed.add(needed.isEmpty() ? each : needed.get(i));
    }
  }

  List<Column> columns() {
    return profile.columns();
  }

  String layout() {
    return options.get(ReadFlags.LAYOUT);
  }

  boolean layoutStated() {
    return !layout().equals(ReadFlags.LAYOUT.fallback());
  }

  boolean design(String... ids) {
    return Designs.stated(options, ids);
  }

  /** Tells whether the user has said that the table is a distance survey. */
  boolean survey() {
    return options.has(ReadFlags.TRANSECT) || design(Designs.DISTANCE);
  }

  /** Tells whether counts are said to have no upper limit. */
  boolean unlimited() {
    return options.has(ReadFlags.OCCASIONS)
        ? options.get(ReadFlags.OCCASIONS).unlimited()
        : design(Designs.REGISTER);
  }

  /**
   * Tells whether a flag has given a column a job: to split, to model, or to pick out one value.
   */
  boolean reserved(Column column) {
    return rows.describes(column) || (!column.varies() && rows.selecting.contains(column));
  }

  /** Tells whether no two lines of one group agree in some columns. */
  boolean distinguish(List<Column> some, Column... more) {
    return profile.combinations(Column.both(some, rows.by), more) == table.lines();
  }

  /** Tells whether no value of a column comes twice in one group. */
  boolean unique(Column column) {
    return !column.repeats()
        || (!rows.by.isEmpty() && !rows.by.contains(column) && distinguish(List.of(column)));
  }

  /** Returns a column as it is before any filter. */
  Column whole(Column column) {
    return rows.whole.columns().get(column.index);
  }
}
