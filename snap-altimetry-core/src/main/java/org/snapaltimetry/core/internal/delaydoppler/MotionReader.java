package org.snapaltimetry.core.internal.delaydoppler;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.snapaltimetry.core.Field;
import org.snapaltimetry.core.Header;
import org.snapaltimetry.core.SideInputs;
import org.snapaltimetry.core.Table;
import org.snapaltimetry.core.Workers;
import org.snapaltimetry.core.internal.model.MotionError;
import org.snapaltimetry.core.internal.model.WaveMotion;
import org.snapaltimetry.core.internal.retrack.VelocityFit;
import org.snapaltimetry.core.internal.track.Results;
import org.snapaltimetry.core.internal.track.TimeOrder;

/**
 * Gives waveforms together with the vertical velocity of the sea around them. That is measured in
 * each second of UTC and smoothed along the track, so no value depends on what is read. The
 * waveforms of the seconds ahead are kept until their turn, and a reader that moves along the track
 * computes each stack once.
 */
final class MotionReader {

  /** The weights fall evenly to nothing this far on either side: 10 s, or 67 km, at half weight. */
  private static final double REACH_SECONDS = 10;

  /** Records computed together, which bounds the memory that their groups take. */
  private static final int RECORDS_AT_ONCE = 256;

  /** With no measurement, an ocean with this share of smooth stacks is taken for sea ice. */
  private static final double ICY_SHARE = 0.1;

  /** Computes waveforms, and the groups of those on the ocean. */
  @FunctionalInterface
  interface Source {
    Table read(int from, int to, LookGroups[] groups);
  }

  private record Second(Table waveforms, BitSet frozen) {}

  private final Header header;
  private final Table columns;
  private final Source source;
  private final Workers workers;
  private final VelocityFit fit;
  private final double overlap;
  private final double[] times;

  /** The first record of each second that has any, and then the number of records. */
  private final int[] starts;

  private final SeaStretch[] stretches;
  private final NavigableMap<Integer, Second> kept = new TreeMap<>();

  /** There are {@code perBeam} records to a Doppler beam. */
  MotionReader(
      Header header, Table columns, int perBeam, Source source, SideInputs files, Workers workers) {
    this.header = header;
    this.columns = columns;
    this.source = source;
    this.workers = workers;
    fit = new VelocityFit(header, files);
    // A window widens the beams, and the powers of neighbours then share about its square.
    overlap = perBeam * Math.pow(header.layout().widening(), 2);
    times = columns.scalars(Field.TIME);
    starts =
        IntStream.rangeClosed(0, times.length)
            .filter(
                i ->
                    i == 0 || i == times.length || Math.floor(times[i]) != Math.floor(times[i - 1]))
            .toArray();
    stretches = new SeaStretch[starts.length - 1];
  }

  /** One or more records. */
  synchronized Table read(int from, int to) {
    int first = secondOf(from);
    int last = secondOf(to - 1);
    int end = endWithin(times[to - 1]);
    // The second before stays, for a reader whose ranges overlap a little.
    kept.headMap(first - 1).clear();
    kept.tailMap(end).clear();
    int second = firstWithin(times[from]);
    while (second < end) {
      int stop = second;
      while (stop < end
          && starts[stop] - starts[second] < RECORDS_AT_ONCE
          && (stretches[stop] == null
              || (stop >= first && stop <= last && !kept.containsKey(stop)))) {
        stop++;
      }
      if (stop > second) {
        compute(second, stop);
      }
      second = Math.max(stop, second + 1);
    }
    List<Table> parts = new ArrayList<>();
    Results out = new Results(WaveMotion.fields(), to - from);
    for (second = first; second <= last; second++) {
      int start = starts[second];
      int low = Math.max(from, start);
      int high = Math.min(to, starts[second + 1]);
      parts.add(kept.get(second).waveforms.slice(low - start, high - start));
      for (int record = low; record < high; record++) {
        write(times[record], kept.get(second).frozen.get(record - start), out, record - from);
      }
    }
    kept.headMap(last - 1).clear();
    return Table.join(parts).with(out.toTable());
  }

  private int secondOf(int record) {
    int found = Arrays.binarySearch(starts, record);
    return found >= 0 ? found : -found - 2;
  }

  private int firstWithin(double time) {
    return secondOf(TimeOrder.firstAtLeast(times, 0, times.length, time - REACH_SECONDS));
  }

  private int endWithin(double time) {
    return secondOf(TimeOrder.firstAtLeast(times, 0, times.length, time + REACH_SECONDS) - 1) + 1;
  }

  private void compute(int first, int end) {
    int offset = starts[first];
    LookGroups[] groups = new LookGroups[starts[end] - offset];
    Table waveforms = source.read(offset, starts[end], groups);
    Second[] made = new Second[end - first];
    workers.forEach(
        made.length,
        i -> {
          int from = starts[first + i];
          int to = starts[first + i + 1];
          Table own = waveforms.slice(from - offset, to - offset);
          LookGroups[] stacks = Arrays.copyOfRange(groups, from - offset, to - offset);
          made[i] = new Second(own, new BitSet());
          for (int record = 0; record < stacks.length; record++) {
            made[i].frozen.set(record, stacks[record] == null || stacks[record].isSmooth());
          }
          if (stretches[first + i] == null) {
            Table records = columns.slice(from, to).with(own);
            stretches[first + i] = SeaStretch.of(header, records, stacks, overlap, fit);
          }
        });
    for (int i = 0; i < made.length; i++) {
      kept.put(first + i, made[i]);
    }
  }

  /** A second counts by its stacks. By its error it would not, as that follows its own noise. */
  private void write(double time, boolean frozen, Results out, int row) {
    double total = 0;
    double variance = 0;
    double errors = 0;
    double swhSquared = 0;
    double icy = 0;
    int end = frozen ? 0 : endWithin(time);
    for (int second = firstWithin(time); second < end; second++) {
      SeaStretch stretch = stretches[second];
      double nearness = Math.max(0, 1 - Math.abs(stretch.time() - time) / REACH_SECONDS);
      icy += nearness * (stretch.smooth() - ICY_SHARE * stretch.seas());
      if (stretch.estimate().isPresent()) {
        VelocityFit.Estimate own = stretch.estimate().get();
        double weight = nearness * stretch.used();
        total += weight;
        variance += weight * own.variance();
        errors += Math.pow(weight * own.error(), 2);
        swhSquared += weight * own.swhSquared();
      }
    }
    VelocityFit.Estimate mean =
        new VelocityFit.Estimate(variance / total, Math.sqrt(errors) / total, swhSquared / total);
    // A measurement with a larger error is no better than the assumption.
    if (mean.error()
        <= MotionError.OF_ASSUMPTION
            * WaveMotion.DEVELOPED.variance(Math.max(1, mean.swhSquared()))) {
      out.set(Field.WAVE_MOTION_SOURCE, row, WaveMotion.Source.MEASURED.code());
      out.set(Field.VERTICAL_VELOCITY, row, mean.velocity());
      out.set(Field.VERTICAL_VELOCITY_SQUARED, row, mean.variance());
      out.set(Field.VERTICAL_VELOCITY_UNCERTAINTY, row, mean.velocityError());
    } else if (frozen || icy > 0) {
      out.set(Field.WAVE_MOTION_SOURCE, row, WaveMotion.Source.FROZEN.code());
      out.set(Field.VERTICAL_VELOCITY, row, 0);
      out.set(Field.VERTICAL_VELOCITY_SQUARED, row, 0);
    }
  }
}
