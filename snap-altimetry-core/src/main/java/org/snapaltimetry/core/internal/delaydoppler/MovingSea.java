package org.snapaltimetry.core.internal.delaydoppler;

import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.snapaltimetry.core.Field;
import org.snapaltimetry.core.SideInputs;
import org.snapaltimetry.core.SurfaceClass;
import org.snapaltimetry.core.Table;
import org.snapaltimetry.core.Track;
import org.snapaltimetry.core.Workers;
import org.snapaltimetry.core.internal.model.WaveMotion;
import org.snapaltimetry.core.internal.track.LazyTrack;
import org.snapaltimetry.core.internal.track.Results;
import org.snapaltimetry.core.internal.track.Selection;
import org.snapaltimetry.core.internal.track.TimeOrder;
import org.snapaltimetry.core.options.Settings;

/**
 * Gives the vertical velocity of the sea to waveforms that cannot measure it: focused ones, and
 * those of some looks only. It is taken from the whole Delay-Doppler stacks of the same bursts,
 * which are formed only within reach of selected records on the ocean.
 */
public final class MovingSea {

  private MovingSea() {}

  public static Track addTo(Track waveforms, Track bursts, SideInputs files, Workers workers) {
    Table columns = waveforms.columns();
    Optional<Track> stacks =
        IntStream.range(0, columns.size()).anyMatch(record -> isAtSea(columns, record))
            ? Optional.of(DelayDoppler.process(bursts, Settings.defaults(), files, workers))
            : Optional.empty();
    Map<Field, Integer> fields = WaveMotion.fields();
    fields.putAll(waveforms.streamed());
    return new LazyTrack(
        waveforms.header(),
        columns,
        fields,
        (from, to) -> waveforms.read(from, to).with(motion(columns, from, to, stacks)),
        waveforms::close);
  }

  private static boolean isAtSea(Table columns, int record) {
    return SurfaceClass.mayBeOpenSea(columns, record);
  }

  private static Table motion(Table columns, int from, int to, Optional<Track> stacks) {
    Results out = new Results(WaveMotion.fields(), to - from);
    for (int i = 0; i < to - from; i++) {
      out.set(Field.WAVE_MOTION_SOURCE, i, WaveMotion.Source.FROZEN.code());
      out.set(Field.VERTICAL_VELOCITY, i, 0);
      out.set(Field.VERTICAL_VELOCITY_SQUARED, i, 0);
    }
    stacks.ifPresent(track -> copyAtSea(track, columns, from, to, out));
    return out.toTable();
  }

  /** Each record at sea takes the motion of the nearest stack. */
  private static void copyAtSea(Track stacks, Table columns, int from, int to, Results out) {
    double[] times = stacks.columns().scalars(Field.TIME);
    int[] atSea = IntStream.range(from, to).filter(record -> isAtSea(columns, record)).toArray();
    int[] nearest =
        Arrays.stream(atSea)
            .map(record -> nearest(times, columns.get(Field.TIME, record)))
            .toArray();
    int[] wanted = Arrays.stream(nearest).distinct().toArray();
    Table measured = Selection.of(stacks, wanted).read(0, wanted.length);
    for (Field field : WaveMotion.fields().keySet()) {
      for (int i = 0; i < atSea.length; i++) {
        out.set(
            field, atSea[i] - from, measured.get(field, Arrays.binarySearch(wanted, nearest[i])));
      }
    }
  }

  private static int nearest(double[] times, double time) {
    int after = Math.min(times.length - 1, TimeOrder.firstAtLeast(times, 0, times.length, time));
    return after > 0 && time - times[after - 1] < times[after] - time ? after - 1 : after;
  }
}
