package org.unseen.io.read.layout;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.unseen.core.Option;
import org.unseen.core.Options;
import org.unseen.core.data.ColumnRole;
import org.unseen.core.data.Data;
import org.unseen.core.data.Input;
import org.unseen.core.data.Occasions;
import org.unseen.core.spi.LayoutDescriptor.Slot;
import org.unseen.core.spi.LayoutDescriptor.Values;
import org.unseen.io.read.profile.Column;
import org.unseen.io.read.schema.Schema;
import org.unseen.io.read.schema.Selection;
import org.unseen.io.read.source.Faults;
import org.unseen.io.read.source.Notes;
import org.unseen.io.read.source.ReadFlags;
import org.unseen.io.read.source.Row;
import org.unseen.io.read.source.Unclear;
import org.unseen.io.read.table.Table;
import org.unseen.io.read.words.Cells;

/** Species in long form: a row for each specimen, or for each species at each site. */
public final class SpeciesRecords implements RowReader {
  public static final Layout LAYOUT =
      Layout.of(
          "species-records",
          "A row for each record of a species",
          List.of(Designs.RICHNESS),
          SpeciesRecords::new,
          Slot.several(ColumnRole.SPECIES, 1, Values.LABELS),
          Slot.several(ColumnRole.SITE, 0, Values.LABELS),
          Slot.several(ColumnRole.FREQUENCY, 0, Values.COUNTS),
          Slot.optional(ColumnRole.DETECTED, Values.ANY),
          Slot.optional(ColumnRole.RANK, Values.LABELS),
          Slot.optional(ColumnRole.EVENT, Values.LABELS));

  private static final Pattern ABOVE_SPECIES =
      Pattern.compile(
          "(?i)(sub|super|infra)?(kingdom|phylum|division|class|order|family|tribe|genus)|unranked");

  private final Selection rows;
  private final Options options;
  private final List<Column> species;
  private final List<Column> sites;
  private final int[] counts;
  private final int detected;
  private final int rank;
  private final int event;
  private final Occasions occasions;
  private final boolean presences;

  private SpeciesRecords(Selection rows, Schema schema, Notes notes) {
    this.rows = rows;
    options = schema.options();
    species = schema.all(ColumnRole.SPECIES);
    sites = schema.all(ColumnRole.SITE);
    counts = Column.indices(schema.all(ColumnRole.FREQUENCY));
    detected = schema.index(ColumnRole.DETECTED);
    rank = options.get(ReadFlags.TAXA) == ReadFlags.Names.ALL ? -1 : schema.index(ColumnRole.RANK);
    event = schema.index(ColumnRole.EVENT);
    occasions = options.get(ReadFlags.OCCASIONS);
    List<Column> both = Column.both(species, sites);
    boolean amounts =
        schema.first(ColumnRole.DETECTED).filter(column -> !column.onlyMarks()).isPresent();
    boolean sampled = sites.stream().anyMatch(site -> site.varies() && !rows.by.contains(site));
    if (amounts && counts.length == 0 && !sampled) {
      throw rows.kept.table.refusal(
          "The column "
              + schema.first(ColumnRole.DETECTED).orElseThrow()
              + " counts no individuals, and presences need several samples. Give their column the role site.");
    }
    presences =
        sampled
            && schema.all(ColumnRole.FREQUENCY).stream()
                .allMatch(count -> count.onlyMarks() && count.any("0"::equals))
            && (amounts || rows.kept.combinations(Column.both(both, rows.by)) == rows.kept.lines());
    both.forEach(column -> rows.kept.table.labels(column.index).remark(true).ifPresent(notes::add));
  }

  @Override
  public String description() {
    return presences
        ? "A row for each species that was present in each sample."
        : (counts.length == 0 ? "A row for each specimen" : "A row for each count of a species")
            + (sites.isEmpty() ? "." : ", with its site.");
  }

  @Override
  public Optional<String> design() {
    return Optional.of(Designs.RICHNESS);
  }

  @Override
  public List<Option<?>> options() {
    return List.of(ReadFlags.OCCASIONS, ReadFlags.TAXA, ReadFlags.MISSING);
  }

  @Override
  public Data read(Part part, Notes notes) {
    Community community = community(part, notes);
    return presences ? community.incidences(part.rows()) : community.pooled(occasions);
  }

  @Override
  public List<Input.Group> unsplit(Part part, Notes notes) {
    return presences || sites.stream().noneMatch(Column::varies)
        ? RowReader.super.unsplit(part, notes)
        : community(part, notes).eachSite(occasions);
  }

  /** A family or a guild is looked for at every site. */
  @Override
  public boolean dividesEffort(Column column) {
    return !rows.whole.determine(species, column) || rows.whole.determine(sites, column);
  }

  @Override
  public boolean empty(Row row) {
    return Cells.missing(row.cell(species.get(0).index));
  }

  @Override
  public boolean pools() {
    return occasions.unlimited();
  }

  private Community community(Part part, Notes notes) {
    Table table = rows.kept.table;
    Community community = new Community();
    part.effort().rows().forEach(row -> community.site(Groups.name(table, row, sites)));
    Table named = part.rows().where(row -> !empty(row));
    Table ranked = named.where(row -> rank < 0 || !ABOVE_SPECIES.matcher(row.cell(rank)).matches());
    Table present =
        ranked.where(
            row ->
                detected < 0
                    || !(Cells.missed(row.cell(detected)) || table.number(row, detected) == 0));
    notes.count("Rows that name no species were left out", part.rows().lines() - named.lines());
    notes.count(
        "Rows that name a rank above species were left out; --taxa all counts them. Such rows",
        named.lines() - ranked.lines());
    notes.count(
        "Rows that say that the species was absent were left out",
        ranked.lines() - present.lines());
    Predicate<Row> uncounted =
        row ->
            counts.length > 0
                && Arrays.stream(counts)
                    .allMatch(
                        count ->
                            Cells.missing(row.cell(count))
                                || row.cell(count).equalsIgnoreCase("x"));
    boolean absent = options.get(ReadFlags.MISSING) == ReadFlags.Missing.ZERO;
    // The rows of one event show the same individuals, so its greatest count stands for all.
    Map<List<String>, Long> events = new HashMap<>();
    Faults.check(
        present.rows(),
        row -> {
          String name = Groups.name(table, row, species);
          long count =
              !uncounted.test(row) ? table.individuals(row, counts) : absent ? 0 : row.copies();
          if (event >= 0 && !Cells.missing(row.cell(event))) {
            List<String> key = List.of(row.cell(event), name);
            long before = events.getOrDefault(key, 0L);
            count = events.merge(key, count / row.copies(), Math::max) - before;
          }
          community.add(name, community.site(Groups.name(table, row, sites)), count);
        });
    notes.count(
        "Each species counts once in an event, by its greatest count there. Such observations",
        events.size());
    long gaps = absent ? 0 : present.where(uncounted).lines();
    if (gaps > 0) {
      Column column = rows.kept.columns().get(counts[0]);
      // Where ones are written out and yet most rows are blank, a blank is likely a zero.
      if (2 * gaps > present.lines() && column.min() == 1 && !options.has(ReadFlags.MISSING)) {
        throw table.refusal(
            "Most rows have no number in the column " + column + ". What does that mean?",
            Unclear.Answer.of(
                "The species was not seen", ReadFlags.MISSING, ReadFlags.Missing.ZERO),
            Unclear.Answer.of(
                "Each is one individual", ReadFlags.MISSING, ReadFlags.Missing.UNKNOWN));
      }
      notes.warn(
          "Rows with no number in the column "
              + column
              + " were counted as one individual each: "
              + gaps
              + ". Fill them in, as species seen once raise the estimate.");
    }
    return community.identified(false, options, notes);
  }
}
