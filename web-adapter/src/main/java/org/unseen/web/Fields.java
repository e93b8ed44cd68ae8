package org.unseen.web;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.unseen.core.Option;

/** Makes the field of an option. */
final class Fields {
  // An option's way of saying that it is not set, which every menu offers anyway.
  private static final Set<String> UNSET = Set.of("detect", "unknown");

  private Fields() {}

  static Field of(Option<?> option, Field.Group group, Field.Kind kind, List<String> values) {
    return new Field(
        option.name(),
        option.description(),
        group,
        kind,
        values.stream().map(Field.Choice::of).toList());
  }

  /** Returns a menu if the option's type lists its values, and otherwise a box for text. */
  static Field plain(Option<?> option, Field.Group group) {
    List<String> values =
        option.fallback() instanceof Enum<?> constant
            ? Stream.of(constant.getDeclaringClass().getEnumConstants())
                .map(Option::text)
                .filter(value -> !UNSET.contains(value))
                .toList()
            : option.fallback() instanceof Boolean ? List.of("yes", "no") : List.of();
    return of(option, group, values.isEmpty() ? Field.Kind.TEXT : Field.Kind.ONE, values);
  }
}
