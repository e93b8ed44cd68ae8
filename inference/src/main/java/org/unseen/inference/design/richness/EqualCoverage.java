package org.unseen.inference.design.richness;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.unseen.core.Options;
import org.unseen.core.data.Frequencies;
import org.unseen.core.numeric.Replicates;
import org.unseen.core.option.Shortlist;
import org.unseen.core.result.Analysis;
import org.unseen.core.result.Detail;
import org.unseen.core.result.EstimateTable;
import org.unseen.core.result.Supplement;

/**
 * Compares samples at equal coverage (Chao and Jost 2012). Unless coverages are asked for, that is
 * the highest which every sample reaches within twice its size.
 */
final class EqualCoverage {
  private record Site(String name, Rarefaction sample) {}

  private record Compared(List<EstimateTable.Row> rows, Optional<DiversityCurve> drawn) {}

  private EqualCoverage() {}

  static Supplement of(List<Analysis> groups, Options options) {
    List<Site> sites =
        groups.stream()
            .flatMap(
                group ->
                    group
                        .data()
                        .as(Frequencies.class)
                        .filter(data -> Rarefaction.possible(data) && data.mostTimes() > 1)
                        .map(data -> new Site(String.valueOf(group.group()), new Rarefaction(data)))
                        .stream())
            .toList();
    if (sites.size() < 2) {
      return Supplement.NONE;
    }
    Site weakest =
        Collections.min(
            sites, Comparator.comparingDouble(site -> site.sample.coverageWith(site.sample.size)));
    List<Double> asked = DiversityTables.coverages(options);
    List<Double> coverages =
        asked.isEmpty() ? List.of(weakest.sample.coverageWith(weakest.sample.size)) : asked;
    boolean outline = options.get(Options.OUTLINE);
    boolean few = sites.size() <= DiversityFigures.MOST_BANDED;
    List<Compared> compared =
        Replicates.each(
            "comparison",
            sites.stream().limit(outline ? Shortlist.ROWS : sites.size()).toList(),
            options,
            site -> compare(site, coverages, few, Replicates.inner(options)));
    boolean far =
        coverages.stream()
            .anyMatch(coverage -> coverage > weakest.sample.coverageWith(weakest.sample.size));
    String caption =
        (asked.isEmpty()
                ? "This is the highest coverage that "
                    + weakest.name
                    + ", the least complete, reaches within twice its sample. "
                : "")
            + "Size counts the "
            + weakest.sample.units()
            + " that reach it."
            + (far
                ? " Some samples must grow more than twofold, where richness is only a lower bound."
                : "")
            + (sites.size() < groups.size()
                ? " Groups in which no species occurs twice are left out: "
                    + (groups.size() - sites.size())
                    + "."
                : "");
    return new Supplement(
        List.of(
            new EstimateTable(
                "equalCoverage",
                "Diversity at equal coverage (Chao and Jost 2012)",
                caption,
                HillNumbers.NAMES,
                compared.stream().flatMap(each -> each.rows.stream()).toList())),
        outline
            ? List.of()
            : few
                ? DiversityFigures.ofFew(
                    sites.stream().map(Site::name).toList(),
                    compared.stream().flatMap(each -> each.drawn.stream()).toList())
                : List.of(DiversityFigures.ofMany(sites.stream().map(Site::sample).toList())));
  }

  private static Compared compare(
      Site site, List<Double> coverages, boolean drawn, Options options) {
    List<HillNumbers> points = coverages.stream().map(site.sample::atCoverage).toList();
    DiversityCurve curve =
        new DiversityCurve(
            site.sample,
            DoubleStream.concat(
                points.stream().mapToDouble(HillNumbers::size),
                drawn ? DiversityCurve.usualSizes(site.sample) : DoubleStream.empty()),
            options);
    return new Compared(
        points.stream()
            .flatMap(
                point ->
                    DiversityTables.rows(
                        List.of(new Detail.Text("group", site.name)),
                        curve.atCoverage(point),
                        site.sample,
                        true)
                        .stream())
            .toList(),
        drawn ? Optional.of(curve) : Optional.empty());
  }
}
