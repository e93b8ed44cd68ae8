package org.unseen.application;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import org.unseen.core.Catalogue;
import org.unseen.core.InputException;
import org.unseen.core.Options;
import org.unseen.core.data.Input;
import org.unseen.core.spi.DesignDescriptor;
import org.unseen.inference.Analyser;
import org.unseen.io.read.Outline;
import org.unseen.io.read.Readers;

/**
 * How some data were read, or why they could not be.
 *
 * @param outline their columns, if they are a table
 * @param input what was read, unless it was refused
 * @param design the kind of study, unless it was refused
 * @param refusal the reason, with any question, if it was
 */
public record Inspection(
    Optional<Outline> outline,
    Optional<Input> input,
    Optional<DesignDescriptor> design,
    Optional<InputException> refusal) {
  /** Reads some files, and keeps their outline even if they are refused. */
  public static Inspection of(Catalogue catalogue, DataFiles files, Options options) {
    AtomicReference<Outline> outline = new AtomicReference<>();
    try {
      Input input =
          Readers.readWith(catalogue, files.names(), files.paths(), options, outline::set);
      return new Inspection(
          Optional.ofNullable(outline.get()),
          Optional.of(input),
          Optional.of(Analyser.of(catalogue, options).design(input, input.groups().get(0))),
          Optional.empty());
    } catch (InputException e) {
      return new Inspection(
          Optional.ofNullable(outline.get()), Optional.empty(), Optional.empty(), Optional.of(e));
    }
  }

  /** Returns this outline as that of data that were refused. */
  public Inspection refused(InputException reason) {
    return new Inspection(outline, Optional.empty(), design, Optional.of(reason));
  }

  public List<Outline.Column> columns() {
    return outline.map(Outline::columns).orElse(List.of());
  }

  /** Returns how the column at some place in the outline was read, if it was. */
  public Optional<Input.Column> use(int column) {
    return input
        .map(Input::columns)
        .filter(read -> read.size() >= columns().size())
        .map(read -> read.get(column));
  }
}
