package org.unseen.io.read.infer;

import static org.unseen.io.read.infer.Fact.COUNTS;
import static org.unseen.io.read.infer.Fact.DATES;
import static org.unseen.io.read.infer.Fact.FILLED;
import static org.unseen.io.read.infer.Fact.MARKS;
import static org.unseen.io.read.infer.Fact.NUMERIC;
import static org.unseen.io.read.infer.Fact.TIMED;
import static org.unseen.io.read.infer.Fact.UNKNOWN;
import static org.unseen.io.read.infer.Fact.VARIES;
import static org.unseen.io.read.infer.Fact.all;
import static org.unseen.io.read.infer.Fact.any;
import static org.unseen.io.read.infer.Fact.every;
import static org.unseen.io.read.infer.Fact.given;
import static org.unseen.io.read.infer.Fact.in;
import static org.unseen.io.read.infer.Fact.key;
import static org.unseen.io.read.infer.Fact.leastAtMost;
import static org.unseen.io.read.infer.Fact.mentions;
import static org.unseen.io.read.infer.Fact.mostly;
import static org.unseen.io.read.infer.Fact.not;
import static org.unseen.io.read.infer.Fact.says;
import static org.unseen.io.read.infer.Fact.some;
import static org.unseen.io.read.infer.Fact.those;
import static org.unseen.io.read.infer.Fact.value;
import static org.unseen.io.read.infer.Fact.word;
import static org.unseen.io.read.words.Meaning.DATE;
import static org.unseen.io.read.words.Meaning.EFFORT;
import static org.unseen.io.read.words.Meaning.ID;
import static org.unseen.io.read.words.Meaning.OCCASION;
import static org.unseen.io.read.words.Meaning.SESSION;
import static org.unseen.io.read.words.Meaning.TRAP;
import static org.unseen.io.read.words.Meaning.YEAR;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.unseen.core.Options;
import org.unseen.io.read.profile.Column;
import org.unseen.io.read.profile.NumberedColumns;
import org.unseen.io.read.profile.Profile;
import org.unseen.io.read.schema.TrapSchema;
import org.unseen.io.read.source.Notes;
import org.unseen.io.read.source.ReadFlags;
import org.unseen.io.read.table.Dates;
import org.unseen.io.read.table.Table;
import org.unseen.io.read.words.Cells;
import org.unseen.io.read.words.Vocabulary;

/** Finds what the columns of a table of traps are. A table with no header is in secr's order. */
public final class TrapColumns {
  private static final Fact EASTING = coordinate("x|e|east|easting|eastings|rechtswert|este");
  private static final Fact NORTHING = coordinate("y|n|north|northing|northings|hochwert|norte");
  private static final Fact LONGITUDE = coordinate("lon|long|lng|longitude|longitud|langengrad");
  private static final Fact LATITUDE = coordinate("lat|latitude|latitud|breitengrad");

  /** Its name says that it names traps, and not that it counts their nights or gives their kind. */
  static final Fact OF_TRAPS =
      all(
          FILLED,
          any(mentions(TRAP), key("(trap|detector|station|camera|cam|loc)(id|no|name|code)")),
          not(DATES, says(OCCASION, DATE, EFFORT), word("type", "model", "make", "x", "y")));

  private static final Fact STARTS =
      words(
          "start|begin|from|setup|set|deploy(ed|ment)?|install(ed|ation)?|placed|placement|first|open(ed)?|on|inicio|debut|beginn|von");
  private static final Fact ENDS =
      words(
          "end|stop|finish|to|until|retriev(al|ed)|remov(al|ed)|pick(ed)?up|pull(ed)?|collect(ed|ion)|last|closed?|off|fin|ende|bis");
  private static final Fact PROBLEMS =
      words("problem|malfunction|broken|outage|inactive|failure|down");

  private TrapColumns() {}

  private static Fact words(String pattern) {
    Pattern word = Pattern.compile("(date)?(" + pattern + ")(date|day|time)*");
    return column ->
        word.matcher(column.name.key).matches()
            || Vocabulary.words(column.header).stream().anyMatch(word.asMatchPredicate());
  }

  private static Fact coordinate(String names) {
    String qualifiers =
        "(utm|trap|camera|station|site|gps|point|decimal|dec|dd|deg|degrees|wgs84|coord|coords|coordinate|location|loc)*";
    return all(FILLED, key(qualifiers + "(" + names + ")" + qualifiers));
  }

  /** The two columns that give a place. */
  record Axes(Column x, Column y, boolean degrees) {}

  /**
   * Returns the columns that are named as coordinates: those of a plane, unless degrees are asked
   * for.
   */
  static Optional<Axes> axes(List<Column> columns, Options options) {
    Optional<Axes> plane = axes(columns, EASTING, NORTHING, false);
    Optional<Axes> globe = axes(columns, LONGITUDE, LATITUDE, true);
    return options.get(ReadFlags.COORDINATES) == ReadFlags.Coordinates.DEGREES
        ? globe.or(() -> plane)
        : plane.or(() -> globe);
  }

  // R calls its row names X, and "n" is more often a count, so the nearest pair counts.
  private static Optional<Axes> axes(List<Column> columns, Fact x, Fact y, boolean degrees) {
    return those(columns, x).stream()
        .flatMap(east -> those(columns, y).stream().map(north -> new Axes(east, north, degrees)))
        .min(Comparator.comparingInt(pair -> Math.abs(2 * (pair.y.index - pair.x.index) - 1)));
  }

  /** Orders the names of traps: a trap or a station comes before a camera or a site. */
  static int rank(Column column) {
    return Vocabulary.words(column.header).stream()
        .mapToInt(word -> Vocabulary.rank(word, TRAP))
        .min()
        .orElse(Integer.MAX_VALUE);
  }

  /**
   * Returns the schema of the table of traps that goes with a log, among the sheets of a file.
   *
   * @throws Unclear if it has no coordinates
   */
  public static TrapSchema of(List<Table> sheets, Table log, Options options, Notes notes) {
    List<Profile> located =
        sheets.stream()
            .map(Profile::new)
            .filter(
                sheet ->
                    sheets.size() == 1
                        || (located(sheet.columns(), options).isPresent()
                            && !sheet.table.header().equals(log.header())))
            .toList();
    if (located.size() != 1) {
      throw sheets
          .get(0)
          .refusal(
              "Just one sheet of the traps' workbook, beside the log, must have the columns x and y. Save the traps in a file of their own.");
    }
    return of(located.get(0), log, options, notes);
  }

  private static boolean bare(List<Column> columns) {
    return columns.size() > 2 && NumberedColumns.unheaded(columns.get(1));
  }

  private static Optional<Axes> located(List<Column> columns, Options options) {
    return bare(columns)
        ? Optional.of(new Axes(columns.get(1), columns.get(2), false))
        : axes(columns, options);
  }

  private static TrapSchema of(Profile traps, Table log, Options options, Notes notes) {
    List<Column> columns = traps.columns();
    boolean bare = bare(columns);
    Axes axes =
        located(columns, options)
            .orElseThrow(
                () ->
                    traps.table.refusal(
                        "The columns "
                            + traps.table.names()
                            + " do not show where the traps are. Head them trap, x and y, or trap, longitude and latitude."));
    List<Column> rest = new ArrayList<>(those(columns, not(axes.x::equals, axes.y::equals)));
    Fact inLog = column -> log.column(column.header) >= 0;
    Optional<Column> name =
        those(rest, OF_TRAPS).stream()
            .min(
                Comparator.comparing((Column column) -> !namesTrapsOf(log, column, traps.table))
                    .thenComparing(not(inLog)::test)
                    .thenComparingInt(TrapColumns::rank))
            .or(
                () ->
                    those(
                            rest,
                            FILLED,
                            any(
                                says(ID),
                                column -> column.index < Math.min(axes.x.index, axes.y.index)),
                            not(DATES, says(SESSION, YEAR)))
                        .stream()
                        .findFirst());
    name.ifPresent(rest::remove);
    // In secr's files a slash sets the covariates of traps apart.
    int slash =
        those(rest, value(cell -> cell.startsWith("/"))).stream()
            .mapToInt(column -> column.index)
            .min()
            .orElse(columns.size());
    List<Column> usable = those(rest, column -> column.index < slash);
    List<TrapSchema.Span> broken = spans(those(usable, PROBLEMS));
    Optional<TrapSchema.Span> deployed =
        spans(
                those(
                    usable,
                    FILLED,
                    not(PROBLEMS),
                    any(DATES, COUNTS, all(NUMERIC, not(leastAtMost(366))))))
            .stream()
            .findFirst();
    List<Column> efforts = bare ? usable : efforts(usable, deployed.isPresent());
    rest.removeAll(efforts);
    Stream.concat(deployed.stream(), deployed.isPresent() ? broken.stream() : Stream.empty())
        .forEach(span -> rest.removeAll(List.of(span.from(), span.to())));
    List<Column> telling =
        those(
            rest,
            FILLED,
            not(inLog),
            any(
                DATES,
                all(says(SESSION, YEAR), VARIES),
                says(EFFORT),
                all(STARTS, NUMERIC),
                all(ENDS, NUMERIC)));
    if (!telling.isEmpty()) {
      notes.warn(
          Notes.some(telling)
              + " may say when the traps worked, and did not enter the estimate. Head a trap's first and last dates start and end, and give the log any column of sessions too.");
    }
    List<Column> unused = those(rest, FILLED, not(inLog, in(telling), value("/"::equals)));
    if (!unused.isEmpty()) {
      notes.add("These columns were not used: " + Notes.some(unused) + ".");
    }
    return new TrapSchema(
        traps.table,
        name,
        axes.x,
        axes.y,
        axes.degrees,
        usage(efforts, bare),
        efforts,
        deployed,
        deployed.isPresent() ? broken : List.of());
  }

  // Whether it holds most of the values in one of the log's columns of traps.
  private static boolean namesTrapsOf(Table log, Column column, Table traps) {
    Set<String> names =
        traps.rows().stream()
            .map(row -> TrapSchema.look(row.cell(column.index)))
            .collect(Collectors.toSet());
    return some(
        new Profile(log).columns(),
        OF_TRAPS,
        mostly(cell -> names.contains(TrapSchema.look(cell))));
  }

  private static List<TrapSchema.Span> spans(List<Column> columns) {
    List<Column> ends =
        those(
            columns, ENDS, any(not(STARTS), words("deploy(ed|ment)?")), not(words("start|begin")));
    List<Column> starts = those(columns, STARTS, not(in(ends)));
    return IntStream.range(0, Math.min(starts.size(), ends.size()))
        .mapToObj(k -> new TrapSchema.Span(starts.get(k), ends.get(k)))
        .toList();
  }

  private static List<Column> efforts(List<Column> columns, boolean dated) {
    Fact figures = all(FILLED, any(NUMERIC, MARKS));
    Fact ofEffort = words("usage|use|used|effort|active|operation|op");
    List<Column> strings =
        those(
            columns,
            FILLED,
            any(
                key("usage|use"),
                all(ofEffort, not(says(EFFORT)), mostly(TrapColumns::string)),
                all(
                    UNKNOWN,
                    mostly(TrapColumns::string),
                    value(cell -> cell.startsWith("0") || cell.length() > 3))));
    return Stream.of(
            NumberedColumns.runs(those(columns, figures)).stream()
                .filter(run -> every(run, any(MARKS, TIMED, ofEffort)))
                .findFirst()
                .orElse(List.of()),
            those(columns, figures, column -> Dates.spelled(column.header)),
            strings.stream().limit(1).toList(),
            those(columns, MARKS, TIMED),
            those(
                    columns,
                    given(!dated),
                    NUMERIC,
                    any(says(EFFORT), key("(trap|active|camera)?(days|nights)(active)?")))
                .stream()
                .limit(1)
                .toList())
        .filter(some -> !some.isEmpty())
        .findFirst()
        .orElse(List.of());
  }

  private static boolean string(String cell) {
    return cell.length() > 1 && Cells.binary(cell);
  }

  private static TrapSchema.Usage usage(List<Column> efforts, boolean bare) {
    if (efforts.size() != 1) {
      return efforts.isEmpty() ? TrapSchema.Usage.NONE : TrapSchema.Usage.COLUMNS;
    }
    Column only = efforts.get(0);
    boolean written =
        only.mostly(TrapColumns::string)
            && (!only.name.suggests(EFFORT)
                || only.any(cell -> cell.startsWith("0") || cell.length() > 3));
    return written || (!bare && key("usage|use").test(only))
        ? TrapSchema.Usage.STRING
        : TrapSchema.Usage.TOTAL;
  }
}
