package org.snapaltimetry.io.internal.sentinel3;

import java.util.List;
import java.util.stream.IntStream;
import org.snapaltimetry.core.Concern;
import org.snapaltimetry.core.Field;
import org.snapaltimetry.core.Table;
import org.snapaltimetry.core.internal.geometry.Platform;
import org.snapaltimetry.io.internal.common.Columns;

/** Reads what every level has: time, place, motion, attitude, surface type and flags. */
final class Orbit {
  static final List<String> AXES = List.of("x", "y", "z");
  static final List<Field> VELOCITY = List.of(Field.VELOCITY_X, Field.VELOCITY_Y, Field.VELOCITY_Z);

  /** Half a second of bursts, over which the 0.1 m steps of a latitude make under 0.1 m/s. */
  private static final int HALF_SPAN = 40;

  /** Over longer, in seconds, the orbit is no parabola. */
  private static final double MAX_HALF_SPAN = 3;

  private Orbit() {}

  static Table read(Records records) {
    Table table =
        Table.ofSize(records.size())
            .with(Field.TIME, records.times)
            .with(Field.LATITUDE, records.required("lat"))
            .with(Field.LONGITUDE, Columns.longitudes(records.required("lon")));
    table = records.copy(table, Field.ALTITUDE, "alt");
    table = records.copy(table, Field.ALTITUDE_RATE, "orb_alt_rate");
    table = records.copy(table, Field.SURFACE_TYPE, "surf_type");
    table = records.copy(table, Field.AGC, "agc");
    for (Field angle : List.of(Field.PITCH, Field.ROLL, Field.YAW)) {
      table = records.copy(table, angle, angle.id() + "_sral_mispointing");
      if (!table.has(angle)) {
        table = records.copy(table, angle, angle.id() + "_sat_pointing");
      }
    }
    return withVelocity(records, table).with(Field.QUALITY_FLAG, Status.flags(records));
  }

  private static Table withVelocity(Records records, Table columns) {
    Table table = columns;
    List<double[]> velocity = vector(records, "_vel");
    if (records.kind == RecordKind.BURSTS && table.has(Field.ALTITUDE)) {
      if (velocity.isEmpty()) {
        records.warn(
            Concern.SUBSTITUTE, "the velocity is missing: it is derived from the positions");
        velocity =
            positions(records, table).stream().map(axis -> rate(records.times, axis)).toList();
      }
      if (!table.has(Field.ALTITUDE_RATE)) {
        records.warn(
            Concern.SUBSTITUTE, "orb_alt_rate is missing: it is derived from the altitudes");
        table = table.with(Field.ALTITUDE_RATE, rate(records.times, table.scalars(Field.ALTITUDE)));
      }
    }
    if (velocity.isEmpty()) {
      return table;
    }
    double[] squares = new double[records.size()];
    for (int axis = 0; axis < VELOCITY.size(); axis++) {
      table = table.with(VELOCITY.get(axis), velocity.get(axis));
      squares = Columns.sum(squares, Columns.map(velocity.get(axis), value -> value * value));
    }
    return table.with(Field.SPEED, Columns.map(squares, Math::sqrt));
  }

  /** All three components, or none. */
  private static List<double[]> vector(Records records, String ending) {
    List<double[]> found =
        AXES.stream().flatMap(axis -> records.find(axis + ending).stream()).toList();
    return found.size() == AXES.size() ? found : List.of();
  }

  private static List<double[]> positions(Records records, Table table) {
    List<double[]> stated = vector(records, "_pos");
    return stated.isEmpty() ? earthFixed(table) : stated;
  }

  /** The satellite's x, y and z, from its latitude, longitude and altitude. */
  static List<double[]> earthFixed(Table table) {
    List<double[]> axes =
        List.of(new double[table.size()], new double[table.size()], new double[table.size()]);
    for (int record = 0; record < table.size(); record++) {
      double[] position = Platform.place(table, record).position().toArray();
      for (int axis = 0; axis < position.length; axis++) {
        axes.get(axis)[record] = position[axis];
      }
    }
    return axes;
  }

  /** The slope at each record of a parabola through three records around it. */
  private static double[] rate(double[] times, double[] values) {
    int[] known =
        IntStream.range(0, times.length)
            .filter(i -> Double.isFinite(times[i] + values[i]))
            .toArray();
    double[] rates = Columns.of(times.length, i -> Double.NaN);
    for (int k = 0; k < known.length; k++) {
      double now = times[known[k]];
      int low = Math.max(0, k - HALF_SPAN);
      int high = Math.min(known.length - 1, k + HALF_SPAN);
      while (Math.abs(times[known[low]] - now) > MAX_HALF_SPAN) {
        low++;
      }
      while (Math.abs(times[known[high]] - now) > MAX_HALF_SPAN) {
        high--;
      }
      int a = known[low];
      int b = known[(low + high) >>> 1];
      int c = known[high];
      double early = (values[b] - values[a]) / (times[b] - times[a]);
      double late = (values[c] - values[b]) / (times[c] - times[b]);
      double slope =
          early + (late - early) * ((now - times[a]) + (now - times[b])) / (times[c] - times[a]);
      rates[known[k]] = Double.isFinite(slope) ? slope : Double.NaN;
    }
    return rates;
  }
}
