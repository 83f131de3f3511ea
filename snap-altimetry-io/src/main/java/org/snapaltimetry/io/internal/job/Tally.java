package org.snapaltimetry.io.internal.job;

import java.util.Arrays;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.Map;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.snapaltimetry.core.Field;
import org.snapaltimetry.core.QualityFlag;
import org.snapaltimetry.core.Table;
import org.snapaltimetry.core.Track;
import org.snapaltimetry.core.internal.dsp.Robust;

/** The flags and main estimates of each record, gathered while the output is written. */
public final class Tally {
  private static final Set<Field> KEPT =
      EnumSet.of(Field.LOST_LOOKS, Field.SSH_UNCORRECTED, Field.SSH, Field.SWH, Field.SIGMA0);

  /** Records this far apart, in seconds, are neighbours at 20 Hz whatever the posting rate. */
  private static final double LEAST_STEP = 0.04;

  private static final double MOST_STEP = 0.07;

  private final Table columns;
  private final Map<Field, double[]> values = new EnumMap<>(Field.class);
  private final int[] flags;
  private final BitSet seen = new BitSet();
  private boolean anyUsable;

  Tally(Track track) {
    columns = track.columns().only(EnumSet.of(Field.TIME, Field.LATITUDE, Field.LONGITUDE));
    flags = new int[track.size()];
    // What averaging passes over unread has no time or no position.
    Arrays.fill(flags, QualityFlag.BAD_INPUT.mask());
    for (Field field : track.fields()) {
      if (KEPT.contains(field)) {
        double[] missing = new double[track.size()];
        Arrays.fill(missing, Double.NaN);
        values.put(field, missing);
      }
    }
  }

  synchronized void add(int first, Table records) {
    values.forEach(
        (field, all) -> System.arraycopy(records.scalars(field), 0, all, first, records.size()));
    for (int i = 0; i < records.size(); i++) {
      int flag = (int) records.get(Field.QUALITY_FLAG, i, 0);
      if (records.has(Field.WAVEFORM) && !hasPower(records.vectors(Field.WAVEFORM)[i])) {
        flag |= QualityFlag.NO_ECHO.mask();
      }
      flags[first + i] = flag;
      anyUsable |= !QualityFlag.NO_ECHO.isSet(flag) && !QualityFlag.BAD_INPUT.isSet(flag);
    }
    seen.set(first, first + records.size());
  }

  private static boolean hasPower(float[] waveform) {
    return IntStream.range(0, waveform.length).anyMatch(gate -> waveform[gate] > 0);
  }

  synchronized int seen() {
    return seen.cardinality();
  }

  /** Whether any record so far has an echo and what is needed to place it. */
  synchronized boolean anyUsable() {
    return anyUsable;
  }

  public int size() {
    return flags.length;
  }

  public boolean isGood(int record) {
    return flags[record] == 0;
  }

  public int good() {
    return (int) IntStream.range(0, size()).filter(this::isGood).count();
  }

  public int count(QualityFlag flag) {
    return (int) Arrays.stream(flags).filter(flag::isSet).count();
  }

  public long lostLooks() {
    return (long)
        IntStream.range(0, size())
            .mapToDouble(i -> get(Field.LOST_LOOKS, i))
            .filter(Double::isFinite)
            .sum();
  }

  /** A record's time, place, height, wave height or sigma0; NaN if it has none. */
  public double get(Field field, int record) {
    double[] all = values.get(field);
    return all == null ? columns.get(field, record) : all[record];
  }

  /** The median over the good records, or NaN. */
  public double median(Field field) {
    return Robust.median(
        IntStream.range(0, size()).filter(this::isGood).mapToDouble(i -> get(field, i)).toArray());
  }

  /** The 20 Hz noise, from the differences of good neighbours; NaN if there are too few. */
  public double noise(Field field) {
    DoubleStream.Builder differences = DoubleStream.builder();
    for (int i = 0; i < size(); i++) {
      int next = i + 1;
      int last = Math.min(size(), i + 8);
      while (next < last && step(i, next) < LEAST_STEP) {
        next++;
      }
      if (next < last && step(i, next) < MOST_STEP && isGood(i) && isGood(next)) {
        differences.add(get(field, next) - get(field, i));
      }
    }
    double[] all = differences.build().filter(Double::isFinite).toArray();
    return all.length < 5 ? Double.NaN : Robust.spread(all) / Math.sqrt(2);
  }

  private double step(int from, int to) {
    return Math.abs(get(Field.TIME, to) - get(Field.TIME, from));
  }
}
