package org.snapaltimetry.reader.internal;

import java.util.Comparator;
import java.util.EnumMap;
import java.util.Map;
import java.util.Set;
import org.snapaltimetry.core.Field;
import org.snapaltimetry.core.Level;

/**
 * Where a track's fields lie in a raster that has one row a record. SNAP's stock operators need all
 * bands of one size, so a scalar is repeated along its row and a short vector is padded.
 */
final class RasterLayout {
  /** The band of an L1B-S product for all its narrow fields, which would each be a stack wide. */
  static final String PACKED_BAND = "record_values";

  /** SNAP's geocoding cannot be inverted on a narrower raster. */
  private static final int MIN_WIDTH = 2;

  /** A field's place: {@code width} samples of a band's row, from sample {@code x}. */
  record Slot(String band, int x, int width) {
    int end() {
      return x + width;
    }
  }

  private final Map<Field, Slot> slots = new EnumMap<>(Field.class);

  /** The layout of a track with these streamed fields and their widths. */
  RasterLayout(Level level, Map<Field, Integer> streamed) {
    int packed = 0;
    // In the order of the names, which no later release can change.
    for (Field field :
        streamed.keySet().stream().sorted(Comparator.comparing(Field::id)).toList()) {
      int width = streamed.get(field);
      if (level == Level.L1BS
          && !Set.of(Field.STACK_I, Field.STACK_Q, Field.QUALITY_FLAG).contains(field)) {
        slots.put(field, new Slot(PACKED_BAND, packed, width));
        packed += width;
      } else {
        slots.put(field, new Slot(field.id(), 0, width));
      }
    }
  }

  /** The streamed fields. */
  Set<Field> streamed() {
    return slots.keySet();
  }

  /** The place of any field; one that is not streamed has a band of its own, if it has any. */
  Slot slot(Field field) {
    return slots.getOrDefault(field, new Slot(field.id(), 0, 1));
  }

  int width() {
    return slots.values().stream().mapToInt(Slot::end).reduce(MIN_WIDTH, Math::max);
  }
}
