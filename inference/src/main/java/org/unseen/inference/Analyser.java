package org.unseen.inference;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.unseen.core.Catalogue;
import org.unseen.core.InputException;
import org.unseen.core.Option;
import org.unseen.core.Options;
import org.unseen.core.data.Data;
import org.unseen.core.data.Input;
import org.unseen.core.result.Analysis;
import org.unseen.core.result.Report;
import org.unseen.core.result.Validation;
import org.unseen.core.spi.Descriptor;
import org.unseen.core.spi.DesignDescriptor;
import org.unseen.core.spi.Method;
import org.unseen.core.spi.NotEstimableException;
import org.unseen.inference.analysis.AnalysisRun;
import org.unseen.inference.analysis.DesignedData;
import org.unseen.inference.analysis.ModelAverage;
import org.unseen.inference.analysis.OptionChecks;
import org.unseen.inference.analysis.ReportRun;
import org.unseen.inference.analysis.SuitedMethods;
import org.unseen.inference.fit.ModelEstimation;
import org.unseen.inference.study.ValidationRun;

/**
 * Runs a whole analysis: tests the assumptions, estimates N by each method, ranks the models and
 * recommends one answer. Immutable, and safe to share among threads. Interrupting the calling
 * thread ends the work with a {@link CancellationException}.
 *
 * <pre>{@code
 * Analysis analysis = Analyser.withDefaults()
 *     .with(Options.LEVEL, 0.9)
 *     .analyse(Frequencies.fromCounts(new long[] {43, 16, 8, 6, 0, 2, 1}, Occasions.of(18)));
 * }</pre>
 */
public final class Analyser {

  private final Catalogue catalogue;
  private final Options options;

  private Analyser(Catalogue catalogue, Options options) {
    this.catalogue = catalogue;
    this.options = options;
  }

  /** Returns an analyser with all installed methods and the default options. */
  public static Analyser withDefaults() {
    return of(Catalogue.installed(), Options.defaults());
  }

  /** Returns an analyser with the given methods and options. */
  public static Analyser of(Catalogue catalogue, Options options) {
    return new Analyser(catalogue, options);
  }

  /** Returns a copy with one option set. */
  public <T> Analyser with(Option<T> option, T value) {
    return of(catalogue, options.with(option, value));
  }

  /**
   * Analyses each group of what was read.
   *
   * @throws InputException if an option is bad, or a named method does not suit the data
   */
  public Report analyse(Input input) {
    Options designed = withDesignOf(input);
    List<String> warnings = new ArrayList<>(input.warnings());
    if (input.design() != null && !designed.has(Options.DESIGN)) {
      warnings.add(
          "The file names the design '"
              + input.design()
              + "', which is not installed, so that was taken as a comment.");
    }
    return ReportRun.of(catalogue, input, options, designed, warnings);
  }

  /**
   * Analyses one data set. A method that gives no estimate says why, and the others still answer.
   *
   * @throws InputException if an option is bad, or a named method does not suit the data
   */
  public Analysis analyse(Data data) {
    return AnalysisRun.of(catalogue, options, new Input.Group(null, data), List.of());
  }

  /**
   * Returns the kind of study as which one group of what was read would be analysed.
   *
   * @throws InputException if a named design does not suit its data
   * @since 0.2
   */
  public DesignDescriptor design(Input input, Input.Group group) {
    return DesignedData.of(catalogue, group.data(), withDesignOf(input)).design().descriptor();
  }

  /**
   * Tries the methods on populations of known size within what was read: the people on each list,
   * or the animals that were marked first.
   *
   * @throws InputException if the data hold no such population
   * @since 0.2
   */
  public Validation validate(Input input) {
    return ValidationRun.of(catalogue, input, withDesignOf(input));
  }

  /** Returns what {@link Options#METHODS} can name: the catalogue's methods, and their average. */
  public List<Descriptor<?>> methods() {
    return Stream.<Descriptor<?>>concat(
            catalogue.methods().stream().map(Method::descriptor),
            Stream.of(ModelAverage.DESCRIPTOR))
        .sorted(Comparator.comparing(Descriptor::id))
        .toList();
  }

  /**
   * Returns the methods that suit one group of what was read.
   *
   * @since 0.3
   */
  public List<Descriptor<?>> methods(Input input, Input.Group group) {
    return SuitedMethods.all(catalogue, group.data(), withDesignOf(input));
  }

  /**
   * Returns the methods that run on one group of what was read where none is named.
   *
   * @since 0.3
   */
  public List<Descriptor<?>> defaults(Input input, Input.Group group) {
    return SuitedMethods.usual(catalogue, group.data(), withDesignOf(input));
  }

  /**
   * Fits one likelihood model.
   *
   * @throws InputException if the id is not that of a model that suits the data
   * @throws NotEstimableException if the data are too thin to set the model up
   */
  public Fit fit(String model, Data data) {
    OptionChecks.check(catalogue, options);
    return new Fit(ModelEstimation.named(catalogue, model, data, options));
  }

  private Options withDesignOf(Input input) {
    String id = input.design();
    return options.has(Options.DESIGN) || id == null || !DesignedData.known(catalogue, id)
        ? options
        : options.with(Options.DESIGN, id);
  }
}
