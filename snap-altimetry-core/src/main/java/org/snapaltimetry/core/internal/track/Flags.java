package org.snapaltimetry.core.internal.track;

import java.util.Arrays;
import java.util.function.IntBinaryOperator;
import java.util.function.IntPredicate;
import org.snapaltimetry.core.Field;
import org.snapaltimetry.core.QualityFlag;
import org.snapaltimetry.core.Table;
import org.snapaltimetry.core.Track;

/** Sets quality flags on a track, whether it holds them as a column or streams them. */
public final class Flags {
  private Flags() {}

  /** The track with a flag set on some of its records. */
  public static Track set(Track track, QualityFlag flag, IntPredicate records) {
    return changed(track, (record, word) -> word | (records.test(record) ? flag.mask() : 0));
  }

  /** The track with a flag on none of its records. */
  public static Track clear(Track track, QualityFlag flag) {
    return track.fields().contains(Field.QUALITY_FLAG)
        ? changed(track, (record, word) -> word & ~flag.mask())
        : track;
  }

  private static Track changed(Track track, IntBinaryOperator change) {
    if (!track.streamed().containsKey(Field.QUALITY_FLAG)) {
      return LazyTrack.relabel(track, track.header(), changed(track.columns(), 0, change));
    }
    return new LazyTrack(
        track.header(),
        track.columns(),
        track.streamed(),
        (from, to) -> changed(track.read(from, to), from, change),
        track::close);
  }

  private static Table changed(Table table, int first, IntBinaryOperator change) {
    Table flagged = table;
    for (Field field : RecordFlags.FIELDS) {
      if (field == Field.QUALITY_FLAG || table.has(field)) {
        double[] flags = new double[table.size()];
        Arrays.setAll(flags, i -> change.applyAsInt(first + i, (int) table.get(field, i, 0)));
        flagged = flagged.with(field, flags);
      }
    }
    return flagged;
  }
}
