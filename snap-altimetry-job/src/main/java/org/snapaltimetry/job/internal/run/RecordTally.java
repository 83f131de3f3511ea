package org.snapaltimetry.job.internal.run;

import java.util.Arrays;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.snapaltimetry.core.Estimate;
import org.snapaltimetry.core.Field;
import org.snapaltimetry.core.QualityFlag;
import org.snapaltimetry.core.SurfaceClass;
import org.snapaltimetry.core.Table;
import org.snapaltimetry.core.Track;
import org.snapaltimetry.core.internal.compare.Noise;
import org.snapaltimetry.core.internal.dsp.Robust;

/** The flags and main estimates of each record, gathered while the output is written. */
public final class RecordTally {
  private static final Set<Field> KEPT =
      EnumSet.of(
          Field.LOST_LOOKS,
          Field.WAVE_MOTION_SOURCE,
          Field.SURFACE_CLASS,
          Field.SSH_UNCORRECTED,
          Field.SSH,
          Field.SSHA,
          Field.SWH,
          Field.SIGMA0,
          Field.WIND_SPEED);

  private final Table columns;
  private final Map<Field, double[]> values = new EnumMap<>(Field.class);
  private final int[] flags;
  private final Map<Estimate, BitSet> sound = new EnumMap<>(Estimate.class);
  private final BitSet seen = new BitSet();
  private boolean anyUsable;

  RecordTally(Track track) {
    columns = track.columns();
    flags = new int[track.size()];
    Estimate.ALL.forEach(estimate -> sound.put(estimate, new BitSet()));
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
      for (Estimate estimate : Estimate.ALL) {
        sound
            .get(estimate)
            .set(first + i, estimate.isIn(records, i) && estimate.flags(records, i) == 0);
      }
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

  /** Whether a record's value of a field is good by its own flag. */
  public boolean isGood(Field field, int record) {
    return Estimate.of(field)
        .map(estimate -> sound.get(estimate).get(record))
        .orElseGet(() -> isGood(record));
  }

  /** How many records have a good value of an estimate. */
  public int good(Estimate estimate) {
    return sound.get(estimate).cardinality();
  }

  public SurfaceClass surface(int record) {
    return SurfaceClass.withCode(get(Field.SURFACE_CLASS, record));
  }

  /** The records that the medians and the plot are of: the sea's, if any has a good height. */
  public IntPredicate main() {
    IntPredicate sea = i -> surface(i).isSea();
    return sound.get(Estimate.HEIGHT).stream().anyMatch(sea) ? sea : i -> true;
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

  /** The extra columns of the track. */
  public Table extras() {
    return columns.without(columns.fields());
  }

  /** The median of the good values among the {@link #main} records, or NaN. */
  public double median(Field field) {
    return Robust.median(ofGood(field));
  }

  /** The 20 Hz noise, from good records near each other; NaN if there are too few. */
  public double noise(Field field) {
    return Noise.at20Hz(columns.scalars(Field.TIME), ofGood(field));
  }

  /** The records that a model could not fit, less those known to be over the open sea. */
  public int unfittedOffTheSea() {
    int unfitted = QualityFlag.FIT_FAILED.mask() | QualityFlag.HIGH_MISFIT.mask();
    return (int)
        IntStream.range(0, size())
            .filter(
                i ->
                    (flags[i] & unfitted) != 0
                        && surface(i) != SurfaceClass.OCEAN
                        && !surface(i).isSeaIce())
            .count();
  }

  private double[] ofGood(Field field) {
    IntPredicate main = main();
    return IntStream.range(0, size())
        .mapToDouble(i -> main.test(i) && isGood(field, i) ? get(field, i) : Double.NaN)
        .toArray();
  }
}
