package org.unseen.core.spatial;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** The effort of each trap, which multiplies its hazard. It is 0 for one that is out of use. */
public final class Effort {
  private final double[] byTrap;
  private final int hash;

  private Effort(double[] byTrap) {
    this.byTrap = byTrap;
    hash = Arrays.hashCode(byTrap);
  }

  /** Returns the effort that a function gives each of a number of traps. */
  public static Effort of(int traps, IntToDoubleFunction effort) {
    double[] byTrap = new double[traps];
    Arrays.setAll(byTrap, effort);
    return new Effort(byTrap);
  }

  /** Returns the sum over one or more occasions. */
  public static Effort sum(List<Effort> occasions) {
    double[] sum = new double[occasions.get(0).byTrap.length];
    for (Effort occasion : occasions) {
      for (int trap = 0; trap < sum.length; trap++) {
        sum[trap] += occasion.byTrap[trap];
      }
    }
    return new Effort(sum);
  }

  public double at(int trap) {
    return byTrap[trap];
  }

  /** Returns the sum over the traps. */
  public double total() {
    return Arrays.stream(byTrap).sum();
  }

  /** Returns the greatest at one trap. */
  public double most() {
    return Arrays.stream(byTrap).max().orElse(0);
  }

  /** Returns the number of traps in use. */
  public long inUse() {
    return Arrays.stream(byTrap).filter(effort -> effort > 0).count();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Effort that && Arrays.equals(byTrap, that.byTrap);
  }

  @Override
  public int hashCode() {
    return hash;
  }
}
