package org.unseen.inference.analysis;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.unseen.core.Catalogue;
import org.unseen.core.Options;
import org.unseen.core.data.Data;
import org.unseen.core.result.MethodResult;
import org.unseen.core.result.Recommendation;
import org.unseen.core.spi.Candidates;
import org.unseen.core.spi.Descriptor;
import org.unseen.core.spi.DesignDescriptor;
import org.unseen.core.spi.Method;
import org.unseen.core.spi.StudyDesign;
import org.unseen.core.spi.TableLayout;

/**
 * The design of a plug-in's data where it brings none. Every method that takes just such data is
 * run, and the answer is that of the least AICc.
 */
record PlainDesign(DesignDescriptor descriptor, Catalogue catalogue) implements StudyDesign<Data> {
  /** Returns the installed design with an id, or else the plain one for a layout that names it. */
  static Optional<StudyDesign<?>> find(Catalogue catalogue, String id) {
    return Stream.<StudyDesign<?>>concat(
            catalogue.designs().stream().filter(design -> design.descriptor().id().equals(id)),
            catalogue.layouts().stream()
                .map(TableLayout::descriptor)
                .filter(layout -> layout.designs().contains(id))
                .map(
                    layout ->
                        new PlainDesign(DesignDescriptor.of(id, layout.description()), catalogue)))
        .findFirst();
  }

  @Override
  public Class<Data> takes() {
    return Data.class;
  }

  @Override
  public Optional<String> obstacle(Data data) {
    return defaults(data, Options.defaults()).isEmpty()
        ? Optional.of("has no method for " + data.kind())
        : Optional.empty();
  }

  @Override
  public List<String> defaults(Data data, Options options) {
    return catalogue.methods().stream()
        .<Descriptor<?>>map(Method::descriptor)
        .filter(method -> method.takes() != Data.class && method.takes().isInstance(data))
        .map(Descriptor::id)
        .toList();
  }

  @Override
  public Optional<Recommendation> recommend(Data data, Candidates candidates, Options options) {
    List<MethodResult> usable =
        candidates.results().stream().filter(result -> !result.intervals().isEmpty()).toList();
    // Only the models of one likelihood can be compared.
    List<MethodResult> ranked =
        usable.stream()
            .filter(result -> result.model() != null && basis(result).equals(basis(usable.get(0))))
            .sorted(
                Comparator.comparingDouble(result -> Objects.requireNonNull(result.model()).aicc()))
            .toList();
    return Stream.concat(ranked.stream(), usable.stream())
        .findFirst()
        .flatMap(
            best ->
                best.answer(
                    best.estimate().status().hasEstimate()
                        ? (ranked.size() > 1
                                ? "It has the least AICc of " + ranked.size() + " models. "
                                : "")
                            + "The interval takes the method's assumptions to hold."
                        : "These data give no estimate. "
                            + String.join(" ", best.estimate().notes())));
  }

  private static String basis(MethodResult result) {
    return result.model() == null ? "" : result.model().basis();
  }
}
