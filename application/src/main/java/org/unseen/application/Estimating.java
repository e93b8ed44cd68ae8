package org.unseen.application;

import java.util.List;
import java.util.Optional;
import org.unseen.core.Catalogue;
import org.unseen.core.InputException;
import org.unseen.core.Options;
import org.unseen.core.ScenarioOptions;
import org.unseen.core.data.Input;
import org.unseen.core.result.Report;
import org.unseen.core.spi.Descriptor;
import org.unseen.core.spi.IntervalMethod;
import org.unseen.core.spi.StudyDesign;
import org.unseen.inference.Analyser;
import org.unseen.inference.Verification;
import org.unseen.io.read.ReadOptions;
import org.unseen.io.write.Format;
import org.unseen.io.write.Writers;

/** The use cases for real data: read them, analyse them, and write the result. */
public final class Estimating {
  private final Catalogue catalogue;

  /** Creates the use cases with what is installed. */
  public Estimating(Catalogue catalogue) {
    this.catalogue = catalogue;
  }

  /**
   * Reads and analyses data. The outcome has all its figures where {@link Options#CURVES} is set.
   */
  public Outcome estimate(DataSource source, Options options) {
    Report report = report(source, options);
    return new Outcome(
        format -> Writers.report(report, format),
        (command, wording) -> Writers.html(report, catalogue, command, wording),
        () -> Writers.charts(report));
  }

  /** Reads and analyses data, for an adapter that shows the result in its own way. */
  public Report report(DataSource source, Options given) {
    Options options = source.complete(given, catalogue);
    return Analyser.of(catalogue, options).analyse(read(source, options));
  }

  /** Returns what was read and how, with the design of each group. */
  public String describe(DataSource source, Options given, Format format) {
    Options options = source.complete(given, catalogue);
    Input input = read(source, options);
    Analyser analyser = Analyser.of(catalogue, options);
    return Writers.description(
        input,
        input.groups().stream().map(group -> analyser.design(input, group)).toList(),
        format);
  }

  /** Returns the histogram of a survey's distances, with those that its truncation leaves out. */
  public Optional<DistanceHistogram> histogram(DataSource source, Input read, Options options) {
    return DistanceHistogram.of(
        options.has(ReadOptions.TRUNCATE)
            ? read(source, options.without(ReadOptions.TRUNCATE))
            : read,
        read);
  }

  /** Returns how the methods did on populations of known size within the data. */
  public String validate(DataSource source, Options given, Format format) {
    Options options = source.complete(given, catalogue);
    return Writers.validation(
        Analyser.of(catalogue, options).validate(read(source, options)), format);
  }

  /** Checks a model on the first group of some data or, without any, on simulated data. */
  public Verification verify(String model, Optional<DataSource> source, Options options) {
    return source
        .map(
            given ->
                Verification.of(
                    catalogue,
                    model,
                    read(given, options.with(ScenarioOptions.MODEL, model)).groups().get(0).data(),
                    options))
        .orElseGet(() -> Verification.of(catalogue, model, options));
  }

  /** Returns the list of all that is installed. */
  public String methods(Format format) {
    return Writers.methods(
        methods(),
        intervals(),
        catalogue.designs().stream().map(StudyDesign::descriptor).toList(),
        format);
  }

  /**
   * Returns the entry of a method or, failing that, of an interval.
   *
   * @throws InputException if there is neither
   */
  public String method(String id, Format format) {
    List<Descriptor<?>> methods =
        methods().stream().filter(method -> method.id().equals(id)).toList();
    List<Descriptor<?>> intervals =
        intervals().stream().filter(interval -> interval.id().equals(id)).toList();
    if (methods.isEmpty() && !intervals.isEmpty()) {
      return Writers.methods(methods, intervals, format);
    }
    return Writers.methods(
        methods.isEmpty() ? List.of(catalogue.method(id).descriptor()) : methods,
        List.of(),
        format);
  }

  private List<Descriptor<?>> methods() {
    return Analyser.of(catalogue, Options.defaults()).methods();
  }

  private List<Descriptor<?>> intervals() {
    return catalogue.intervals().stream().<Descriptor<?>>map(IntervalMethod::descriptor).toList();
  }

  private Input read(DataSource source, Options options) {
    Input input = source.read(options, catalogue);
    options
        .logger()
        .ifPresent(
            log ->
                log.log(System.Logger.Level.DEBUG, "Read " + input.name() + ". " + input.layout()));
    return input;
  }
}
