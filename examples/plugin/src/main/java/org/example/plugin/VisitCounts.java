package org.example.plugin;

import java.util.*;
import org.unseen.core.Options;
import org.unseen.core.data.*;
import org.unseen.core.spi.*;
import org.unseen.core.spi.LayoutDescriptor.*;

/** An N-mixture model: each site holds a Poisson number, of which each visit counts a share p. */
public final class VisitCounts implements GeneralModel<VisitCounts.Sites> {
  public record Sites(List<double[]> counts) implements Data {
    public long observed() { return counts.stream().mapToLong(VisitCounts::most).sum(); }
    public String kind() { return "site-visits"; }
    public Covariates covariates() { return Covariates.NONE; }
  }

  public static final class Layout implements TableLayout {
    public LayoutDescriptor descriptor() {
      return new LayoutDescriptor("site-visits", "A row for each site, a column for each visit.",
          List.of("site-visits"), List.of(Slot.several(ColumnRole.VISIT, 2, Values.COUNTS)));
    }
    public Data read(List<Row> rows, Options options) { // A blank is a visit not made.
      return new Sites(rows.stream().map(row -> row.numbers(ColumnRole.VISIT))
          .map(visits -> Arrays.stream(visits).filter(Double::isFinite).toArray()).toList());
    }
  }

  public Descriptor<Sites> descriptor() { return Descriptor.of("visits", Sites.class, "N-mixture"); }

  public GeneralLikelihood bind(Sites data, Options options) {
    return new GeneralLikelihood() {
      public List<Parameter> parameters() {
        return List.of(Parameter.positive("lambda"), Parameter.probability("p"));
      }
      public double logLikelihood(double[] theta) {
        return data.counts().stream().mapToDouble(y -> site(y, theta[0], theta[1])).sum();
      }
      public List<Target> targets() {
        return List.of(Target.of("total", theta -> data.counts().size() * theta[0]));
      }
    };
  }

  // ln Σ Poisson(n; λ) Π binomial(y; n, p), less a constant. The sum runs until it has converged.
  private static double site(double[] counts, double lambda, double p) {
    double n = most(counts), log = n * Math.log(lambda) - lambda, term = 1, sum = 1;
    for (double y : counts) log += y * Math.log(p) + (n - y) * Math.log1p(-p);
    for (n++; term > 1e-17 * sum; n++) {
      term *= lambda / n;
      for (double y : counts) term *= (1 - p) * n / (n - y);
      sum += term;
      if (sum > 1e200) { log += Math.log(sum); term /= sum; sum = 1; }
    }
    return log + Math.log(sum);
  }

  private static long most(double[] counts) { return (long) Arrays.stream(counts).max().orElse(0); }
}
