package org.snapaltimetry.core.internal.height;

import org.snapaltimetry.core.Estimate;
import org.snapaltimetry.core.Field;
import org.snapaltimetry.core.Header;
import org.snapaltimetry.core.QualityFlag;
import org.snapaltimetry.core.SurfaceClass;
import org.snapaltimetry.core.Table;
import org.snapaltimetry.core.internal.surface.Peakiness;

/** Settles by its echo the surface of a record that no mask covers. */
public final class SeaEchoes {
  /** In metres from the geoid: the greatest tide of 8, the delays of 3, and the ocean's own 2. */
  private static final double HIGHEST_SEA = 13;

  /** In metres: the geoid is within so much of the ellipsoid. */
  private static final double HIGHEST_GEOID = 107;

  private SeaEchoes() {}

  /**
   * The records, with those as ocean whose diffuse echo a sea's model has fitted at sea level. A
   * focused echo has too few looks for that: a hillside's fits as well as a sea's.
   */
  public static Table refine(Header header, Table records, HeightBudget budget) {
    double[] classes = new double[records.size()];
    for (int i = 0; i < classes.length; i++) {
      SurfaceClass surface = SurfaceClass.of(records, i);
      boolean sea =
          surface == SurfaceClass.UNKNOWN
              && header.layout().focus().isEmpty()
              && Double.isNaN(records.get(Field.SURFACE_TYPE, i))
              && budget.source(records, i) == RangeSource.OCEAN
              && QualityFlag.isMeasured(Estimate.HEIGHT.flags(records, i))
              && !(records.get(Field.PEAKINESS, i) > Peakiness.SPECULAR)
              && isAtSeaLevel(
                  HeightBudget.uncorrected(records, i),
                  records.get(Field.MEAN_SEA_SURFACE, i, records.get(Field.GEOID, i)));
      classes[i] = (sea ? SurfaceClass.OCEAN : surface).code();
    }
    return records.with(Field.SURFACE_CLASS, classes);
  }

  /** Whether an uncorrected height can be the sea's; the geoid may be NaN. */
  public static boolean isAtSeaLevel(double height, double geoid) {
    return Double.isNaN(geoid)
        ? Math.abs(height) <= HIGHEST_GEOID + HIGHEST_SEA
        : Math.abs(height - geoid) <= HIGHEST_SEA;
  }
}
