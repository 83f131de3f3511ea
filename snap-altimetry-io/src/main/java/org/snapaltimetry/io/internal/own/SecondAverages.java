package org.snapaltimetry.io.internal.own;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.snapaltimetry.core.AltimetryException;
import org.snapaltimetry.core.Field;
import org.snapaltimetry.core.Level;
import org.snapaltimetry.core.Processing;
import org.snapaltimetry.core.Table;
import org.snapaltimetry.core.Track;
import org.snapaltimetry.core.Workers;
import org.snapaltimetry.core.internal.l2.Averaging;
import org.snapaltimetry.core.internal.track.LazyTrack;
import org.snapaltimetry.core.options.Settings;
import org.snapaltimetry.core.options.Step;
import org.snapaltimetry.io.SideFiles;

/** The 1 Hz values of an L2 track, made from the estimates as they are written. */
final class SecondAverages {

  private final Map<Field, double[]> estimates = new EnumMap<>(Field.class);
  private final Track averages;
  private int collected;

  private SecondAverages(Track source) {
    Map<Field, Integer> streamed = new EnumMap<>(Field.class);
    streamed.putAll(source.streamed());
    streamed.keySet().retainAll(Averaging.USED);
    streamed.keySet().forEach(field -> estimates.put(field, new double[source.size()]));
    Track replay =
        new LazyTrack(source.header(), source.columns(), streamed, this::replay, () -> {});
    averages =
        Processing.apply(Step.AVERAGE, replay, Settings.defaults(), new SideFiles(), Workers.of(1));
  }

  /** Empty unless the track has heights to average, and times and places to average them by. */
  static Optional<SecondAverages> of(Track source) {
    Set<Field> fields = source.fields();
    Table columns = source.columns();
    boolean placed =
        IntStream.range(0, source.size())
            .anyMatch(
                i ->
                    Stream.of(Field.TIME, Field.LATITUDE, Field.LONGITUDE, Field.ALTITUDE)
                        .allMatch(field -> Double.isFinite(columns.get(field, i))));
    if (source.header().level() != Level.L2
        || !placed
        || !fields.contains(Field.SSH_UNCORRECTED)
        || fields.contains(Field.SSH_COUNT)) {
      return Optional.empty();
    }
    try {
      return Optional.of(new SecondAverages(source));
    } catch (AltimetryException timesOutOfOrder) {
      return Optional.empty();
    }
  }

  /** Takes the next records of the source. */
  void collect(Table records) {
    estimates.forEach(
        (field, all) ->
            System.arraycopy(records.scalars(field), 0, all, collected, records.size()));
    collected += records.size();
  }

  /** Its size and fields are known at once; it can be read when every record has been collected. */
  Track track() {
    return averages;
  }

  private Table replay(int from, int to) {
    Objects.checkFromToIndex(from, to, collected);
    Table table = Table.ofSize(to - from);
    for (Map.Entry<Field, double[]> estimate : estimates.entrySet()) {
      table = table.with(estimate.getKey(), Arrays.copyOfRange(estimate.getValue(), from, to));
    }
    return table;
  }
}
