package org.unseen.core.data;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.unseen.core.InputException;

/**
 * Who was seen on which occasions or lists. Rows with the same history and covariates are merged
 * and sorted. A removal experiment is the case in which everyone is lost on first capture.
 */
public final class Histories implements Captures {
  private final Design design;
  private final List<History> rows;
  private final long[] counts;
  private final Covariates covariates;
  private final Frequencies frequencies;
  private final long[] caught;
  private final long[] firstCaught;
  private final long[] lost;
  private final long partlySampled;

  /**
   * The columns of a table of histories.
   *
   * @param names the name of each occasion or list
   * @param ordered true for occasions in time, false for lists or sites
   * @param efforts the effort of each pass of a removal experiment, or none (since 0.2)
   * @param totalsOnly whether only each occasion's totals are real, and the histories just agree
   *     with them (since 0.2)
   * @param returnsPossible whether those that the totals count as lost may have been put back
   *     without a mark (since 0.2)
   * @param days when each occasion was, in rising days from 1 January 1970, or none (since 0.3)
   */
  public record Design(
      List<String> names,
      boolean ordered,
      List<Double> efforts,
      boolean totalsOnly,
      boolean returnsPossible,
      List<Double> days) {
    /** Checks the number of occasions. */
    public Design {
      names = List.copyOf(names);
      Occasions.of(names.size());
      efforts = List.copyOf(efforts);
      if (!efforts.isEmpty()
          && (efforts.size() != names.size()
              || efforts.stream().anyMatch(effort -> !(effort > 0 && Double.isFinite(effort))))) {
        throw new InputException(
            "The efforts are "
                + efforts
                + ". Give a number above 0 for each of the "
                + names.size()
                + " passes.");
      }
      days = List.copyOf(days);
      if (!days.isEmpty() && (days.size() != names.size() || !rising(days))) {
        throw new InputException(
            "The days are "
                + days
                + ". Give one for each of the "
                + names.size()
                + " occasions, each later than the last.");
      }
    }

    /**
     * Creates columns with no dates.
     *
     * @since 0.2
     */
    public Design(
        List<String> names,
        boolean ordered,
        List<Double> efforts,
        boolean totalsOnly,
        boolean returnsPossible) {
      this(names, ordered, efforts, totalsOnly, returnsPossible, List.of());
    }

    /**
     * Returns these occasions on some days from 1 January 1970, or with no dates unless those rise.
     *
     * @since 0.3
     */
    public Design on(List<Double> dates) {
      return new Design(
          names,
          ordered,
          efforts,
          totalsOnly,
          returnsPossible,
          ordered && rising(dates) ? dates : List.of());
    }

    private static boolean rising(List<Double> days) {
      return days.stream().allMatch(Double::isFinite)
          && IntStream.range(1, days.size()).allMatch(j -> days.get(j) > days.get(j - 1));
    }

    /** Creates the columns of real histories, with no stated effort. */
    public Design(List<String> names, boolean ordered) {
      this(names, ordered, List.of(), false, false);
    }

    /** Returns occasions in time, named 1, 2, …. */
    public static Design occasions(int count) {
      return new Design(
          IntStream.rangeClosed(1, Occasions.of(count).count())
              .mapToObj(Integer::toString)
              .toList(),
          true);
    }

    /** Returns lists, which have no order. */
    public static Design lists(String... names) {
      return new Design(List.of(names), false);
    }
  }

  private Histories(Design design, List<History> rows, long[] counts, Covariates covariates) {
    this.design = design;
    this.rows = rows;
    this.counts = counts;
    this.covariates = covariates;
    int t = design.names().size();
    caught = new long[t];
    firstCaught = new long[t];
    lost = new long[t];
    long[] f = new long[t];
    long partly = 0;
    for (int row = 0; row < counts.length; row++) {
      History history = rows.get(row);
      int[] idle = history.unsampled();
      partly += idle.length > 0 ? counts[row] : 0;
      if (history.times() == 0
          || history.last() >= t
          || (idle.length > 0 && idle[idle.length - 1] >= t)) {
        throw new InputException(
            "The history "
                + history
                + " must have a capture, and none beyond the "
                + t
                + " occasions.");
      }
      for (int k = 0; k < history.times(); k++) {
        caught[history.occasion(k)] += counts[row];
      }
      firstCaught[history.first()] += counts[row];
      lost[history.last()] += history.lost() ? counts[row] : 0;
      f[history.times() - 1] = Frequencies.sum(f[history.times() - 1], counts[row]);
    }
    frequencies = Frequencies.of(t, f);
    partlySampled = partly;
  }

  /**
   * Returns the data in which {@code counts[i]} individuals have the history and the covariates of
   * row i.
   *
   * @throws InputException if a count is negative, or a history is empty or too long
   */
  public static Histories of(
      Design design, List<History> rows, long[] counts, Covariates covariates) {
    History[] histories = rows.toArray(History[]::new);
    if (histories.length != counts.length) {
      throw new InputException(
          "There are "
              + histories.length
              + " histories and "
              + counts.length
              + " counts. Give one of each for every row.");
    }
    List<History> kinds = new HashSet<>(rows).stream().sorted().toList();
    Map<History, Integer> places = new HashMap<>();
    kinds.forEach(kind -> places.put(kind, places.size()));
    int[] ranks = new int[histories.length];
    Arrays.setAll(ranks, row -> Objects.requireNonNull(places.get(histories[row])));
    DistinctRows distinct = new DistinctRows(counts, row -> ranks[row], covariates);
    // Equal histories share one object, so that a pass stays in the cache.
    History[] sorted = new History[distinct.source.length];
    Arrays.setAll(sorted, row -> kinds.get(ranks[distinct.source[row]]));
    return new Histories(
        design, List.of(sorted), distinct.counts, covariates.rows(distinct.source));
  }

  /** Returns the data with one individual for each history, without covariates. */
  public static Histories of(Design design, List<History> individuals) {
    return of(design, individuals, DistinctRows.ones(individuals.size()), Covariates.NONE);
  }

  /** Returns the data with a given number of individuals for each history, without covariates. */
  public static Histories tally(Design design, Map<History, Long> counts) {
    return of(
        design,
        List.copyOf(counts.keySet()),
        counts.values().stream().mapToLong(Long::longValue).toArray(),
        Covariates.NONE);
  }

  /** Returns the data with one individual for each string of 0s and 1s. */
  public static Histories parse(String... individuals) {
    if (Stream.of(individuals).map(String::length).distinct().count() != 1) {
      throw new InputException("Give at least one history, and all of one length.");
    }
    return of(
        Design.occasions(individuals[0].length()),
        Stream.of(individuals).map(History::parse).toList());
  }

  /**
   * Returns the data with a row for each individual and a column for each occasion in time.
   *
   * @throws InputException if the rows differ in length, or one has no capture
   * @since 0.2
   */
  public static Histories fromMatrix(boolean[][] seen) {
    if (seen.length == 0) {
      throw new InputException("The matrix has no row. Give a row for each individual seen.");
    }
    return fromMatrix(Design.occasions(seen[0].length), seen, Covariates.NONE);
  }

  /**
   * Returns the data with a row of the matrix and of the covariates for each individual.
   *
   * @throws InputException if a row has the wrong length or no capture
   * @since 0.2
   */
  public static Histories fromMatrix(Design design, boolean[][] seen, Covariates covariates) {
    List<History> rows = new ArrayList<>();
    int t = design.names().size();
    for (boolean[] row : seen) {
      History history = History.of(IntStream.range(0, row.length).filter(j -> row[j]).toArray());
      if (row.length != t || history.times() == 0) {
        throw new InputException(
            "Row "
                + rows.size()
                + " of the matrix has "
                + row.length
                + " cells and "
                + history.times()
                + " captures. Give every row "
                + t
                + " cells and at least one capture.");
      }
      rows.add(history);
    }
    return of(design, rows, DistinctRows.ones(seen.length), covariates);
  }

  /** Returns a removal experiment from the catch of each pass. */
  public static Histories removals(long... catches) {
    return of(
        Design.occasions(catches.length),
        IntStream.range(0, catches.length)
            .mapToObj(pass -> History.of(pass).lostOnCapture())
            .toList(),
        catches,
        Covariates.NONE);
  }

  /**
   * Returns a removal experiment from the catch and the effort of each pass.
   *
   * @throws InputException unless every pass has an effort above 0
   * @since 0.2
   */
  public static Histories removals(long[] catches, double[] efforts) {
    Histories equal = removals(catches);
    return new Histories(
        new Design(
            equal.design.names(), true, Arrays.stream(efforts).boxed().toList(), false, false),
        equal.rows,
        equal.counts,
        Covariates.NONE);
  }

  /**
   * Returns a Schnabel census from the totals of each sample. Beyond two samples they do not fix
   * the histories, so only the methods for which totals suffice take such data.
   *
   * @param caught the catches, with their recaptures
   * @param recaptured those in each catch that had a mark
   * @param released those in each catch that were released with a mark, old or new
   * @param returnsPossible whether the rest may have been put back without one, and not removed
   * @throws InputException if the totals contradict each other
   * @since 0.2
   */
  public static Histories ofTotals(
      long[] caught, long[] recaptured, long[] released, boolean returnsPossible) {
    if (recaptured.length != caught.length || released.length != caught.length) {
      throw new InputException("Give a catch, its recaptures and its releases for every sample.");
    }
    Design design =
        new Design(
            Design.occasions(caught.length).names(),
            true,
            List.of(),
            caught.length > 2,
            returnsPossible);
    OccasionTallies tallies = new OccasionTallies();
    for (int j = 0; j < caught.length; j++) {
      tallies.add(j, caught[j], recaptured[j], released[j]);
    }
    return tallies.histories(design);
  }

  /**
   * Returns the effort of a pass, which is 1 where none is stated.
   *
   * @since 0.2
   */
  public double effort(int pass) {
    return design.efforts().isEmpty() ? 1 : design.efforts().get(pass);
  }

  /**
   * Tells whether the passes differ in effort.
   *
   * @since 0.2
   */
  public boolean effortVaries() {
    return design.efforts().stream().distinct().count() > 1;
  }

  /** Returns the names and the nature of the occasions. */
  public Design design() {
    return design;
  }

  /** Returns t, the number of occasions or lists. */
  public int occasions() {
    return caught.length;
  }

  /** Returns the number of distinct rows. */
  public int size() {
    return counts.length;
  }

  /** Returns a row's history. */
  public History history(int row) {
    return rows.get(row);
  }

  /** Returns the number of individuals in a row. */
  public long count(int row) {
    return counts[row];
  }

  /** Returns n<sub>j</sub>, the number seen on an occasion. */
  public long caught(int occasion) {
    return caught[occasion];
  }

  /** Returns u<sub>j</sub>, the number first seen on an occasion. */
  public long firstCaught(int occasion) {
    return firstCaught[occasion];
  }

  /**
   * Returns M<sub>j</sub>, the number seen before an occasion.
   *
   * @since 0.2
   */
  public long marked(int occasion) {
    return Arrays.stream(firstCaught, 0, occasion).sum();
  }

  /** Returns the number not released on an occasion. */
  public long lost(int occasion) {
    return lost[occasion];
  }

  /** Returns the number not released before the last occasion: the losses that affect the data. */
  public long losses() {
    long sum = 0;
    for (int j = 0; j < lost.length - 1; j++) {
      sum += lost[j];
    }
    return sum;
  }

  /**
   * Returns the number of individuals that were not looked for on every occasion.
   *
   * @since 0.3
   */
  public long partlySampled() {
    return partlySampled;
  }

  /**
   * Tells whether this is a removal experiment: some were removed and no one could be seen twice.
   */
  public boolean removal() {
    return (losses() > 0 || !design.efforts().isEmpty())
        && frequencies.mostTimes() <= 1
        && losses() + caught[caught.length - 1] == observed();
  }

  /** Returns these data without the order of the captures. */
  public Counts counts() {
    return Counts.of(
        frequencies.occasions(),
        rows.stream().mapToLong(History::times).toArray(),
        counts,
        covariates);
  }

  @Override
  public Covariates covariates() {
    return covariates;
  }

  @Override
  public Frequencies frequencies() {
    return frequencies;
  }

  @Override
  public String kind() {
    return "histories";
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Histories that
        && design.equals(that.design)
        && rows.equals(that.rows)
        && Arrays.equals(counts, that.counts)
        && covariates.equals(that.covariates);
  }

  @Override
  public int hashCode() {
    return Objects.hash(design, rows, Arrays.hashCode(counts), covariates);
  }
}
