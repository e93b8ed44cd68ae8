package org.unseen.core.numeric;

import java.util.EnumSet;
import java.util.Locale;
import java.util.Set;
import org.unseen.core.InputException;
import org.unseen.core.MethodOptions;
import org.unseen.core.Options;
import org.unseen.core.result.Effect;

/** The effects on capture that {@code --effects} names. */
public final class NamedEffects {
  private NamedEffects() {}

  /**
   * Returns some of time and behaviour.
   *
   * @throws InputException if another is named
   */
  public static Set<Effect.Kind> of(Options options) {
    Set<Effect.Kind> named = EnumSet.noneOf(Effect.Kind.class);
    for (String effect : options.get(MethodOptions.EFFECTS)) {
      named.add(
          switch (effect.toLowerCase(Locale.ROOT)) {
            case "time" -> Effect.Kind.TIME;
            case "behaviour", "behavior" -> Effect.Kind.BEHAVIOUR;
            default ->
                throw new InputException(
                    "There is no effect '" + effect + "'. Give --effects time, behaviour or both.");
          });
    }
    return named;
  }
}
