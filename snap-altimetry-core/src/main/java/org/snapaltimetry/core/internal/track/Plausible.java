package org.snapaltimetry.core.internal.track;

import org.snapaltimetry.core.Field;
import org.snapaltimetry.core.Table;

/** Bounds that any low-orbit altimeter keeps, by which a corrupt record is told from a real one. */
public final class Plausible {
  private static final double MAX_HEIGHT_METRES = 20_000;

  /** The sea is within 107 m of the ellipsoid, and a range window is 60 m long. */
  private static final double MAX_SEA_HEIGHT_METRES = 200;

  private Plausible() {}

  /** Whether a record's position and tracker range could be true. */
  public static boolean record(Table table, int record) {
    double altitude = table.get(Field.ALTITUDE, record);
    return Math.abs(table.get(Field.LATITUDE, record)) <= 90
        && Math.abs(table.get(Field.LONGITUDE, record)) <= 360
        && altitude > 300e3
        && altitude < 2000e3
        && Math.abs(altitude - table.get(Field.TRACKER_RANGE, record)) < MAX_HEIGHT_METRES;
  }

  /** Whether a record's range window, or else its height, could be at sea. True if unknown. */
  public static boolean atSeaLevel(Table table, int record) {
    return !(Math.abs(height(table, record)) > MAX_SEA_HEIGHT_METRES);
  }

  /** The height of a record's range window, or else of its surface, in metres. */
  public static double height(Table table, int record) {
    return table.has(Field.TRACKER_RANGE)
        ? table.get(Field.ALTITUDE, record) - table.get(Field.TRACKER_RANGE, record)
        : table.get(
            Field.SSH_UNCORRECTED,
            record,
            table.get(Field.ALTITUDE, record) - table.get(Field.RANGE, record));
  }

  /** In m/s. */
  public static boolean speed(double speed) {
    return speed > 6000 && speed < 9000;
  }
}
