package org.snapaltimetry.reader.internal;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;

import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.snapaltimetry.core.EchoLayout;
import org.snapaltimetry.core.Field;
import org.snapaltimetry.core.Header;
import org.snapaltimetry.core.Instrument;
import org.snapaltimetry.core.Level;
import org.snapaltimetry.core.Mission;
import org.snapaltimetry.core.Table;
import org.snapaltimetry.core.Track;
import org.snapaltimetry.core.internal.track.LazyTrack;

/** Tracks whose every value tells its record, and that count the records they are asked for. */
final class CountingTrack {
  static final int GATES = 128;

  final AtomicInteger recordsRead = new AtomicInteger();
  final Track track;

  CountingTrack(Level level, int records, Map<Field, Integer> streamed) {
    Header header =
        Header.of(
                level,
                Instrument.of(Mission.SENTINEL_3A),
                EchoLayout.of(EchoLayout.Mode.SAR, GATES, 1, 43))
            .withNote(Header.INPUT, "counted");
    Table columns =
        Table.ofSize(records)
            .with(Field.TIME, series(0, records, record -> 7e8 + record / 20.0))
            .with(Field.LATITUDE, series(0, records, record -> 10 + record * 0.003))
            .with(Field.LONGITUDE, series(0, records, record -> 20 + record * 0.001))
            .with(Field.ALTITUDE, series(0, records, record -> 814_500.000_1 + record));
    track =
        new LazyTrack(
            header,
            columns,
            streamed,
            (from, to) -> {
              recordsRead.addAndGet(to - from);
              return values(streamed, from, to);
            },
            () -> {});
  }

  static CountingTrack waveforms(int records) {
    return new CountingTrack(
        Level.L1B, records, Map.of(Field.WAVEFORM, GATES, Field.LOOKS, 1, Field.STACK_WIDTH, 1));
  }

  /** Record r has r in each scalar, and r + i / 4 in sample i of each vector. */
  static Table values(Map<Field, Integer> streamed, int from, int to) {
    Table table = Table.ofSize(to - from);
    for (Field field : streamed.keySet()) {
      if (field.isVector()) {
        float[][] rows = new float[to - from][streamed.get(field)];
        for (int row = 0; row < rows.length; row++) {
          for (int i = 0; i < rows[row].length; i++) {
            rows[row][i] = from + row + i / 4f;
          }
        }
        table = table.with(field, rows);
      } else {
        table = table.with(field, series(from, to, record -> record));
      }
    }
    return table;
  }

  static void assertSame(Table expected, Table actual) {
    assertEquals(expected.fields(), actual.fields());
    for (Field field : expected.fields()) {
      if (field.isVector()) {
        assertArrayEquals(field.id(), expected.vectors(field), actual.vectors(field));
      } else {
        assertArrayEquals(field.id(), expected.scalars(field), actual.scalars(field), 0);
      }
    }
  }

  private static double[] series(int from, int to, IntToDoubleFunction value) {
    return IntStream.range(from, to).mapToDouble(value).toArray();
  }
}
