package org.snapaltimetry.io.internal.netcdf;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;

/** The attributes of a file or of a variable. */
public final class NcAttributes {
  private final Map<String, String> texts = new LinkedHashMap<>();
  private final Map<String, double[]> numbers = new LinkedHashMap<>();
  private final Set<String> reals = new HashSet<>();

  NcAttributes() {}

  void putText(String name, ByteBuffer utf8) {
    putText(name, StandardCharsets.UTF_8.decode(utf8).toString().replace("\0", ""));
  }

  void putText(String name, String text) {
    texts.put(name, text);
  }

  void putNumbers(String name, NcType type, ByteBuffer values) {
    numbers.put(name, type.getAll(values));
    if (type.isReal()) {
      reals.add(name);
    }
  }

  /** Whether an attribute is stored as a float or a double. */
  boolean isReal(String name) {
    return reals.contains(name);
  }

  /** Every text attribute, as it is stored. */
  public Map<String, String> texts() {
    return Collections.unmodifiableMap(texts);
  }

  /** A text attribute without the blanks around it. */
  public Optional<String> text(String name) {
    return Optional.ofNullable(texts.get(name)).map(String::strip);
  }

  /** A numeric attribute's values; none if it is absent or text. */
  public double[] numbers(String name) {
    return numbers.getOrDefault(name, new double[0]).clone();
  }

  /** The first value of a numeric attribute, or the number that a text attribute spells. */
  public OptionalDouble number(String name) {
    try {
      return texts.containsKey(name)
          ? OptionalDouble.of(Double.parseDouble(texts.get(name)))
          : Arrays.stream(numbers(name)).findFirst();
    } catch (NumberFormatException notANumber) {
      return OptionalDouble.empty();
    }
  }
}
