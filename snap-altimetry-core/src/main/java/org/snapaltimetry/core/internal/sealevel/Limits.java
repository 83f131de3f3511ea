package org.snapaltimetry.core.internal.sealevel;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.snapaltimetry.core.AltimetryException;
import org.snapaltimetry.core.Field;
import org.snapaltimetry.core.internal.track.Codings;

/**
 * The editing limits that a user gives.
 *
 * @param keepsDefaults whether the other variables keep their default limits
 */
public record Limits(boolean keepsDefaults, Map<Field, Span> spans) {
  static final Limits UNSET = new Limits(true, Map.of());

  private static final String NONE = "none";

  /** The values admitted, both ends included. An open end is infinite. */
  public record Span(double least, double most) {
    /** A missing value is never outside. */
    boolean excludes(double value, double margin) {
      return value < least - margin || value > most + margin;
    }

    @Override
    public String toString() {
      return Double.isInfinite(least) && Double.isInfinite(most)
          ? NONE
          : end(least) + ":" + end(most);
    }

    private static String end(double value) {
      return Double.isInfinite(value)
          ? ""
          : BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
    }
  }

  /** Reads a list such as {@code ssha=-1:1,swh=:12,sigma0=none}, which may start with none. */
  public static Limits parse(String text) {
    List<String> items = List.of(text.toLowerCase(Locale.ROOT).strip().split("\\s*,\\s*", -1));
    boolean keepsDefaults = !items.get(0).equals(NONE);
    Map<Field, Span> spans = new EnumMap<>(Field.class);
    for (String item : items.subList(keepsDefaults ? 0 : 1, items.size())) {
      String[] sides = item.split("\\s*=\\s*", -1);
      if (sides.length != 2) {
        throw new AltimetryException("'" + item + "' must be variable=least:most");
      }
      Field field =
          Field.withId(sides[0])
              .filter(named -> !named.isVector() && Codings.bits(named).isEmpty())
              .orElseThrow(
                  () -> new AltimetryException("'" + sides[0] + "' is no variable to edit by"));
      if (spans.put(field, span(sides[1])) != null) {
        throw new AltimetryException(field.id() + " is named twice");
      }
    }
    return new Limits(keepsDefaults, Collections.unmodifiableMap(spans));
  }

  private static Span span(String text) {
    String[] ends = (text.equals(NONE) ? ":" : text).split(":", -1);
    if (ends.length != 2) {
      throw new AltimetryException("'" + text + "' must be least:most, or none");
    }
    Span span =
        new Span(
            ends[0].isBlank() ? Double.NEGATIVE_INFINITY : number(ends[0]),
            ends[1].isBlank() ? Double.POSITIVE_INFINITY : number(ends[1]));
    if (span.least > span.most) {
      throw new AltimetryException("in '" + text + "' the least is over the most");
    }
    return span;
  }

  static double number(String text) {
    try {
      double value = new BigDecimal(text.strip()).doubleValue();
      if (Double.isInfinite(value)) {
        throw new AltimetryException("'" + text.strip() + "' is too large");
      }
      return value;
    } catch (NumberFormatException e) {
      throw new AltimetryException("'" + text.strip() + "' is not a number", e);
    }
  }

  @Override
  public String toString() {
    List<String> items = new ArrayList<>(keepsDefaults ? List.of() : List.of(NONE));
    spans.forEach((field, span) -> items.add(field.id() + "=" + span));
    return String.join(",", items);
  }
}
