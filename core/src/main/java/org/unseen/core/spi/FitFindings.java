package org.unseen.core.spi;

import java.util.List;
import org.unseen.core.Options;
import org.unseen.core.result.Curve;
import org.unseen.core.result.DerivedQuantity;
import org.unseen.core.result.Detail;
import org.unseen.core.result.EstimateTable;
import org.unseen.core.result.Figure;
import org.unseen.core.result.TestResult;

/**
 * What follows from one fit, beside its estimate.
 *
 * @param derived quantities beside N, such as density
 * @param tests tests of the fit
 * @param notes what the user should know
 * @param curves points for figures, where {@link Options#CURVES} asks for them
 * @param details further figures
 * @param replicates the bootstrap estimates of N if any were drawn, so that they are drawn once
 * @param figures what only the fit can draw; an analysis shows those of its first method (since
 *     0.3)
 * @param tables what only the fit can tabulate; an analysis shows those of its first method (since
 *     0.3)
 * @since 0.2
 */
public record FitFindings(
    List<DerivedQuantity> derived,
    List<TestResult> tests,
    List<String> notes,
    List<Curve> curves,
    List<Detail> details,
    List<Double> replicates,
    List<Figure> figures,
    List<EstimateTable> tables) {
  /** Nothing. */
  public static final FitFindings NONE =
      new FitFindings(List.of(), List.of(), List.of(), List.of());

  /** Copies the lists. */
  public FitFindings {
    derived = List.copyOf(derived);
    tests = List.copyOf(tests);
    notes = List.copyOf(notes);
    curves = List.copyOf(curves);
    details = List.copyOf(details);
    replicates = List.copyOf(replicates);
    figures = List.copyOf(figures);
    tables = List.copyOf(tables);
  }

  /** Creates findings with no figures or tables. */
  public FitFindings(
      List<DerivedQuantity> derived,
      List<TestResult> tests,
      List<String> notes,
      List<Curve> curves,
      List<Detail> details,
      List<Double> replicates) {
    this(derived, tests, notes, curves, details, replicates, List.of(), List.of());
  }

  /** Creates findings with no details or replicates. */
  public FitFindings(
      List<DerivedQuantity> derived,
      List<TestResult> tests,
      List<String> notes,
      List<Curve> curves) {
    this(derived, tests, notes, curves, List.of(), List.of());
  }
}
