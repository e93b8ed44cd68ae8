package org.unseen.core.result;

import java.util.List;

/**
 * A quantity beside N that follows from a fit, by stratum and then in total.
 *
 * @param kind what it is
 * @param unit its unit, such as "per km2", or empty text
 * @param rows its values, of which the last is that of the whole study
 * @since 0.2
 */
public record DerivedQuantity(Kind kind, String unit, List<StratumEstimate> rows) {
  /** Copies the list, which must hold a row. */
  public DerivedQuantity {
    rows = List.copyOf(rows);
    if (rows.isEmpty()) {
      throw new IllegalArgumentException("The " + kind.key() + " has no row");
    }
  }

  /**
   * What a quantity is. A design may define its own.
   *
   * @param key its key in JSON and CSV, in lower camel case
   * @param title what its total is called
   */
  public record Kind(String key, String title) {
    /** Individuals per unit of area. */
    public static final Kind DENSITY = new Kind("density", "Density");

    /** Individuals in the whole of each stratum. */
    public static final Kind ABUNDANCE = new Kind("abundance", "Total abundance");
  }

  /** Returns the value for the whole study. */
  public StratumEstimate total() {
    return rows.get(rows.size() - 1);
  }

  /** Returns what the total is called, with its unit. */
  public String label() {
    return (kind.title() + " " + unit).strip();
  }

  /** Returns a copy with other rows. */
  public DerivedQuantity withRows(List<StratumEstimate> others) {
    return new DerivedQuantity(kind, unit, others);
  }
}
