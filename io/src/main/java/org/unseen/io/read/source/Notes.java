package org.unseen.io.read.source;

import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.unseen.core.Option;
import org.unseen.core.Options;

/** What the user is told about the reading of a source. Each sentence is kept once. */
public final class Notes {
  private static final int SHOWN = 5;

  private final Set<String> notes;
  private final Set<String> warnings;
  private final String prefix;

  public Notes() {
    this(new LinkedHashSet<>(), new LinkedHashSet<>(), "");
  }

  private Notes(Set<String> notes, Set<String> warnings, String prefix) {
    this.notes = notes;
    this.warnings = warnings;
    this.prefix = prefix;
  }

  /** Returns a view whose sentences begin with the part of the source that they are about. */
  public Notes about(String part) {
    return new Notes(notes, warnings, part + ": ");
  }

  /** Says what was assumed, mended or left out. */
  public void add(String note) {
    notes.add(prefix + note);
  }

  /** Says how many lines were left out or merged, if any were. */
  public void count(String what, long lines) {
    if (lines > 0) {
      add(what + ": " + lines + ".");
    }
  }

  /** Says why the answer may be wrong. */
  public void warn(String warning) {
    warnings.add(prefix + warning);
  }

  public List<String> notes() {
    return List.copyOf(notes);
  }

  public List<String> warnings() {
    return List.copyOf(warnings);
  }

  /** Returns the first few of some things. */
  public static String some(Collection<?> things) {
    return things.stream().limit(SHOWN).map(String::valueOf).collect(Collectors.joining(", "))
        + (things.size() > SHOWN ? " and " + (things.size() - SHOWN) + " more" : "");
  }

  /** Warns of each of some options that is set, as none of them applies. */
  public void idle(Options given, List<Option<?>> unused) {
    unused.stream()
        .filter(given::has)
        .forEach(
            option ->
                warn("--" + option.name() + " does not apply to these data, so it had no effect."));
  }

  /** Returns notes that begin as these and then go their own way. */
  public Notes copy() {
    return new Notes(new LinkedHashSet<>(notes), new LinkedHashSet<>(warnings), prefix);
  }

  public void addAll(Notes others) {
    notes.addAll(others.notes);
    warnings.addAll(others.warnings);
  }
}
