package org.snapaltimetry.core.internal.track;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import org.snapaltimetry.core.Field;
import org.snapaltimetry.core.Header;
import org.snapaltimetry.core.Table;
import org.snapaltimetry.core.Track;

/** Amounts to add to a track's fields, with all that follows from them. */
public final class Shifts {
  private static final List<Field> LEVELS =
      List.of(Field.SSH_UNCORRECTED, Field.SSH, Field.SSHA, Field.HEIGHT_ABOVE_GEOID);

  private final Track source;
  private final Map<Field, IntToDoubleFunction> shifts = new EnumMap<>(Field.class);

  public Shifts(Track source) {
    this.source = source;
  }

  /** Adds to each record of some fields, where the track has them. */
  public void add(List<Field> fields, IntToDoubleFunction shift) {
    for (Field field : fields) {
      shifts.merge(
          field, shift, (one, other) -> i -> one.applyAsDouble(i) + other.applyAsDouble(i));
    }
  }

  /** The heights follow. */
  public void addToRange(double metres) {
    add(List.of(Field.RANGE), i -> metres);
    add(LEVELS, i -> -metres);
  }

  /** The altitude and the heights follow by each record's altitude rate. */
  public void addToTime(double seconds, IntToDoubleFunction rates) {
    add(List.of(Field.TIME), i -> seconds);
    add(List.of(Field.ALTITUDE), i -> rates.applyAsDouble(i) * seconds);
    add(LEVELS, i -> rates.applyAsDouble(i) * seconds);
  }

  /** The shifted track, under a header that records why. */
  public Track applied(Header header) {
    LazyTrack.Filler stored = LazyTrack.readerOf(source);
    LazyTrack.Filler reader = (from, to, room) -> shifted(stored.read(from, to, room), from);
    return new LazyTrack(
        header, shifted(source.columns(), 0), source.streamed(), reader, source::close);
  }

  private Table shifted(Table records, int first) {
    Table shifted = records;
    for (Map.Entry<Field, IntToDoubleFunction> shift : shifts.entrySet()) {
      Field field = shift.getKey();
      if (records.has(field)) {
        double[] values = new double[records.size()];
        Arrays.setAll(
            values, i -> records.get(field, i) + shift.getValue().applyAsDouble(first + i));
        shifted = shifted.with(field, values);
      }
    }
    return shifted;
  }
}
