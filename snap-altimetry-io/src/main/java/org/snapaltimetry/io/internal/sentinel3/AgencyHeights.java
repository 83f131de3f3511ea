package org.snapaltimetry.io.internal.sentinel3;

import java.util.BitSet;
import java.util.function.IntPredicate;
import org.snapaltimetry.core.Concern;
import org.snapaltimetry.core.Field;
import org.snapaltimetry.core.SurfaceClass;
import org.snapaltimetry.core.Table;
import org.snapaltimetry.core.internal.height.AgencyRanges;
import org.snapaltimetry.core.internal.height.HeightBudget;
import org.snapaltimetry.core.internal.height.RangeSource;
import org.snapaltimetry.core.internal.height.StatedBudget;
import org.snapaltimetry.core.internal.height.Term;
import org.snapaltimetry.core.internal.height.Terms;
import org.snapaltimetry.io.internal.common.Columns;

/**
 * The agency's own height of each record of an L2, with its budget: at sea the anomaly of its ocean
 * fit, and elsewhere, or in a Land product, its OCOG elevation.
 */
final class AgencyHeights {
  private static final Terms EARTH =
      Terms.of(Term.DRY_TROPOSPHERE, Term.SOLID_EARTH_TIDE, Term.POLE_TIDE, Term.LOAD_TIDE);
  private static final Terms ELEVATION =
      EARTH.with(Term.WET_TROPOSPHERE_MODEL).with(Term.IONOSPHERE_GIM);
  private static final Terms ANOMALY =
      EARTH.with(Term.IONOSPHERE_ALTIMETER).with(Term.SEA_STATE_BIAS);
  private static final Terms TIDES = Terms.of(Term.OCEAN_TIDE, Term.LONG_PERIOD_TIDE);

  // The values of wet_tropo_applied_to_ssha. Any other, or none, is the radiometer.
  private static final int WET_GPD = 0;
  private static final int WET_MODEL = 6;

  /** In degrees: the echoing point is stored to a tenth of this. */
  private static final double SAME_PLACE = 1e-5;

  /** In metres: no load tide is as large. */
  private static final double MOST_LOAD_TIDE = 0.5;

  private final Records records;
  private final double[] elevations;
  private final double[] wetSources;
  private final double[] latitudes;
  private final double[] longitudes;
  private final boolean hasAnomalies;

  /** Whether the anomaly has the internal tide and the long-period tide's dynamic part. */
  private final boolean hasAllTides;

  private final boolean holdsOtherTides;
  private Table table;

  private AgencyHeights(Records records, Identity identity, Table columns) {
    this.records = records;
    table = records.copy(columns, Field.SSHA, "ssha");
    hasAnomalies = records.variable("ssha").isPresent();
    elevations = records.orMissing("elevation_ocog");
    wetSources = records.markOrMissing("wet_tropo_applied_to_ssha");
    latitudes = Columns.orElse(records.orMissing("lat_cor"), columns.scalars(Field.LATITUDE));
    longitudes =
        Columns.orElse(
            Columns.longitudes(records.orMissing("lon_cor")), columns.scalars(Field.LONGITUDE));
    hasAllTides =
        records
            .variable("ssha")
            .flatMap(ssha -> ssha.attributes().text("comment"))
            .map(recipe -> recipe.contains("internal_tide"))
            .orElse(identity.collection().orElse(5) >= 5);
    holdsOtherTides =
        !records.file.has("ocean_tide_sol2_01")
            || records.file.has("ocean_tide_non_eq_01") != hasAllTides;
  }

  /** The columns with the range, sigma0 and heights of the estimate that is the product's own. */
  static Table add(Records records, Identity identity, AgencyFit fit, Table columns) {
    AgencyHeights heights = new AgencyHeights(records, identity, fit.addTo(columns));
    heights.chooseEstimates(fit);
    Table table = heights.table;
    if (!table.has(Field.RANGE) || !table.has(Field.ALTITUDE)) {
      return table.has(Field.SSHA) && table.has(Field.MEAN_SEA_SURFACE)
          ? table.with(Field.SSH, Columns.of(table.size(), heights::seaLevel))
          : table;
    }
    return heights
        .stated()
        .with(
            Field.SSH_UNCORRECTED,
            Columns.of(table.size(), i -> HeightBudget.uncorrected(table, i)));
  }

  private void chooseEstimates(AgencyFit fit) {
    table = records.copy(table, Field.RANGE, fit.stem("range"));
    table = records.copy(table, Field.SWH, fit.stem("swh"));
    table = records.copy(table, Field.SIGMA0, fit.stem("sig0"));
    if (!table.has(Field.PRODUCT_OCOG_RANGE)) {
      return;
    }
    Table both = table;
    IntPredicate ocog = i -> !hasAnomalies || !SurfaceClass.isMarine(both, i);
    int size = both.size();
    table =
        both.with(
                Field.RANGE_SOURCE,
                Columns.of(size, i -> (ocog.test(i) ? RangeSource.OCOG : RangeSource.OCEAN).code()))
            .with(Field.PRODUCT_RANGE, Columns.of(size, i -> both.get(Field.PRODUCT_RANGE, i)))
            .with(
                Field.RANGE,
                Columns.of(
                    size, i -> both.get(ocog.test(i) ? Field.PRODUCT_OCOG_RANGE : Field.RANGE, i)))
            .with(
                Field.SIGMA0,
                Columns.of(
                    size,
                    i ->
                        ocog.test(i)
                            ? AgencyRanges.ocogSigma0(both, i)
                            : both.get(Field.SIGMA0, i)));
  }

  private double seaLevel(int record) {
    return table.get(Field.SSHA, record) + table.get(Field.MEAN_SEA_SURFACE, record);
  }

  private Table stated() {
    StatedBudget budget = new StatedBudget(table);
    boolean hasElevations = records.variable("elevation_ocog").isPresent();
    boolean tellsPlaces = records.variable("lat_cor").isPresent();
    BitSet moved = new BitSet();
    for (int i = 0; i < table.size(); i++) {
      if (RangeSource.OCEAN.orThatOf(table, i) == RangeSource.OCEAN) {
        boolean expected = SurfaceClass.isMarine(table, i) || Double.isFinite(seaLevel(i));
        if (hasAnomalies && table.has(Field.MEAN_SEA_SURFACE) && expected) {
          budget.state(i, anomalyTerms(i), seaLevel(i));
        }
      } else if (isMoved(i) && Double.isFinite(elevations[i])) {
        moved.set(i);
        budget.state(i, elevationTerms(i), elevations[i], Term.SLOPE_CORRECTION);
      } else if (hasElevations && (tellsPlaces || !hidesSlope(i))) {
        budget.state(i, elevationTerms(i), elevations[i]);
      }
    }
    if (!moved.isEmpty()) {
      records.warn(
          Concern.RELOCATED,
          "the agency has moved "
              + moved.cardinality()
              + " records from nadir to the echoing point: their position and ssh include its slope correction, and ssh_uncorrected does not");
    }
    return budget
        .toTable()
        .with(
            Field.LATITUDE,
            Columns.of(
                table.size(), i -> moved.get(i) ? latitudes[i] : table.get(Field.LATITUDE, i)))
        .with(
            Field.LONGITUDE,
            Columns.of(
                table.size(), i -> moved.get(i) ? longitudes[i] : table.get(Field.LONGITUDE, i)));
  }

  private boolean isMoved(int record) {
    double east = Math.IEEEremainder(longitudes[record] - table.get(Field.LONGITUDE, record), 360);
    return Math.abs(latitudes[record] - table.get(Field.LATITUDE, record)) + Math.abs(east)
        > SAME_PLACE;
  }

  /** Whether an elevation ashore is that of another place, which the file does not give. */
  private boolean hidesSlope(int record) {
    double atNadir = HeightBudget.height(table, record, ELEVATION.without(Term.LOAD_TIDE));
    return table.get(Field.SURFACE_TYPE, record) != 0
        && Math.abs(elevations[record] - atNadir) > MOST_LOAD_TIDE;
  }

  private Terms anomalyTerms(int record) {
    Term wet =
        wetSources[record] == WET_MODEL
            ? Term.WET_TROPOSPHERE_MODEL
            : Term.WET_TROPOSPHERE_RADIOMETER;
    Terms terms =
        withSea(
            ANOMALY.with(wetSources[record] == WET_GPD ? Term.WET_TROPOSPHERE_GPD : wet), record);
    terms = hasAllTides ? terms.with(Term.INTERNAL_TIDE) : terms;
    return holdsOtherTides ? terms.with(Term.OCEAN_TIDE_REMAINDER) : terms;
  }

  /** It has the sea's tides by the agency's coarse mask, whatever our class is. */
  private Terms elevationTerms(int record) {
    return table.get(Field.SURFACE_TYPE, record) == 0 ? withSea(ELEVATION, record) : ELEVATION;
  }

  /** Near-real-time products can lack the atmosphere's fast part. */
  private Terms withSea(Terms terms, int record) {
    boolean slowOnly =
        Double.isNaN(table.get(Field.DYNAMIC_ATMOSPHERE, record))
            && Double.isFinite(table.get(Field.INVERSE_BAROMETER, record));
    return terms.with(TIDES).with(slowOnly ? Term.INVERSE_BAROMETER : Term.DYNAMIC_ATMOSPHERE);
  }
}
