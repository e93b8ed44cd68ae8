package org.unseen.core.data;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.unseen.core.InputException;

/**
 * What was seen at each of many sites, whose individuals cannot be told apart.
 *
 * @since 0.3
 */
public abstract sealed class Sites implements Data {
  private final List<Site> sites;
  private final Covariates covariates;
  private final Covariates ofVisits;
  private final long observed;

  /**
   * One site, or one species at one site.
   *
   * @param name its name
   * @param species its species, or empty text. Species never share a detection probability
   * @param area its area, or 0 at every site where that is unknown
   * @param counts the count of each pass, visit or band, with NaN for one that was not made
   * @param efforts the effort of each, or none at every site where they are equal
   * @param distances its exact distances, if they are not in bands
   */
  public record Site(
      String name,
      String species,
      double area,
      List<Double> counts,
      List<Double> efforts,
      List<Double> distances) {
    /**
     * Copies the lists.
     *
     * @throws InputException if a number is bad, or nothing was counted
     */
    public Site {
      counts = List.copyOf(counts);
      efforts = List.copyOf(efforts);
      distances = List.copyOf(distances);
      boolean made = false;
      boolean valid =
          area >= 0
              && Double.isFinite(area)
              && (efforts.isEmpty() || efforts.size() == counts.size());
      for (int j = 0; valid && j < counts.size(); j++) {
        double count = counts.get(j);
        made |= !Double.isNaN(count);
        valid =
            Double.isNaN(count)
                || (count >= 0
                    && count == Math.rint(count)
                    && count <= Frequencies.COUNT_LIMIT
                    && (efforts.isEmpty()
                        || (efforts.get(j) > 0 && Double.isFinite(efforts.get(j)))));
      }
      if (!valid || !made) {
        throw new InputException(
            "The site '"
                + name
                + "' needs whole counts, of which at least one was made, with any area and efforts above 0.");
      }
    }

    /** Returns a site with just its counts. */
    public static Site of(String name, double... counts) {
      return new Site(name, "", 0, Arrays.stream(counts).boxed().toList(), List.of(), List.of());
    }

    /** Tells whether a pass or a visit was made. */
    public boolean made(int visit) {
      return !Double.isNaN(counts.get(visit));
    }
  }

  private Sites(List<Site> sites, Covariates covariates, Covariates ofVisits) {
    this.sites = List.copyOf(sites);
    this.covariates = covariates;
    this.ofVisits = ofVisits;
    if (sites.stream()
            .map(site -> List.of(site.counts.size(), site.efforts.size(), site.area > 0))
            .distinct()
            .count()
        != 1) {
      throw new InputException(
          "Give at least one site. All need as many counts, and all or none need an area and efforts.");
    }
    covariates.requireRows(sites.size());
    ofVisits.requireRows(sites.size() * visits());
    observed = IntStream.range(0, sites.size()).mapToLong(this::seen).reduce(0, Frequencies::sum);
  }

  /** Returns the sites. */
  public final List<Site> sites() {
    return sites;
  }

  /** Returns the number of passes, visits or bands that each site has a place for. */
  public final int visits() {
    return sites.get(0).counts.size();
  }

  /** Returns the fewest individuals that a site can hold. */
  public final long seen(int site) {
    double seen = 0;
    for (double count : sites.get(site).counts) {
      seen =
          Double.isNaN(count)
              ? seen
              : this instanceof Visits ? Math.max(seen, count) : seen + count;
    }
    return (long) seen;
  }

  /** Returns the fewest individuals that all the sites can hold. */
  @Override
  public final long observed() {
    return observed;
  }

  /** Returns the covariates, with a row for each site. */
  @Override
  public final Covariates covariates() {
    return covariates;
  }

  /** Returns those that change between visits, with a row for each site and visit in turn. */
  public final Covariates ofVisits() {
    return ofVisits;
  }

  /** Returns data of this kind and with these covariates, from as many other sites. */
  public abstract Sites with(List<Site> others);

  /** Returns all that tells two data sets apart. */
  List<Object> values() {
    return List.of(kind(), sites, covariates, ofVisits);
  }

  @Override
  public final boolean equals(@Nullable Object other) {
    return other instanceof Sites that && values().equals(that.values());
  }

  @Override
  public final int hashCode() {
    return values().hashCode();
  }

  /** The catches of removal passes. */
  public static final class Passes extends Sites {
    /** Takes the sites, with the covariates of each site and of each pass. */
    public Passes(List<Site> sites, Covariates covariates, Covariates ofPasses) {
      super(sites, covariates, ofPasses);
    }

    @Override
    public Passes with(List<Site> others) {
      return new Passes(others, covariates(), ofVisits());
    }

    @Override
    public String kind() {
      return "site-passes";
    }
  }

  /** Counts on repeated visits, which may see the same individuals. */
  public static final class Visits extends Sites {
    /** Takes the sites, with the covariates of each site and of each visit. */
    public Visits(List<Site> sites, Covariates covariates, Covariates ofVisits) {
      super(sites, covariates, ofVisits);
    }

    @Override
    public Visits with(List<Site> others) {
      return new Visits(others, covariates(), ofVisits());
    }

    @Override
    public String kind() {
      return "repeated-counts";
    }
  }

  /** Sightings from a line or a point at each site, whose area is that which was searched. */
  public static final class Sightings extends Sites {
    private final Distances.Transect transect;
    private final List<Double> cuts;
    private final Units units;

    /**
     * Takes the sites and their covariates.
     *
     * @param cuts the rising ends of the bands. With just the two ends of the range, distances are
     *     exact
     * @throws InputException if the counts or the distances do not fit those
     */
    public Sightings(
        List<Site> sites,
        Covariates covariates,
        Distances.Transect transect,
        List<Double> cuts,
        Units units) {
      super(sites, covariates, Covariates.NONE);
      this.transect = transect;
      this.cuts = List.copyOf(cuts);
      this.units = units;
      if (cuts.size() != visits() + 1
          || !(cuts.get(0) >= 0)
          || IntStream.range(1, cuts.size()).anyMatch(k -> !(cuts.get(k) > cuts.get(k - 1)))
          || sites.stream()
              .anyMatch(
                  site ->
                      site.counts.contains(Double.NaN)
                          || site.distances.size() != (exact() ? site.counts.get(0) : 0)
                          || site.distances.stream()
                              .anyMatch(x -> !(x >= cuts.get(0) && x <= cuts.get(1))))) {
        throw new InputException(
            "The cut points are "
                + cuts
                + ". They must rise, and every site needs a count for each band, or else one count with its distances.");
      }
    }

    /** Returns the shape of the samplers. */
    public Distances.Transect transect() {
      return transect;
    }

    /** Returns the ends of the bands, or of the range. */
    public List<Double> cuts() {
      return cuts;
    }

    /** Returns the units of distance and of area. */
    public Units units() {
      return units;
    }

    /** Tells whether the distances are exact. */
    public boolean exact() {
      return cuts.size() == 2;
    }

    @Override
    public Sightings with(List<Site> others) {
      return new Sightings(others, covariates(), transect, cuts, units);
    }

    @Override
    List<Object> values() {
      return List.of(super.values(), transect, cuts, units);
    }

    @Override
    public String kind() {
      return "site-sightings";
    }
  }
}
