package org.snapaltimetry.core.internal.compare;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.snapaltimetry.core.Estimate;
import org.snapaltimetry.core.Field;
import org.snapaltimetry.core.Level;
import org.snapaltimetry.core.QualityFlag;
import org.snapaltimetry.core.SurfaceClass;
import org.snapaltimetry.core.Table;
import org.snapaltimetry.core.Track;
import org.snapaltimetry.core.internal.dsp.Robust;
import org.snapaltimetry.core.internal.geometry.Ellipsoids;
import org.snapaltimetry.core.internal.track.Codings;
import org.snapaltimetry.core.internal.track.RecordFlags;
import org.snapaltimetry.core.internal.track.TimeMatch;
import org.snapaltimetry.core.internal.track.TrustedTimes;

/** The main values of an L2, ours or an agency's, in the one form in which they are compared. */
public final class Estimates {
  /** What is compared, where both sides have it. */
  public static final List<Field> FIELDS =
      List.of(Field.RANGE, Field.SSH_UNCORRECTED, Field.SSH, Field.SSHA, Field.SWH, Field.SIGMA0);

  /** The columns in which waveforms bring the agency's estimates, by the field that each is. */
  static final Map<Field, Field> AGENCY_COLUMNS =
      Map.of(
          Field.RANGE,
          Field.PRODUCT_RANGE,
          Field.SWH,
          Field.PRODUCT_SWH,
          Field.SIGMA0,
          Field.PRODUCT_SIGMA0);

  private static final Set<Field> CONTEXT =
      Set.of(
          Field.TIME,
          Field.LATITUDE,
          Field.LONGITUDE,
          Field.ALTITUDE,
          Field.ALTITUDE_RATE,
          Field.SURFACE_TYPE,
          Field.SURFACE_CLASS);

  /** In seconds. Within it the satellite climbs under 0.3 mm, and it covers rewritten times. */
  private static final double SAME_INSTANT = 1e-5;

  /** Records are neighbours up to this many of their usual steps apart. */
  private static final double WIDEST_STEPS = 1.6;

  private static final int SUSPECT = QualityFlag.FINDINGS | QualityFlag.UNCALIBRATED.mask();

  private static final int BLOCK = 2048;

  private final Table table;
  private final int records;

  private Estimates(Table all) {
    records = all.size();
    Table timely = all.select(TrustedTimes.of(all));
    Table kept = timely.only(CONTEXT);
    for (Field field : FIELDS) {
      double[] values = new double[timely.size()];
      Estimate estimate = Estimate.of(field).orElseThrow();
      // Two retrackers' ranges can be compared on any surface, and a suspect value is compared to
      // judge it.
      int tolerated =
          field == Field.RANGE || field == Field.SSH_UNCORRECTED
              ? QualityFlag.SURFACE | SUSPECT
              : SUSPECT;
      Arrays.setAll(
          values,
          i -> (estimate.flags(timely, i) & ~tolerated) == 0 ? timely.get(field, i) : Double.NaN);
      kept = kept.with(field, values);
    }
    table = kept;
  }

  /** Whether the track is an L2, or waveforms beside which the agency gives its estimates. */
  public static boolean areIn(Track track) {
    return track.header().level() == Level.L2 || track.columns().has(Field.PRODUCT_RANGE);
  }

  /** The estimates of a track, with heights above WGS84. It reads the whole track. */
  public static Estimates of(Track track) {
    if (track.header().level() != Level.L2) {
      return ofAgency(track.columns());
    }
    Set<Field> wanted = new HashSet<>(FIELDS);
    wanted.addAll(CONTEXT);
    wanted.addAll(RecordFlags.FIELDS);
    List<Table> blocks = new ArrayList<>();
    for (int from = 0; from < track.size(); from += BLOCK) {
      blocks.add(track.records(from, Math.min(track.size(), from + BLOCK)).only(wanted));
    }
    return new Estimates(Ellipsoids.toWgs84(Table.join(blocks), track.header()));
  }

  /** The agency's estimates among a track's columns. */
  public static Estimates ofAgency(Table columns) {
    Table all = columns.only(CONTEXT);
    for (Map.Entry<Field, Field> column : AGENCY_COLUMNS.entrySet()) {
      if (columns.has(column.getValue())) {
        all = all.with(column.getKey(), columns.scalars(column.getValue()));
      }
    }
    return new Estimates(all.with(Field.SSH_UNCORRECTED, minus(all, Field.ALTITUDE, Field.RANGE)));
  }

  /** The records that have a trusted time. An estimate that is flagged is missing. */
  public Table table() {
    return table;
  }

  /** The number of records, good or not. */
  public int records() {
    return records;
  }

  /** The number of records that have a good estimate. */
  public int good() {
    return (int) IntStream.range(0, table.size()).filter(i -> hasAny(table, i)).count();
  }

  static boolean hasAny(Table estimates, int record) {
    return FIELDS.stream().anyMatch(field -> Double.isFinite(estimates.get(field, record)));
  }

  /** The usual time from one record to the next, in seconds; 0 for a single record. */
  double spacing() {
    double[] times = table.scalars(Field.TIME);
    double usual =
        Robust.median(
            IntStream.range(1, times.length).mapToDouble(i -> times[i] - times[i - 1]).toArray());
    return Double.isNaN(usual) ? 0 : usual;
  }

  /** The estimates at other times, between neighbouring records and never across a gap. */
  public Table at(double[] times) {
    TimeMatch match =
        new TimeMatch(
            table.scalars(Field.TIME), times, WIDEST_STEPS * Math.min(1, spacing()), SAME_INSTANT);
    Table matched = Table.ofSize(times.length).with(Field.TIME, times);
    for (Field field : table.fields()) {
      if (Codings.isCoded(field)) {
        matched = matched.with(field, match.nearest(table.scalars(field)));
      } else if (field == Field.ALTITUDE
          || field == Field.ALTITUDE_RATE
          || FIELDS.contains(field)) {
        matched = matched.with(field, match.interpolate(table.scalars(field)));
      }
    }
    // The range changes by up to a metre from record to record, and the height hardly at all.
    double[] heights = match.interpolate(minus(table, Field.ALTITUDE, Field.RANGE));
    Table level = matched.with(Field.SSH_UNCORRECTED, heights);
    return matched.with(Field.RANGE, minus(level, Field.ALTITUDE, Field.SSH_UNCORRECTED));
  }

  /** The agency columns of records at the given times. */
  public Table asAgencyColumns(double[] times) {
    Table matched = at(times);
    Table columns = Table.ofSize(times.length);
    for (Map.Entry<Field, Field> column : AGENCY_COLUMNS.entrySet()) {
      double[] values = matched.scalars(column.getKey());
      if (Arrays.stream(values).anyMatch(Double::isFinite)) {
        columns = columns.with(column.getValue(), values);
      }
    }
    return columns;
  }

  /** The open sea or inland water; a record that no mask covers counts too. */
  static boolean isWater(Table records, int record) {
    SurfaceClass surface = SurfaceClass.of(records, record);
    return surface == SurfaceClass.UNKNOWN
        ? Double.isNaN(records.get(Field.SURFACE_TYPE, record))
        : surface.mayHaveWaves();
  }

  private static double[] minus(Table records, Field one, Field other) {
    return IntStream.range(0, records.size())
        .mapToDouble(i -> records.get(one, i) - records.get(other, i))
        .toArray();
  }
}
