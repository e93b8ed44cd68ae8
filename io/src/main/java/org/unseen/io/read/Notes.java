package org.unseen.io.read;

import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** What the user is told about the reading of a source. Each sentence is kept once. */
final class Notes {
  private static final int SHOWN = 5;

  private final Set<String> notes;
  private final Set<String> warnings;
  private final String prefix;

  Notes() {
    this(new LinkedHashSet<>(), new LinkedHashSet<>(), "");
  }

  private Notes(Set<String> notes, Set<String> warnings, String prefix) {
    this.notes = notes;
    this.warnings = warnings;
    this.prefix = prefix;
  }

  /** Returns a view whose sentences begin with the part of the source that they are about. */
  Notes about(String part) {
    return new Notes(notes, warnings, part + ": ");
  }

  /** Says what was assumed, mended or left out. */
  void add(String note) {
    notes.add(prefix + note);
  }

  /** Says how many lines were left out or merged, if any were. */
  void count(String what, long lines) {
    if (lines > 0) {
      add(what + ": " + lines + ".");
    }
  }

  /** Says why the answer may be wrong. */
  void warn(String warning) {
    warnings.add(prefix + warning);
  }

  List<String> notes() {
    return List.copyOf(notes);
  }

  List<String> warnings() {
    return List.copyOf(warnings);
  }

  /** Returns the first few of some things. */
  static String some(Collection<?> things) {
    return things.stream().limit(SHOWN).map(String::valueOf).collect(Collectors.joining(", "))
        + (things.size() > SHOWN ? " and " + (things.size() - SHOWN) + " more" : "");
  }
}
