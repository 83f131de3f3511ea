package org.snapaltimetry.ui.internal;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoublePredicate;
import java.util.stream.Stream;
import org.snapaltimetry.core.Field;
import org.snapaltimetry.core.internal.track.Codings;
import org.snapaltimetry.core.internal.track.RecordFlags;

/** A named flag or class, and the values that have it. */
record Category(String name, DoublePredicate holds) {

  /** A value of the flag field can be in several. Empty for a field that measures something. */
  static List<Category> of(Field field) {
    Stream<Category> good =
        Stream.of(new Category("good", value -> value == 0))
            .filter(only -> RecordFlags.FIELDS.contains(field));
    Stream<Category> bits =
        Codings.bits(field).stream()
            .map(bit -> new Category(bit.name(), value -> ((int) value & bit.value()) != 0));
    Stream<Category> codes =
        Codings.codes(field).stream()
            .map(code -> new Category(code.description(), value -> value == code.value()));
    return Stream.of(good, bits, codes).flatMap(some -> some).toList();
  }

  long count(double[] values) {
    return Arrays.stream(values).filter(holds).count();
  }
}
