package org.unseen.core;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A typed setting with a name, a default and a way to read it from text.
 *
 * @param <T> the type of its value
 */
public final class Option<T> {
  private final String name;
  private final String description;
  private final T fallback;
  private final Function<String, T> parser;
  private final Predicate<T> valid;
  private final String expected;

  private Option(
      String name,
      String description,
      T fallback,
      Function<String, T> parser,
      Predicate<T> valid,
      String expected) {
    this.name = name;
    this.description = description;
    this.fallback = fallback;
    this.parser = parser;
    this.valid = valid;
    this.expected = expected;
  }

  /**
   * Returns an option of any type.
   *
   * @param parser reads a value, and throws {@link IllegalArgumentException} on bad text
   * @param expected what a good value is, such as "a number above 0"
   */
  public static <T> Option<T> of(
      String name, String description, T fallback, Function<String, T> parser, String expected) {
    return new Option<>(name, description, fallback, parser, value -> true, expected);
  }

  /** Returns an option that takes a whole number from {@code least} to {@code most}. */
  public static Option<Integer> integer(
      String name, String description, int fallback, int least, int most) {
    return new Option<>(
        name,
        description,
        fallback,
        Integer::valueOf,
        value -> value >= least && value <= most,
        "a whole number from " + least + " to " + most);
  }

  /** Returns an option that takes a number strictly between {@code above} and {@code below}. */
  public static Option<Double> number(
      String name, String description, double fallback, double above, double below) {
    return new Option<>(
        name,
        description,
        fallback,
        Double::valueOf,
        value -> value > above && value < below,
        "a number above " + above + (Double.isFinite(below) ? " and below " + below : ""));
  }

  /** Returns an option that is {@code true} or, by default, {@code false}. */
  public static Option<Boolean> flag(String name, String description) {
    return of(name, description, false, Option::truth, "true or false");
  }

  /** Returns an option that takes names separated by commas, and by default none. */
  public static Option<List<String>> names(String name, String description) {
    return of(name, description, List.of(), Option::split, "names separated by commas");
  }

  /** Returns an option that takes finite numbers separated by commas, and by default none. */
  public static Option<List<Double>> numbers(String name, String description) {
    return new Option<>(
        name,
        description,
        List.of(),
        text -> Stream.of(text.split(",", -1)).map(Double::valueOf).toList(),
        values -> values.stream().allMatch(Double::isFinite),
        "numbers separated by commas");
  }

  /** Returns an option that takes any text, and by default none. */
  public static Option<String> string(String name, String description) {
    return of(name, description, "", text -> text, "text");
  }

  /** Returns an option that takes a constant, spelled in lower case with hyphens. */
  public static <E extends Enum<E>> Option<E> choice(String name, String description, E fallback) {
    Class<E> type = fallback.getDeclaringClass();
    List<String> words = new ArrayList<>();
    for (E constant : type.getEnumConstants()) {
      words.add(text(constant));
    }
    return of(
        name,
        description,
        fallback,
        word -> Enum.valueOf(type, word.toUpperCase(Locale.ROOT).replace('-', '_')),
        "one of " + String.join(", ", words));
  }

  /** Returns a value as a user would type it. */
  public static String text(Object value) {
    if (value instanceof Enum<?> constant) {
      return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
    if (value instanceof Collection<?> values) {
      return values.stream().map(Option::text).collect(Collectors.joining(","));
    }
    return value.toString();
  }

  /** Returns the name, which is the flag or the key of {@code --option KEY=VALUE}. */
  public String name() {
    return name;
  }

  /** Returns a line of help. */
  public String description() {
    return description;
  }

  /** Returns the value that holds when none is given. */
  public T fallback() {
    return fallback;
  }

  /** Returns what a good value is, in words. */
  public String expected() {
    return expected;
  }

  /**
   * Reads a value.
   *
   * @throws InputException if the text is not a good value
   */
  public T parse(String text) {
    T value;
    try {
      value = parser.apply(text.strip());
    } catch (IllegalArgumentException e) {
      throw new InputException(refusal(text), e);
    }
    return checked(value);
  }

  T checked(T value) {
    if (!valid.test(value)) {
      throw new InputException(refusal(text(value)));
    }
    return unshared(value);
  }

  // Where the default is an unmodifiable list, T is a type that any list belongs to.
  @SuppressWarnings({"unchecked", "ReferenceEquality"})
  private T unshared(T value) {
    return value instanceof List<?> given
            && fallback instanceof List<?> usual
            && List.copyOf(usual) == usual
        ? (T) List.copyOf(given)
        : value;
  }

  private String refusal(String found) {
    return "The option " + name + " is '" + found + "'. Give " + expected + ".";
  }

  private static boolean truth(String text) {
    return switch (text.toLowerCase(Locale.ROOT)) {
      case "true", "yes" -> true;
      case "false", "no" -> false;
      default -> throw new IllegalArgumentException(text);
    };
  }

  private static List<String> split(String text) {
    return Stream.of(text.split(","))
        .map(String::strip)
        .filter(s -> !s.isEmpty())
        .distinct()
        .toList();
  }
}
