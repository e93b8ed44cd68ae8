package org.unseen.inference.analysis;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.unseen.core.Catalogue;
import org.unseen.core.MethodOptions;
import org.unseen.core.Options;
import org.unseen.core.data.Covariates;
import org.unseen.core.data.Histories;
import org.unseen.core.data.Input;
import org.unseen.core.data.Sites;
import org.unseen.core.result.Analysis;
import org.unseen.core.result.Detail;
import org.unseen.core.result.EstimateTable;
import org.unseen.core.result.Recommendation;
import org.unseen.core.result.StratumEstimate;

/** Adds to the groups of a removal table one fit of all the sites of each species. */
final class SharedFits {
  /** Fewer sites have too little to share. */
  static final int FEWEST = 3;

  private static final String NAME = "shared fit";
  private static final int NAMED = 5;

  private SharedFits() {}

  /**
   * Returns the analyses of some groups with those fits: in that of the pooled sites, or else after
   * the others.
   */
  static List<Analysis> added(
      Catalogue catalogue, List<Input.Group> groups, List<Analysis> analyses, Options options) {
    Map<String, List<Integer>> species = new LinkedHashMap<>();
    for (int k = 0; k < groups.size(); k++) {
      if (takes(groups.get(k))) {
        species
            .computeIfAbsent(String.valueOf(groups.get(k).species()), name -> new ArrayList<>())
            .add(k);
      }
    }
    List<Analysis> all = new ArrayList<>(analyses);
    int last = all.size() - 1;
    species.forEach(
        (name, members) -> {
          if (members.size() >= FEWEST
              && members.stream().anyMatch(k -> groups.get(k).data().observed() > 0)) {
            Analysis fit =
                AnalysisRun.of(
                    catalogue,
                    options.without(MethodOptions.TOTAL).without(Options.INTERVALS),
                    new Input.Group(
                        name.isEmpty() ? NAME : name + ", " + NAME,
                        sites(members.stream().map(groups::get).toList())),
                    List.of());
            boolean pooled =
                species.size() == 1 && Input.Group.POOLED.equals(all.get(last).group());
            Analysis shown =
                joined(
                    pooled ? all.get(last) : null,
                    fit,
                    name,
                    members.stream().map(analyses::get).toList());
            if (pooled) {
              all.set(last, shown);
            } else {
              all.add(shown);
            }
          }
        });
    return all;
  }

  /** Tells whether a group is a site that can share a fit. */
  static boolean takes(Input.Group group) {
    return group.species() != null
        && group.data() instanceof Histories passes
        && passes.occasions() > 1;
  }

  private static Sites sites(List<Input.Group> groups) {
    int passes =
        groups.stream()
            .mapToInt(group -> ((Histories) group.data()).occasions())
            .max()
            .orElseThrow();
    return new Sites.Passes(
        groups.stream()
            .map(
                group -> {
                  Histories own = (Histories) group.data();
                  return new Sites.Site(
                      String.valueOf(group.name()),
                      "",
                      0,
                      IntStream.range(0, passes)
                          .mapToObj(j -> j < own.occasions() ? (double) own.caught(j) : Double.NaN)
                          .toList(),
                      IntStream.range(0, passes)
                          .mapToObj(j -> j < own.occasions() ? own.effort(j) : 1)
                          .toList(),
                      List.of());
                })
            .toList(),
        Covariates.NONE,
        Covariates.NONE);
  }

  private static Analysis joined(
      @Nullable Analysis pooled, Analysis fit, String species, List<Analysis> sites) {
    List<Analysis> parts = pooled == null ? List.of(fit) : List.of(pooled, fit);
    Analysis base = parts.get(0);
    Recommendation answer = Objects.requireNonNull(fit.recommended());
    List<StratumEstimate> rows = fit.abundance();
    List<Integer> gained =
        IntStream.range(0, rows.isEmpty() ? 0 : sites.size())
            .filter(
                k ->
                    rows.get(k).interval().bounded()
                        && sites
                            .get(k)
                            .headline()
                            .filter(own -> own.interval().bounded())
                            .isEmpty())
            .boxed()
            .toList();
    List<String> warnings = new ArrayList<>(base.warnings());
    if (!gained.isEmpty()) {
      warnings.add(
          0,
          "One fit of all the sites bounds "
              + gained.size()
              + " that their own catches do not: "
              + gained.stream()
                  .limit(NAMED)
                  .map(k -> rows.get(k).stratum())
                  .collect(Collectors.joining("; "))
              + (gained.size() > NAMED ? " and " + (gained.size() - NAMED) + " more." : ".")
              + " It takes their capture probabilities to be like the others'.");
    }
    List<EstimateTable.Row> table =
        IntStream.range(0, rows.size())
            .mapToObj(
                k ->
                    new EstimateTable.Row(
                        List.of(
                            new Detail.Text(
                                "site",
                                rows.get(k).stratum()
                                    + (k == sites.size() && !species.isEmpty()
                                        ? ", " + species
                                        : "")),
                            new Detail.Text(
                                "alone",
                                k == sites.size()
                                    ? ""
                                    : gained.contains(k) ? "unbounded" : "bounded")),
                        rows.get(k).estimate(),
                        rows.get(k).interval().lower(),
                        rows.get(k).interval().upper(),
                        k == sites.size()
                            || gained.subList(0, Math.min(NAMED, gained.size())).contains(k)))
            .toList();
    return new Analysis(
        base.group(),
        base.data(),
        parts.stream().flatMap(part -> part.tests().stream()).toList(),
        parts.stream().flatMap(part -> part.results().stream()).toList(),
        base.recommended(),
        warnings,
        base.design(),
        parts.stream().flatMap(part -> part.figures().stream()).toList(),
        table.isEmpty()
            ? List.of()
            : List.of(
                new EstimateTable(
                    "sharedFit",
                    "The sites from one shared fit",
                    "They are from "
                        + answer.method()
                        + ", in which the sites share what they show of capture. --method site-removal,recommended gives every site.",
                    List.of("number"),
                    table)));
  }
}
