package org.snapaltimetry.core.internal.track;

import java.util.Arrays;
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
    if (!track.streamed().containsKey(Field.QUALITY_FLAG)) {
      return LazyTrack.relabel(track, track.header(), set(track.columns(), 0, flag, records));
    }
    return new LazyTrack(
        track.header(),
        track.columns(),
        track.streamed(),
        (from, to) -> set(track.read(from, to), from, flag, records),
        track::close);
  }

  private static Table set(Table table, int first, QualityFlag flag, IntPredicate records) {
    Table flagged = table;
    for (Field field : RecordFlags.FIELDS) {
      if (field == Field.QUALITY_FLAG || table.has(field)) {
        double[] flags = new double[table.size()];
        Arrays.setAll(
            flags, i -> (int) table.get(field, i, 0) | (records.test(first + i) ? flag.mask() : 0));
        flagged = flagged.with(field, flags);
      }
    }
    return flagged;
  }
}
