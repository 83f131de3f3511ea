package org.snapaltimetry.core.internal.sealevel;

import org.snapaltimetry.core.Field;
import org.snapaltimetry.core.Table;
import org.snapaltimetry.core.internal.surface.SurfaceMasks;

/** The wave height of a fit that gives no sound one, for what can use even a bound. */
public final class WaveHeights {
  private WaveHeights() {}

  /** A record's wave height, or else the signed root of the square that was fitted. */
  public static double fitted(Table records, int record) {
    double squared = records.get(Field.SWH_SQUARED, record);
    return records.get(Field.SWH, record, Math.copySign(Math.sqrt(Math.abs(squared)), squared));
  }

  /**
   * A record's wave height in a mean. A fit that stopped at its lower bound counts as that bound,
   * since without the lowest the mean of a calm sea would be too high.
   */
  public static double inMean(Table records, int record) {
    return records.get(Field.SWH_SQUARED, record) <= 0 && SurfaceMasks.mayHaveWaves(records, record)
        ? fitted(records, record)
        : records.get(Field.SWH, record);
  }
}
