package org.snapaltimetry.io.internal.sentinel3;

import org.snapaltimetry.core.Field;
import org.snapaltimetry.core.QualityFlag;
import org.snapaltimetry.core.SurfaceClass;
import org.snapaltimetry.core.Table;
import org.snapaltimetry.core.internal.surface.FreezingSeas;
import org.snapaltimetry.core.internal.surface.SurfaceMasks;
import org.snapaltimetry.core.internal.track.TimeMatch;
import org.snapaltimetry.io.internal.common.Columns;

/**
 * An L2's surface classes, from its three masks and its marks of sea ice, and its marks of rain.
 */
final class SurfaceMarks {
  // The values of surf_class, a mask of 300 m.
  private static final int FINE_OCEAN = 0;
  private static final int FINE_INLAND_WATER = 2;

  // Those of open_sea_ice_flag from first-year ice to a mixture of types; 0 is open water.
  private static final int FIRST_ICE = 1;
  private static final int LAST_ICE = 4;

  // Those of surf_type_class.
  private static final int ECHO_OF_FLOE = 1;
  private static final int ECHO_OF_LEAD = 2;

  /**
   * The one value of rain_flag that RADS takes for rain; the others are guesses without radiometer.
   */
  private static final int RAIN = 1;

  /** In seconds, 50 km: an ice chart has no value within two of its cells of a coast. */
  private static final double CHART_REACH = 7.5;

  private final Table table;
  private final double[] fine;
  private final double[] distances;
  private final double[] iceFlags;
  private final double[] echoes;

  private SurfaceMarks(Records records, Table columns) {
    table =
        records
            .mark("sea_ice_concentration")
            .map(
                chart -> columns.with(Field.SEA_ICE_CONCENTRATION, upToCoast(chart, records.times)))
            .orElse(columns);
    fine = records.markOrMissing("surf_class");
    distances = records.markOrMissing("dist_coast");
    iceFlags = records.markOrMissing("open_sea_ice_flag");
    echoes = records.markOrMissing("surf_type_class");
  }

  static Table add(Records records, Table columns) {
    SurfaceMarks marks = new SurfaceMarks(records, columns);
    double[] coarse = SurfaceMasks.classified(columns).scalars(Field.SURFACE_CLASS);
    Table table =
        marks.table.with(
            Field.SURFACE_CLASS,
            Columns.of(
                coarse.length, i -> marks.classOf(i, SurfaceClass.withCode(coarse[i])).code()));
    double[] rain = records.markOrMissing("rain_flag");
    return table.with(
        Field.QUALITY_FLAG,
        Columns.of(
            rain.length,
            i ->
                (int) table.get(Field.QUALITY_FLAG, i)
                    | (rain[i] == RAIN && SurfaceClass.isMarine(table, i)
                        ? QualityFlag.RAIN.mask()
                        : 0)));
  }

  private static double[] upToCoast(double[] chart, double[] times) {
    double[] charted =
        Columns.of(chart.length, i -> Double.isNaN(chart[i]) ? Double.NaN : times[i]);
    return Columns.orElse(chart, new TimeMatch(charted, times, 0, CHART_REACH).nearest(chart));
  }

  /**
   * The fine mask decides where the coarse one or the side of the coast bears it out.
   *
   * @param coarse the class by the surface types alone
   */
  private SurfaceClass classOf(int record, SurfaceClass coarse) {
    SurfaceClass type = SurfaceClass.withCode(table.get(Field.SURFACE_TYPE, record));
    boolean offshore = distances[record] > 0;
    boolean onshore = distances[record] <= 0;
    if (type == SurfaceClass.INLAND_WATER
        && !(fine[record] > FINE_OCEAN && fine[record] != FINE_INLAND_WATER)) {
      return type;
    }
    if (Double.isNaN(fine[record])) {
      if (type == SurfaceClass.OCEAN) {
        return onshore ? SurfaceClass.UNKNOWN : atSea(record);
      }
      return offshore ? SurfaceClass.UNKNOWN : coarse;
    }
    if (fine[record] == FINE_OCEAN) {
      boolean contested = type != SurfaceClass.UNKNOWN || onshore;
      return type == SurfaceClass.OCEAN || offshore || !contested
          ? atSea(record)
          : SurfaceClass.UNKNOWN;
    }
    if (type == SurfaceClass.OCEAN && !onshore) {
      return SurfaceClass.UNKNOWN;
    }
    if (fine[record] == FINE_INLAND_WATER) {
      return SurfaceClass.INLAND_WATER;
    }
    // The fine mask's ice is any lasting snow, so only the coarse one tells of ice sheets.
    return type == SurfaceClass.LAND_ICE ? type : SurfaceClass.LAND;
  }

  private SurfaceClass atSea(int record) {
    SurfaceClass charted = SurfaceMasks.atSea(table, record);
    if (charted == SurfaceClass.SEA_ICE
        || (iceFlags[record] >= FIRST_ICE && iceFlags[record] <= LAST_ICE)) {
      if (echoes[record] == ECHO_OF_LEAD) {
        return SurfaceClass.LEAD;
      }
      return echoes[record] == ECHO_OF_FLOE ? SurfaceClass.FLOE : SurfaceClass.SEA_ICE;
    }
    if (iceFlags[record] == 0) {
      return SurfaceClass.OCEAN;
    }
    boolean unjudged = iceFlags[record] > LAST_ICE && !table.has(Field.SEA_ICE_CONCENTRATION);
    return unjudged && FreezingSeas.hold(table, record) ? SurfaceClass.UNKNOWN : charted;
  }
}
