package org.unseen.inference.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import org.unseen.core.Catalogue;
import org.unseen.core.InputException;
import org.unseen.core.Options;
import org.unseen.core.data.Data;
import org.unseen.core.result.Analysis;
import org.unseen.core.result.Plan;
import org.unseen.core.spi.Allowance;
import org.unseen.core.spi.DesignDescriptor;
import org.unseen.core.spi.KnownPopulation;
import org.unseen.core.spi.StudyDesign;

/**
 * A data set with its kind of study.
 *
 * @param <D> the type of data that the design takes
 * @param design the kind of study
 * @param data the data, as that type
 */
public record DesignedData<D extends Data>(StudyDesign<D> design, D data) {
  /** A design that also analyses some data under the id of another. */
  public interface Forms {
    /** Returns its form for such data. */
    Optional<StudyDesign<?>> formFor(Data data);
  }

  /**
   * Returns the design that the options name, or else the usual one for the data.
   *
   * @throws InputException if the named one does not suit them, or there is not just one usual one
   */
  public static DesignedData<?> of(Catalogue catalogue, Data data, Options options) {
    for (StudyDesign<?> design : catalogue.designs()) {
      Optional<StudyDesign<?>> form =
          design instanceof Forms forms ? forms.formFor(data) : Optional.empty();
      if (form.isPresent()
          && (!options.has(Options.DESIGN)
              || options.get(Options.DESIGN).equals(form.get().descriptor().id()))) {
        return named(form.get(), data);
      }
    }
    if (options.has(Options.DESIGN)) {
      String id = options.get(Options.DESIGN);
      return named(PlainDesign.find(catalogue, id).orElseGet(() -> catalogue.design(id)), data);
    }
    List<DesignedData<?>> usual = new ArrayList<>();
    for (StudyDesign<?> design : catalogue.designs()) {
      usual(design, data).ifPresent(usual::add);
    }
    if (catalogue.designs().stream().allMatch(design -> data.as(design.takes()).isEmpty())) {
      usual(new PlainDesign(DesignDescriptor.UNSTATED, catalogue), data).ifPresent(usual::add);
    }
    if (usual.isEmpty()) {
      throw new InputException(
          "No installed design is the usual one for "
              + data.kind()
              + ". Name one with --design, or install the plug-in that provides it.");
    }
    if (usual.size() > 1) {
      throw new InputException(
          "These data suit several designs. Give "
              + usual.stream()
                  .map(each -> "--design " + each.id())
                  .collect(Collectors.joining(" or "))
              + ".");
    }
    return usual.get(0);
  }

  /**
   * Tells whether an id is that of an installed design, or of one that a layout of a table names.
   */
  public static boolean known(Catalogue catalogue, String id) {
    return PlainDesign.find(catalogue, id).isPresent();
  }

  /** Returns the design of an analysis. */
  static StudyDesign<?> design(Catalogue catalogue, Analysis analysis) {
    return PlainDesign.find(catalogue, analysis.design().id())
        .orElseGet(() -> new PlainDesign(analysis.design(), catalogue));
  }

  private static <D extends Data> Optional<DesignedData<D>> usual(
      StudyDesign<D> design, Data data) {
    return data.as(design.takes())
        .filter(view -> design.obstacle(view).isEmpty() && design.usualFor(view))
        .map(view -> new DesignedData<>(design, view));
  }

  private static <D extends Data> DesignedData<D> named(StudyDesign<D> design, Data data) {
    String needs =
        "needs "
            + design.takes().getSimpleName().toLowerCase(Locale.ROOT)
            + ", and these data are "
            + data.kind();
    D view = data.as(design.takes()).orElseThrow(() -> refusal(design, needs));
    Optional<String> obstacle = design.obstacle(view);
    if (obstacle.isPresent()) {
      throw refusal(design, obstacle.get());
    }
    return new DesignedData<>(design, view);
  }

  private static InputException refusal(StudyDesign<?> design, String obstacle) {
    return new InputException(
        "The design "
            + design.descriptor().id()
            + " "
            + obstacle
            + ". Leave out --design for the one that suits these data.");
  }

  /**
   * Returns the allowance for misses on real data, unless there is none or the options decline it.
   */
  Optional<Allowance> allowance(Options options) {
    return design
        .allowance(data)
        .filter(any -> options.get(Options.ALLOWANCE) == Options.AllowanceType.USUAL);
  }

  /** Returns the design's id. */
  public String id() {
    return design.descriptor().id();
  }

  /** Returns the way in which the study samples more, if a plan can be made for it. */
  public Optional<Plan.Measure> planMeasure() {
    return design.planMeasure(data);
  }

  /** Returns the design's plan for an aim of its own, if the options state one. */
  public Optional<Plan> ownPlan(Options options) {
    return design.plan(data, options);
  }

  /** Returns the parts of the data that sample a population of known size. */
  public List<KnownPopulation> knownPopulations() {
    return design.knownPopulations(data);
  }
}
