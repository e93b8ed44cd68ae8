package org.unseen.inference.analysis;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.unseen.core.Catalogue;
import org.unseen.core.MethodOptions;
import org.unseen.core.Options;
import org.unseen.core.data.Data;
import org.unseen.core.data.Histories;
import org.unseen.core.spi.Descriptor;

/** The methods that are worth offering for one data set. */
public final class SuitedMethods {
  private SuitedMethods() {}

  /** Returns those that run where none is named. */
  public static List<Descriptor<?>> usual(Catalogue catalogue, Data data, Options options) {
    return descriptors(catalogue, data, options.without(Options.METHODS)).toList();
  }

  /**
   * Returns the usual ones, and the others that can run and have something to go on. Removal has no
   * recaptures, and two samples show nothing of how individuals differ but by their covariates.
   */
  public static List<Descriptor<?>> all(Catalogue catalogue, Data data, Options options) {
    List<Descriptor<?>> usual = usual(catalogue, data, options);
    Optional<Histories> histories = data.as(Histories.class);
    Predicate<Descriptor<?>> informed =
        histories.filter(Histories::removal).isPresent()
            ? method ->
                method.has(Descriptor.Trait.TIME_ORDER) && !method.has(Descriptor.Trait.OPEN)
            : histories.filter(samples -> samples.occasions() == 2).isPresent()
                ? method -> method.options().contains(MethodOptions.COVARIATES)
                : method -> true;
    return descriptors(catalogue, data, options.with(Options.METHODS, List.of(Options.ALL)))
        .filter(informed.or(usual::contains))
        .toList();
  }

  private static Stream<Descriptor<?>> descriptors(
      Catalogue catalogue, Data data, Options options) {
    return Selection.of(catalogue, DesignedData.of(catalogue, data, options), data, options)
        .entries()
        .stream()
        .map(entry -> entry.method().descriptor());
  }
}
