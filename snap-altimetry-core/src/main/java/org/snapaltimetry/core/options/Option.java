package org.snapaltimetry.core.options;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.snapaltimetry.core.AltimetryException;
import org.snapaltimetry.core.internal.step.StepRun;

/**
 * One processing option. The operators, their dialogs and the command line all take its name,
 * default, range and description from here.
 *
 * @param <T> the type of its value
 */
public final class Option<T> {
  /** The kind of value, which decides how a dialog shows it. */
  public enum Kind {
    BOOLEAN,
    INTEGER,
    NUMBER,
    CHOICE,
    TEXT,
    FILE
  }

  /** The values that a numeric option admits, both ends included; the unit may be empty. */
  public record Range(double min, double max, String unit) {}

  private record Domain<T>(
      Kind kind, Function<String, T> parser, List<String> choices, Optional<Range> range) {}

  /** A case in which an option has nothing to do, and the reason that the user is given. */
  record Idle(Predicate<StepRun> holds, Function<StepRun, String> why) {
    static Idle when(Predicate<StepRun> holds, String why) {
      return new Idle(holds, run -> why);
    }
  }

  private final String name;
  private final String description;
  private final Domain<T> domain;
  private final Optional<T> defaultValue;
  private final List<Idle> idle;

  private Option(
      String name,
      String description,
      Domain<T> domain,
      Optional<T> defaultValue,
      List<Idle> idle) {
    this.name = name;
    this.description = description;
    this.domain = domain;
    this.defaultValue = defaultValue;
    this.idle = idle;
  }

  private static <T> Option<T> of(String name, String description, Domain<T> domain) {
    return new Option<>(name, description, domain, Optional.empty(), List.of());
  }

  static Option<Boolean> flag(String name, boolean defaultValue, String description) {
    Function<String, Boolean> parser =
        text -> Boolean.valueOf(among(List.of("true", "false"), text));
    return of(name, description, new Domain<>(Kind.BOOLEAN, parser, List.of(), Optional.empty()))
        .orElse(defaultValue);
  }

  static Option<Integer> integer(String name, int min, int max, String description) {
    Range range = new Range(min, max, "");
    Function<String, Integer> parser =
        text -> {
          double value = within(range, text);
          if (value != Math.rint(value)) {
            throw new AltimetryException("must be a whole number");
          }
          return (int) value;
        };
    return of(name, description, new Domain<>(Kind.INTEGER, parser, List.of(), Optional.of(range)));
  }

  static Option<Integer> integerAmong(String name, List<Integer> values, String description) {
    List<String> choices = values.stream().map(String::valueOf).toList();
    Function<String, Integer> parser = text -> Integer.valueOf(among(choices, text));
    return of(name, description, new Domain<>(Kind.INTEGER, parser, choices, Optional.empty()));
  }

  static Option<Double> number(
      String name, double min, double max, String unit, String description) {
    Range range = new Range(min, max, unit);
    Function<String, Double> parser = text -> within(range, text);
    return of(name, description, new Domain<>(Kind.NUMBER, parser, List.of(), Optional.of(range)));
  }

  static <E extends Enum<E>> Option<E> choice(String name, E defaultValue, String description) {
    List<E> values = Arrays.asList(defaultValue.getDeclaringClass().getEnumConstants());
    List<String> choices = values.stream().map(Option::toText).toList();
    Function<String, E> parser = text -> values.get(choices.indexOf(among(choices, text)));
    return of(name, description, new Domain<>(Kind.CHOICE, parser, choices, Optional.empty()))
        .orElse(defaultValue);
  }

  /** A value with a syntax of its own, which its {@code toString} gives back. */
  static <T> Option<T> text(String name, Function<String, T> parser, String description) {
    return of(name, description, new Domain<>(Kind.TEXT, parser, List.of(), Optional.empty()));
  }

  static Option<String> file(String name, String description) {
    return of(
        name, description, new Domain<>(Kind.FILE, text -> text, List.of(), Optional.empty()));
  }

  Option<T> orElse(T value) {
    return new Option<>(name, description, domain, Optional.of(value), idle);
  }

  /** The option applies except in this case. */
  Option<T> unless(Idle exception) {
    List<Idle> all = Stream.concat(idle.stream(), Stream.of(exception)).toList();
    return new Option<>(name, description, domain, defaultValue, all);
  }

  Option<T> unless(Predicate<StepRun> holds, String why) {
    return unless(Idle.when(holds, why));
  }

  /** Why the option does not apply to a run; empty if it does. For this project's own use. */
  public List<String> whyIdle(StepRun run) {
    return idle.stream()
        .filter(each -> each.holds.test(run))
        .map(each -> each.why.apply(run))
        .toList();
  }

  /** The operator parameter, such as {@code zeroPadding}. */
  public String name() {
    return name;
  }

  /** The same name on the command line, such as {@code --zero-padding}. */
  public String commandLineName() {
    StringBuilder words = new StringBuilder("--");
    for (int i = 0; i < name.length(); i++) {
      char letter = name.charAt(i);
      words.append(Character.isUpperCase(letter) ? "-" : "").append(Character.toLowerCase(letter));
    }
    return words.toString();
  }

  public String description() {
    return description;
  }

  public Kind kind() {
    return domain.kind;
  }

  /** The only texts admitted, or none if the value is free. */
  public List<String> choices() {
    return domain.choices;
  }

  public Optional<Range> range() {
    return domain.range;
  }

  /** The value under the default preset; empty if the option is off or follows the input. */
  public Optional<T> defaultValue() {
    return defaultValue;
  }

  /** Reads and checks a value. */
  public T parse(String text) {
    try {
      return domain.parser.apply(text.strip());
    } catch (AltimetryException e) {
      throw new AltimetryException(name + " '" + text + "': " + e.getMessage(), e);
    }
  }

  /** The text that {@link #parse} reads back. */
  public String format(T value) {
    return toText(value);
  }

  @Override
  public String toString() {
    return name;
  }

  private static String toText(Object value) {
    if (value instanceof Enum<?> choice) {
      return choice.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
    if (value instanceof Double number && Double.isFinite(number)) {
      return BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
    }
    return value.toString();
  }

  private static String among(List<String> choices, String text) {
    String plain = text.toLowerCase(Locale.ROOT).replace('_', '-');
    if (!choices.contains(plain)) {
      throw new AltimetryException("must be one of " + String.join(", ", choices));
    }
    return plain;
  }

  static double within(Range range, String text) {
    double value;
    try {
      value = new BigDecimal(text.strip()).doubleValue();
    } catch (NumberFormatException e) {
      throw new AltimetryException("'" + text.strip() + "' is not a number", e);
    }
    if (value < range.min || value > range.max) {
      throw new AltimetryException(
          ("must be " + toText(range.min) + " to " + toText(range.max) + " " + range.unit).strip());
    }
    return value;
  }
}
