package org.unseen.io.read.infer;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.unseen.core.data.ColumnRole;
import org.unseen.core.spi.LayoutDescriptor.Slot;
import org.unseen.io.read.infer.Scale.Limit;
import org.unseen.io.read.infer.Scale.Weight;
import org.unseen.io.read.layout.CommunityTable;
import org.unseen.io.read.layout.FieldBins;
import org.unseen.io.read.profile.Column;
import org.unseen.io.read.profile.NumberedColumns;
import org.unseen.io.read.recode.Subjects;
import org.unseen.io.read.source.Notes;
import org.unseen.io.read.source.ReadFlags;
import org.unseen.io.read.source.Unclear;
import org.unseen.io.read.table.Table;
import org.unseen.io.read.words.Meaning;
import org.unseen.io.read.words.Terms;

/** The signs of a table of sites by species, either way round. */
final class CommunitySigns implements Signs {
  private static boolean bySite(Draft draft) {
    return draft.layout.equals(CommunityTable.SITES_BY_SPECIES);
  }

  private static ColumnRole counted(Draft draft) {
    return bySite(draft) ? ColumnRole.SPECIES : ColumnRole.SITE;
  }

  @Override
  public boolean addsTo(Draft draft, ColumnRole role) {
    return role == counted(draft);
  }

  @Override
  public void find(Draft draft, Slot slot, Claims claims) {
    if (slot.role() == counted(draft)) {
      claims.together(
          Weight.SHAPE,
          "it holds counts or presences",
          new CountedColumns(draft).select(slot.role()));
      return;
    }
    Clues clues = draft.clues;
    List<Column> labels =
        draft
            .free(
                column ->
                    column.labels()
                        && (column.text()
                            || (!NumberedColumns.numbered(column)
                                && (column.index == 0
                                    || column.name.is(Meaning.SITE, Meaning.SPECIES)))))
            .stream()
            .sorted(Comparator.comparingInt(column -> -column.distinct))
            .toList();
    List<Column> named =
        bySite(draft)
            ? labels.stream().filter(Subjects::sites).limit(1).toList()
            : RecordSigns.species(draft);
    // Where names repeat, the rows are the sequences that were assigned to them.
    List<Column> unique =
        labels.stream()
            .filter(
                column ->
                    clues.unique(column)
                        && !column.name.suggests(Meaning.NOTE, Meaning.SETTING)
                        && (column.text()
                            || column.name.suggests(Meaning.ID)
                            || column.header.isEmpty()))
            .toList();
    if (bySite(draft) || unique.isEmpty() || clues.distinguish(named)) {
      claims.together(
          Weight.NAME,
          named.stream().anyMatch(column -> column.name.unknown())
              ? "its values"
              : Draft.BY_ITS_NAME,
          named);
    }
    claims.first(Weight.SHAPE, "it labels the rows", unique);
  }

  @Override
  public void weigh(Draft draft) {
    Clues clues = draft.clues;
    boolean bySite = bySite(draft);
    List<Column> counts = draft.all(counted(draft));
    List<Column> labels = draft.all(bySite ? ColumnRole.SITE : ColumnRole.SPECIES);
    long rows = clues.table.lines();
    boolean presences = counts.stream().allMatch(column -> column.marks() || column.filled == 0);
    boolean named =
        labels.stream()
                .anyMatch(
                    column ->
                        draft.stated(column)
                            || (bySite
                                ? Subjects.sites(column)
                                : Subjects.species(column) || column.name.key.equals("featureid")))
            || (!bySite
                && !labels.isEmpty()
                && !clues
                    .columns(
                        column ->
                            column.text()
                                && (column.name.is(Meaning.GENUS)
                                    || column.name.key.equals("taxonomy")))
                    .isEmpty());
    boolean distinct =
        !labels.isEmpty()
            && (clues.distinguish(labels) || labels.get(0).distinct > Limit.MOST_ROWS.value * rows);
    boolean headed =
        counts.stream().anyMatch(draft::stated)
            || (2
                        * counts.stream()
                            .filter(
                                column ->
                                    bySite
                                        ? Terms.binomial(column.header)
                                            || column.name.suggests(Meaning.SPECIES)
                                        : column.name.suggests(Meaning.SITE, Meaning.TRANSECT))
                            .count()
                    > counts.size()
                && (bySite
                    || !presences
                    || labels.stream().anyMatch(column -> !column.name.suggests(Meaning.ID))));
    boolean sparse = counts.stream().anyMatch(column -> !column.neverZero());
    // Many columns of counts, most of which have zeros, are hardly anything else.
    boolean many =
        counts.size() > Limit.ENOUGH_ROWS.value
            && 2 * counts.stream().filter(Column::neverZero).count() < counts.size();
    boolean other =
        !clues
                .columns(
                    column ->
                        column.text()
                            && !labels.contains(column)
                            && (bySite
                                ? Subjects.species(column)
                                    && (column.name.only(Meaning.SPECIES) || column.name.unknown())
                                : column.varies()
                                    && (column.name.is(Meaning.SITE)
                                        || (!named && Subjects.sites(column)))))
                .isEmpty()
            || labels.stream()
                .anyMatch(column -> bySite ? Subjects.species(column) : Subjects.sites(column));
    draft.weigh(
        named && (distinct || many),
        Weight.FOR,
        "the rows are named as " + (bySite ? "sites" : "species"));
    draft.weigh(headed, Weight.FOR, "the columns are named as " + (bySite ? "species" : "sites"));
    draft.weigh(
        !headed
            && presences
            && (named ? distinct : bySite && many && counts.size() > rows)
            && !clues.anyNamed(Meaning.ID),
        Weight.FOR,
        "each row is a sample of presences");
    draft.weigh(
        !named && !headed && !(bySite && presences && many && counts.size() > rows),
        Weight.AGAINST,
        "no name says what the rows or the columns are");
    draft.weigh(
        other || (!bySite && named && !distinct) || counts.stream().anyMatch(Column::text),
        Weight.AGAINST,
        "the rows are records of " + (bySite ? "species" : "sites"));
    draft.weigh(
        !draft.free(RemovalSigns::namesPasses).isEmpty(), Weight.AGAINST, "the rows are passes");
    draft.weigh(
        counts.size() == 1 && !(bySite && presences && named) && !clues.layoutStated(),
        Weight.AGAINST,
        "only one column counts");
    draft.weigh(
        counts.size() < Limit.FEW_SPECIES.value
            && (counts.size() == 1 && !presences
                || clues.anyNamed(
                    Meaning.CAPTURES,
                    Meaning.FREQUENCY,
                    Meaning.COUNT,
                    Meaning.HISTORY,
                    Meaning.DISTANCE,
                    Meaning.PASS)
                || (bySite && !headed && counts.size() > 1 && rows > Limit.ENOUGH_ROWS.value)),
        Weight.AGAINST,
        "few columns count");
    if (bySite
        && !headed
        && counts.size() > 1
        && counts.size() < Limit.FEW_SPECIES.value
        && rows > Limit.ENOUGH_ROWS.value) {
      draft.doubt(
          counts, "Read as a community table, it has only the species " + Notes.some(counts) + ".");
    }
    List<Column> otherwise =
        counts.stream()
            .filter(
                column ->
                    (NumberedColumns.timed(column)
                            && (bySite
                                ? !column.header.matches("\\d.*")
                                    || counts.size() <= Limit.MOST_PASSES.value
                                : column.name.key.matches("y\\d+")
                                    || column.name.ordinal() && !column.header.matches(".*\\d.*")))
                        || FieldBins.band(column.header) && column.header.endsWith("m")
                        || column.name.suggests(
                            Meaning.PASS, Meaning.CATCH, Meaning.MARKED, Meaning.RECAPTURED)
                        || (bySite
                            && (column.name.suggests(
                                    Meaning.COUNT, Meaning.VISIT, Meaning.SITE, Meaning.SOURCE)
                                || (column.name.holds("count")
                                    && NumberedColumns.numbered(column)))))
            .toList();
    if (2 * otherwise.size() > counts.size() && !clues.layoutStated()) {
      draft.weigh(
          counts.stream().noneMatch(draft::stated),
          Weight.AGAINST,
          "the columns are named as something else");
      draft.doubt(
          counts,
          "Read as a community table, the "
              + (bySite ? "species" : "sites")
              + " would be called "
              + Notes.some(otherwise)
              + ".");
    }
    boolean fractions =
        4 * counts.stream().filter(column -> column.numeric() && !column.counts()).count()
            > counts.size();
    draft.weigh(fractions && !sparse, Weight.AGAINST, "the numbers are measurements, with no zero");
    if (!clues.options.has(ReadFlags.CELLS) && fractions && sparse) {
      draft.infer(ReadFlags.CELLS, ReadFlags.Measure.PRESENCES);
      draft.warnings.add(
          "The table holds fractions, such as cover, which count no individuals. Only presence and absence were used. --cells presences confirms that.");
    } else if (!clues.options.has(ReadFlags.CELLS)
        && !presences
        && likeCover(clues.table, counts)) {
      draft.doubted = true;
      draft.questions.add(
          "The numbers are round and at most 100, as cover in per cent is. Cover counts no individuals.");
      draft.answers.add(
          Unclear.Answer.of(
              "Cover, which shows only presence", ReadFlags.CELLS, ReadFlags.Measure.PRESENCES));
      draft.answers.add(Unclear.Answer.of("Counts", ReadFlags.CELLS, ReadFlags.Measure.COUNTS));
    }
  }

  private static boolean likeCover(Table table, List<Column> counts) {
    if (counts.stream().anyMatch(column -> column.max() > 100)) {
      return false;
    }
    double[] values =
        table.rows().stream()
            .limit(200)
            .flatMapToDouble(
                row -> counts.stream().mapToDouble(column -> table.number(row, column.index)))
            .filter(value -> value > 4)
            .toArray();
    return values.length >= Limit.ENOUGH_ROWS.value
        && Arrays.stream(values).distinct().count() > 3
        && Arrays.stream(values).filter(value -> value % 5 == 0).count()
            > Limit.ROUND_SHARE.value * values.length;
  }

  @Override
  public void extend(Draft draft, Slot slot, Claims claims) {
    if (slot.role() == counted(draft)) {
      claims.together(
          Weight.OPEN, "it holds counts", new CountedColumns(draft).unlike(draft.all(slot.role())));
    }
  }

  @Override
  public void describe(Draft draft, Column column) {
    draft.give(
        column,
        draft.clues.reserved(column) ? ColumnRole.COVARIATE : ColumnRole.IGNORE,
        column.name.suggests(Meaning.TOTAL)
            ? "it holds totals"
            : column.numeric() ? "it describes the rows" : "it holds text");
  }
}
