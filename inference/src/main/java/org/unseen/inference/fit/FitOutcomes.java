package org.unseen.inference.fit;

import java.util.List;
import java.util.Optional;
import org.unseen.core.result.Estimate;

/** How a fit of either kind of likelihood can end, in the user's words. */
final class FitOutcomes {
  static final Estimate UNCONVERGED =
      Estimate.notEstimable("The fit did not converge, so it gives no estimate.");
  static final Estimate UNBOUNDED =
      Estimate.unbounded(
          "The likelihood keeps rising as N grows, so this model gives no finite estimate.");
  static final Estimate UNIDENTIFIED =
      Estimate.notEstimable(
          "These data cannot identify N under this model: different values fit equally well.");

  private FitOutcomes() {}

  /** Returns a finite estimate, whose maximum may lie on some edges. */
  static Estimate finite(double population, double se, List<String> edges) {
    Estimate found =
        edges.isEmpty()
            ? Estimate.of(population, se)
            : Estimate.boundary(
                population,
                se,
                "The maximum lies on an edge ("
                    + String.join("; ", edges)
                    + "), where the standard error is a poor guide.");
    return found.se().isEmpty()
        ? found.withNote("There is no standard error: the information matrix is singular.")
        : found;
  }

  /** Returns the words for the parameters that lie on an edge, if any do. */
  static Optional<String> edges(List<String> names) {
    String listed =
        names.size() <= 6
            ? String.join(", ", names)
            : String.join(", ", names.subList(0, 4)) + " and " + (names.size() - 4) + " more";
    return names.isEmpty()
        ? Optional.empty()
        : Optional.of(
            listed
                + (names.size() == 1
                    ? " is at an end of its range"
                    : " are at an end of their range"));
  }
}
