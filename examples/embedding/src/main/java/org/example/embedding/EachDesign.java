package org.example.embedding;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.unseen.core.MethodOptions;
import org.unseen.core.Options;
import org.unseen.core.data.Counts;
import org.unseen.core.data.Covariate;
import org.unseen.core.data.Covariates;
import org.unseen.core.data.Distances;
import org.unseen.core.data.Frequencies;
import org.unseen.core.data.Histories;
import org.unseen.core.data.History;
import org.unseen.core.data.Occasions;
import org.unseen.core.data.Sites;
import org.unseen.core.data.Survey;
import org.unseen.core.data.Units;
import org.unseen.core.result.Analysis;
import org.unseen.core.result.DerivedQuantity;
import org.unseen.core.result.EstimateTable;
import org.unseen.core.result.MethodResult;
import org.unseen.core.result.Recommendation;
import org.unseen.core.result.StratumEstimate;
import org.unseen.inference.Analyser;

/** The data of each design, built in code from made-up numbers, and the parts of a result. */
public final class EachDesign {
  private EachDesign() {}

  public static void main(String[] args) {
    Analyser analyser = Analyser.withDefaults();

    // Trapping: a history for each individual.
    Histories voles = Histories.parse("1010", "0110", "1000", "0011", "0100", "1101", "0001");

    // Two samples: each one's catch, its recaptures, and those released with a mark.
    long[] caught = {120, 95};
    Histories perch = Histories.ofTotals(caught, new long[] {0, 22}, caught, false);

    // Lists: the number on each combination of lists, counted from 0.
    Histories cases =
        Histories.tally(
            Histories.Design.lists("clinic", "laboratory", "deaths"),
            Map.of(
                History.of(0),
                60L,
                History.of(1),
                49L,
                History.of(2),
                30L,
                History.of(0, 1),
                21L,
                History.of(0, 2),
                12L,
                History.of(1, 2),
                9L,
                History.of(0, 1, 2),
                4L));

    // Removal: the catch of each pass.
    Histories trout = Histories.removals(60, 20);

    // Repeated counts: each site's visits, with NaN for one that was not made.
    Sites wrens =
        new Sites.Visits(
            List.of(
                Sites.Site.of("Copse", 3, 2, 4),
                Sites.Site.of("Hedge", 1, 0, Double.NaN),
                Sites.Site.of("Marsh", 5, 6, 4)),
            Covariates.NONE,
            Covariates.NONE);

    Stream.of(voles, perch, cases, trout, wrens).map(analyser::analyse).forEach(EachDesign::answer);
    strata(analyser);
    density(analyser);
    diversity(analyser);
  }

  private static void answer(Analysis analysis) {
    Recommendation answer = analysis.headline().orElseThrow();
    System.out.println(analysis.design().id() + ": " + answer.quantity() + " " + answer.estimate());
    System.out.println(answer.interval().lower() + " to " + answer.interval().upper());
    analysis.warnings().forEach(System.out::println);
  }

  private static void strata(Analyser analyser) {
    // 40 women were seen once and 12 twice; 50 men were seen once and 30 twice.
    Counts clients =
        Counts.of(
            Occasions.UNLIMITED,
            new long[] {1, 2, 1, 2},
            new long[] {40, 12, 50, 30},
            Covariates.of(Covariate.categorical("sex", List.of("f", "f", "m", "m"))));
    Analysis analysis =
        analyser
            .with(Options.DESIGN, "register")
            .with(MethodOptions.COVARIATES, List.of("sex"))
            .with(MethodOptions.STRATA, "sex")
            .analyse(clients);
    for (StratumEstimate row : analysis.result("zelterman-regression").abundance()) {
      System.out.println(row.stratum() + " " + row.estimate());
    }
    answer(analysis);
  }

  private static void density(Analyser analyser) {
    // Three lines of 2, 3 and 2.5 km sample 40 km², and distances are in metres.
    Survey survey = Survey.of(40, new double[] {2, 3, 2.5}, new Units("m", "km", "km2"));
    double[] distances = {2, 5, 9, 12, 16, 21, 27, 33, 41, 52, 66, 90};
    double[] sizes = {1, 2, 1, 1, 3, 1, 2, 1, 1, 2, 1, 1};
    int[] lines = {0, 1, 2, 0, 1, 1, 2, 0, 1, 2, 1, 0};
    Analysis analysis =
        analyser.analyse(
            Distances.fromArrays(Distances.Transect.LINE, distances, sizes, lines, survey)
                .truncated(0, 100));
    MethodResult fit = analysis.result("half-normal");
    DerivedQuantity density = fit.derived(DerivedQuantity.Kind.DENSITY).orElseThrow();
    System.out.println(density.label() + " " + density.total().estimate());
    answer(analysis);
  }

  private static void diversity(Analyser analyser) {
    // 6 species were seen once, 3 twice, 2 three times and 1 five times.
    Frequencies beetles = Frequencies.of(Occasions.UNLIMITED, 6, 3, 2, 0, 1);
    Analysis analysis = analyser.with(Options.DESIGN, "richness").analyse(beetles);
    for (EstimateTable table : analysis.tables()) {
      for (EstimateTable.Row row : table.rows()) {
        System.out.println(table.key() + " " + row.labels() + " " + row.estimate());
      }
    }
    answer(analysis);
  }
}
