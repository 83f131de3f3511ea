package org.snapaltimetry.core.internal.rdsar;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.snapaltimetry.core.Field;
import org.snapaltimetry.core.Instrument;
import org.snapaltimetry.core.Instrument.Constant;
import org.snapaltimetry.core.Table;
import org.snapaltimetry.core.internal.burst.Bursts;
import org.snapaltimetry.core.internal.burst.Resampler;
import org.snapaltimetry.core.internal.track.TimeOrder;

/** The radar cycles of a track: up to four bursts each, which make one pulse-limited waveform. */
final class Cycles {
  /** The bursts {@code from} (inclusive) to {@code to} (exclusive). */
  record Cycle(int from, int to) {
    int bursts() {
      return to - from;
    }
  }

  private final List<Cycle> cycles = new ArrayList<>();
  private final Table columns;

  Cycles(Bursts bursts) {
    List<Resampler.Moment> moments = new ArrayList<>();
    double[] times = bursts.times();
    for (Bursts.Segment segment : bursts.segments()) {
      int first = segment.from();
      while (first < segment.to()) {
        Cycle cycle = new Cycle(first, endOfCycle(bursts, first, segment.to()));
        cycles.add(cycle);
        moments.add(Resampler.Moment.at(bursts, segment, mean(cycle, burst -> times[burst])));
        first = cycle.to;
      }
    }
    Table table = Resampler.columns(bursts, moments);
    double[] ranges = new double[cycles.size()];
    double[] dopplerCorrections = new double[cycles.size()];
    double[] looks = new double[cycles.size()];
    for (int i = 0; i < ranges.length; i++) {
      dopplerCorrections[i] =
          bursts.instrument().dopplerCorrectionPerRate() * table.get(Field.ALTITUDE_RATE, i);
      ranges[i] =
          table.get(Field.ALTITUDE, i)
              - mean(cycles.get(i), bursts::windowHeight)
              + dopplerCorrections[i];
      looks[i] = cycles.get(i).bursts() * Instrument.PULSES_PER_BURST;
    }
    columns =
        table
            .without(EnumSet.of(Field.PRODUCT_SCALE_FACTOR))
            .with(Field.TRACKER_RANGE, ranges)
            .with(Field.DOPPLER_CORRECTION, dopplerCorrections)
            .with(Field.LOOKS, looks);
  }

  /** By time, so that a missing burst shortens its own cycle and shifts no other. */
  private static int endOfCycle(Bursts bursts, int first, int limit) {
    double place = bursts.columns().get(Field.BURST_IN_CYCLE, first);
    double earlier = place >= 1 && place <= Instrument.BURSTS_PER_CYCLE ? place - 1 : 0;
    double seconds =
        (Instrument.BURSTS_PER_CYCLE - earlier - 0.5)
            * bursts.instrument().get(Constant.BURST_INTERVAL_S);
    int end = Math.min(limit, first + Instrument.BURSTS_PER_CYCLE);
    return TimeOrder.firstAtLeast(bursts.times(), first + 1, end, bursts.times()[first] + seconds);
  }

  static double mean(Cycle cycle, IntToDoubleFunction ofBurst) {
    return IntStream.range(cycle.from, cycle.to).mapToDouble(ofBurst).average().orElseThrow();
  }

  Cycle get(int index) {
    return cycles.get(index);
  }

  Table columns() {
    return columns;
  }
}
