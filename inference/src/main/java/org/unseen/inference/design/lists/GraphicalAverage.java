package org.unseen.inference.design.lists;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.unseen.core.Options;
import org.unseen.core.data.Histories;
import org.unseen.core.numeric.Subsets;
import org.unseen.core.result.Detail;
import org.unseen.core.result.Estimate;
import org.unseen.core.spi.Descriptor;
import org.unseen.core.spi.Estimator;
import org.unseen.inference.engine.Average;

/**
 * The posterior of N averaged over all decomposable graphs of the lists, each with the same prior
 * weight (Madigan and York 1997). Each cell has a Dirichlet prior of 2<sup>−t</sup>, and N the
 * prior 1/N. A graph's likelihood is a product and quotient of the Dirichlet-multinomial terms of
 * margins.
 */
public final class GraphicalAverage implements Estimator<Histories> {
  // Six lists have 18,154 such graphs, and seven have 617,675.
  private static final int MOST_LISTS = 6;
  private static final int SHOWN = 5;
  // Graphs whose peak is this far below the best, in logs, are not summed.
  private static final double NEGLIGIBLE = 18;

  /** Creates the provider. */
  public GraphicalAverage() {}

  @Override
  public Descriptor<Histories> descriptor() {
    return Descriptor.of(
            "graphical-average",
            Histories.class,
            "Bayesian average over decomposable graphical models of the lists")
        .withCitation(
            "Madigan, D. and York, J. C. (1997). Bayesian methods for estimation of the size of a closed population. Biometrika 84, 19-31.");
  }

  @Override
  public Estimate estimate(Histories data, Options options) {
    int t = data.occasions();
    if (t < 2 || t > MOST_LISTS) {
      return Estimate.notEstimable(
          "This method takes from 2 to "
              + MOST_LISTS
              + " lists, and there are "
              + t
              + ". Merge small lists, or use log-linear-bayes.");
    }
    if (data.frequencies().mostTimes() < 2) {
      return Estimate.unbounded("No one is on two lists, so only the prior would bound N.");
    }
    GraphMargins margins = new GraphMargins(Subsets.table(data, IntStream.range(0, t).toArray()));
    List<DecomposableGraph> graphs = DecomposableGraph.all(t);
    List<UnseenDensity> densities =
        graphs.stream()
            .map(graph -> new UnseenDensity(margins.logPosterior(graph), (double) data.observed()))
            .toList();
    double best = densities.stream().mapToDouble(UnseenDensity::roughLogMass).max().orElseThrow();
    record Summed(DecomposableGraph graph, UnseenDensity.Masses masses) {}
    Average<Summed> average =
        Average.of(
            IntStream.range(0, graphs.size())
                .filter(i -> densities.get(i).roughLogMass() > best - NEGLIGIBLE)
                .mapToObj(i -> new Summed(graphs.get(i), densities.get(i).masses(best)))
                .sorted(Comparator.comparingDouble(each -> -each.masses.total()))
                .toList(),
            each -> Math.log(each.masses.total()));
    List<List<Detail>> rows =
        average.members().stream()
            .limit(SHOWN)
            .map(
                each ->
                    List.<Detail>of(
                        new Detail.Text("dependentPairs", each.graph.text(data.design().names())),
                        new Detail.Value("probability", average.probability(each::equals)),
                        new Detail.Value(
                            "estimate", data.observed() + each.masses.posterior().quantile(0.5))))
            .toList();
    return average
        .posterior(each -> each.masses.posterior())
        .estimate(data.observed())
        .withDetail("graphs", graphs.size())
        .withDetails(List.of(new Detail.Table("bestGraphs", rows)));
  }
}
