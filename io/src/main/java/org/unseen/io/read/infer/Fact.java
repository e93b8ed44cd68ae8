package org.unseen.io.read.infer;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.unseen.io.read.infer.Scale.Limit;
import org.unseen.io.read.profile.Column;
import org.unseen.io.read.profile.NumberedColumns;
import org.unseen.io.read.recode.Subjects;
import org.unseen.io.read.table.Dates;
import org.unseen.io.read.words.Meaning;
import org.unseen.io.read.words.Terms;
import org.unseen.io.read.words.Vocabulary;

/** Something that may be true of a column. The signs of each layout are written in these. */
interface Fact extends Predicate<Column> {
  /** The patterns in the signs, each compiled when it is first needed. */
  Map<String, Pattern> COMPILED = new ConcurrentHashMap<>();

  Fact FILLED = column -> column.filled > 0;
  Fact GAPS = column -> column.gaps;
  Fact TEXT = Column::text;
  Fact LABELS = Column::labels;
  Fact NUMERIC = Column::numeric;
  Fact COUNTS = Column::counts;
  Fact MARKS = Column::marks;
  Fact ONLY_MARKS = Column::onlyMarks;
  Fact DATES = Column::dates;
  Fact YEARS = Column::years;
  Fact VARIES = Column::varies;
  Fact REPEATS = Column::repeats;
  Fact ROW_NUMBERS = Column::rowNumbers;
  Fact NEVER_ZERO = Column::neverZero;
  Fact POSITIVE = column -> column.min() > 0;
  Fact ABOVE_ONE = column -> column.max() > 1;
  Fact FRACTIONS = column -> column.numeric() && !column.counts();

  /** Whole numbers, of which the least is 0. */
  Fact SPARSE = column -> column.counts() && column.min() == 0;

  /** Just the numbers from 1 to its greatest. */
  Fact FROM_ONE = column -> column.counts() && column.min() == 1 && column.distinct == column.max();

  Fact FEW = column -> column.distinct <= Limit.FEW_LABELS.value;

  /** More of its values come again than slips of the pen would explain. */
  Fact RECURS =
      column -> column.filled - column.distinct > Limit.REPEATED_SHARE.value * column.filled;

  /** Many labels, of which some come again, and no times of day. */
  Fact LIKE_IDS =
      all(
          LABELS,
          not(YEARS),
          RECURS,
          column -> column.distinct > 3,
          column -> Limit.ROWS_PER_ID.value * column.distinct >= Math.min(column.filled, 1000),
          not(value(cell -> cell.indexOf(':') > 0 && Dates.minute(cell) >= 0)));

  Fact UNKNOWN = column -> column.name.unknown();
  Fact HEADED = column -> !column.header.isEmpty();
  Fact HAS_UNIT = column -> !column.name.unit.isEmpty();
  Fact ONE_LETTER = column -> column.name.key.length() == 1;
  Fact BINOMIAL = column -> Terms.binomial(column.header);
  Fact NUMBERED = NumberedColumns::numbered;
  Fact TIMED = NumberedColumns::timed;
  Fact OF_SPECIES = Subjects::species;
  Fact OF_SITES = Subjects::sites;

  /** Its whole name has one of some meanings. */
  static Fact is(Meaning... meanings) {
    return column -> column.name.is(meanings);
  }

  /** Its name, or the most telling word in it, does. */
  static Fact says(Meaning... meanings) {
    return column -> column.name.suggests(meanings);
  }

  /** It says one of them, or nothing that is known. */
  static Fact allows(Meaning... meanings) {
    return any(UNKNOWN, says(meanings));
  }

  /** Its name says nothing but a meaning. */
  static Fact only(Meaning meaning) {
    return column -> column.name.only(meaning);
  }

  /** One of its words has a meaning, and does not just qualify another. */
  static Fact mentions(Meaning meaning) {
    return column ->
        Vocabulary.words(column.header).stream()
            .anyMatch(
                word -> Vocabulary.is(word, meaning) && !Vocabulary.is(word, Meaning.QUALIFIER));
  }

  static Fact word(String... words) {
    return column -> column.name.holds(words);
  }

  /** Its name in plain letters and digits matches a pattern. */
  static Fact key(String pattern) {
    return column ->
        COMPILED.computeIfAbsent(pattern, Pattern::compile).matcher(column.name.key).matches();
  }

  static Fact header(String pattern) {
    return column ->
        COMPILED.computeIfAbsent(pattern, Pattern::compile).matcher(column.header).matches();
  }

  static Fact value(Predicate<String> test) {
    return column -> column.any(test);
  }

  static Fact mostly(Predicate<String> test) {
    return column -> column.mostly(test);
  }

  static Fact leastAtMost(double most) {
    return column -> column.min() <= most;
  }

  static Fact in(Collection<Column> columns) {
    return Set.copyOf(columns)::contains;
  }

  /** Holds of every column or of none. */
  static Fact given(boolean holds) {
    return column -> holds;
  }

  static Fact all(Fact... facts) {
    return column -> !some(facts, column, false);
  }

  static Fact any(Fact... facts) {
    return column -> some(facts, column, true);
  }

  /** None of some facts holds. */
  static Fact not(Fact... facts) {
    return column -> !some(facts, column, true);
  }

  private static boolean some(Fact[] facts, Column column, boolean outcome) {
    for (Fact fact : facts) {
      if (fact.test(column) == outcome) {
        return true;
      }
    }
    return false;
  }

  /** Returns those of some columns of which all facts hold. */
  static List<Column> those(List<Column> columns, Fact... facts) {
    // Every sign comes through here, and a loop is quicker than a stream in a short run.
    List<Column> found = new ArrayList<>();
    for (Column column : columns) {
      if (!some(facts, column, false)) {
        found.add(column);
      }
    }
    return Collections.unmodifiableList(found);
  }

  static boolean every(List<Column> columns, Fact... facts) {
    return count(columns, facts) == columns.size();
  }

  static boolean some(List<Column> columns, Fact... facts) {
    for (Column column : columns) {
      if (!some(facts, column, false)) {
        return true;
      }
    }
    return false;
  }

  static int count(List<Column> columns, Fact... facts) {
    return those(columns, facts).size();
  }

  /** Returns some columns, those with the most different values first. */
  static List<Column> finest(List<Column> columns) {
    return columns.stream().sorted(Comparator.comparingInt(column -> -column.distinct)).toList();
  }
}
