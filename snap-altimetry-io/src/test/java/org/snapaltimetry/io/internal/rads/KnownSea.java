package org.snapaltimetry.io.internal.rads;

import java.util.Arrays;
import java.util.Collections;
import java.util.Map;
import java.util.Random;
import org.snapaltimetry.core.EchoLayout;
import org.snapaltimetry.core.Field;
import org.snapaltimetry.core.Header;
import org.snapaltimetry.core.Level;
import org.snapaltimetry.core.Processing;
import org.snapaltimetry.core.Table;
import org.snapaltimetry.core.Track;
import org.snapaltimetry.core.Workers;
import org.snapaltimetry.core.internal.height.StatedBudget;
import org.snapaltimetry.core.internal.height.Term;
import org.snapaltimetry.core.internal.height.Terms;
import org.snapaltimetry.core.internal.track.LazyTrack;
import org.snapaltimetry.core.options.L2Options;
import org.snapaltimetry.core.options.Settings;
import org.snapaltimetry.core.options.Step;
import org.snapaltimetry.io.SideFiles;
import org.snapaltimetry.io.internal.common.Columns;

/** L2 tracks over a sea whose anomaly is known. */
final class KnownSea {
  static final double ANOMALY = 0.25;

  private static final Map<Field, Double> APPLIED =
      Map.of(
          Field.DRY_TROPOSPHERE,
          -2.3,
          Field.WET_TROPOSPHERE_RADIOMETER,
          -0.15,
          Field.IONOSPHERE_GIM,
          -0.04,
          Field.DYNAMIC_ATMOSPHERE,
          0.1,
          Field.SOLID_EARTH_TIDE,
          0.07,
          Field.OCEAN_TIDE,
          0.6,
          Field.INTERNAL_TIDE,
          0.015,
          Field.LOAD_TIDE,
          0.02,
          Field.POLE_TIDE,
          0.005,
          Field.SEA_STATE_BIAS,
          -0.08);

  private KnownSea() {}

  /**
   * A sea over a bumpy mean surface, with noisy corrections and one wet delay that is not applied.
   */
  static Table sea(Table places, double noise) {
    Random random = new Random(14);
    int size = places.size();
    double[] times = places.scalars(Field.TIME);
    double[] mean = Columns.map(times, time -> 20 + 0.3 * Math.sin(2 * time));
    double[] anomaly = Columns.of(size, i -> ANOMALY + noise * random.nextGaussian());
    double[] height = Columns.sum(mean, anomaly);
    Table table =
        places.with(Field.MEAN_SEA_SURFACE, mean).with(Field.SSHA, anomaly).with(Field.SSH, height);
    for (Field field : APPLIED.keySet().stream().sorted().toList()) {
      table =
          table.with(
              field, Columns.of(size, i -> APPLIED.get(field) + 0.002 * random.nextGaussian()));
      height = Columns.sum(height, table.scalars(field));
    }
    double[] altitude = Columns.map(times, time -> 780_000 + 15 * (time - times[0]));
    return table
        .with(Field.WET_TROPOSPHERE_MODEL, Columns.of(size, i -> -0.16))
        .with(Field.ALTITUDE, altitude)
        .with(Field.SSH_UNCORRECTED, height)
        .with(Field.RANGE, Columns.difference(altitude, height))
        .with(
            Field.SWH,
            Columns.of(size, i -> 2 + Math.rint(1e3 * noise * random.nextGaussian()) / 1e3))
        .with(Field.SIGMA0, Columns.of(size, i -> 11))
        .with(Field.SURFACE_TYPE, new double[size])
        .with(Field.QUALITY_FLAG, new double[size]);
  }

  static Table with(Table table, Field field, int from, int to, double value) {
    double[] values = table.scalars(field).clone();
    Arrays.fill(values, from, to, value);
    return table.with(field, values);
  }

  static Track granule(Overflight flight, String name, Table records) {
    return LazyTrack.of(flight.header().withNote(Header.INPUT, name), stated(records));
  }

  /** States the budget of the heights, as a reader does. */
  private static Table stated(Table records) {
    Terms terms =
        Terms.of(APPLIED.keySet().stream().flatMap(field -> Term.of(field).stream()).toList());
    StatedBudget budget = new StatedBudget(records);
    for (int i = 0; i < records.size(); i++) {
      double level = records.get(Field.SSHA, i) + records.get(Field.MEAN_SEA_SURFACE, i);
      budget.state(i, terms, records.has(Field.SSHA) ? level : records.get(Field.SSH, i));
    }
    return budget.toTable();
  }

  static Track lrm(String name, Table records) {
    Header header =
        Overflight.CRYOSAT
            .header()
            .processedTo(Level.L2, EchoLayout.of(EchoLayout.Mode.LRM, 128, 1, 64));
    return LazyTrack.of(header.withNote(Header.INPUT, name), stated(records));
  }

  /** Our averages over the seconds of a Sentinel-3 pass file, which lie around whole ones. */
  static Table asRows(Track track) {
    Table columns = track.columns();
    Table later =
        columns.with(Field.TIME, Columns.map(columns.scalars(Field.TIME), time -> time + 0.5));
    Track seconds = averaged(LazyTrack.relabel(track, track.header(), later), 1);
    return seconds.records(0, seconds.size());
  }

  static Track averaged(Track track, double rate) {
    return Processing.apply(
        Step.AVERAGE,
        track,
        Settings.defaults().with(L2Options.AVERAGE_RATE, rate),
        new SideFiles(),
        Workers.of(1));
  }

  static Table withWaveforms(Table records, int gates) {
    float[] ramp = new float[gates];
    for (int gate = 0; gate < gates; gate++) {
      ramp[gate] = gate;
    }
    return records
        .with(Field.WAVEFORM, Collections.nCopies(records.size(), ramp).toArray(float[][]::new))
        .with(Field.SIGMA0_SCALE_FACTOR, Columns.of(records.size(), i -> -15));
  }
}
