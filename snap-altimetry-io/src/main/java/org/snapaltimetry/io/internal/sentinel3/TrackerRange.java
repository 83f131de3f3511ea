package org.snapaltimetry.io.internal.sentinel3;

import java.util.stream.Stream;
import org.snapaltimetry.core.Concern;
import org.snapaltimetry.core.EchoLayout;
import org.snapaltimetry.core.Field;
import org.snapaltimetry.core.Table;
import org.snapaltimetry.core.internal.dsp.Robust;
import org.snapaltimetry.io.internal.common.Columns;
import org.snapaltimetry.io.internal.netcdf.NcType;
import org.snapaltimetry.io.internal.netcdf.NcVariable;

/** Brings the agency's window range to the centre of mass, with every instrument correction in. */
final class TrackerRange {

  /**
   * From the antenna to the centre of mass, in metres: the net instrument correction of real
   * Sentinel-3A products, 0.5574 m, less their system bias of 2 mm.
   */
  static final double NOMINAL_COG = 0.5554;

  /** Fuel use moves the centre of mass by millimetres; more than this, in metres, is no CoG. */
  private static final double COG_TOLERANCE = 0.05;

  /** In metres; the agency stores tenths of a millimetre. */
  private static final double MAX_STEP = 0.002;

  private TrackerRange() {}

  /** Adds the tracker range and the corrections in it. The columns may hold the CoG already. */
  static Table add(Records records, Table columns, EchoLayout.Mode mode) {
    if (!columns.has(Field.ALTITUDE)) {
      throw records.missing("alt");
    }
    String stem = records.kind.isL2() ? "tracker_range" : "range";
    double[] range = records.required(stem);
    Stream.of("alt", stem)
        .flatMap(name -> records.variable(name).stream())
        .filter(TrackerRange::isCoarse)
        .forEach(
            coarse ->
                records.warn(
                    Concern.WRONG_HEIGHTS,
                    coarse.name()
                        + " was rewritten with too few digits: heights are off by centimetres or more"));
    Table table = records.copy(columns, Field.USO_CORRECTION, "uso_cor");
    table = records.copy(table, Field.INTERNAL_PATH_CORRECTION, "int_path_cor");
    if (mode != EchoLayout.Mode.SAR) {
      // L1B's Doppler correction is in the range; L2 has a better one, from the final orbit.
      table = records.copy(table, Field.DOPPLER_CORRECTION, "dop_cor");
      double[] update =
          Columns.difference(records.orMissing("dop_cor"), records.orMissing("dop_cor_l1b"));
      range = Columns.orElse(Columns.sum(range, update), range);
    }
    if (Identity.isByDeDop(records.file)) {
      return table.with(Field.TRACKER_RANGE, range);
    }
    double[] cog = cog(records, table);
    return table.with(Field.COG_CORRECTION, cog).with(Field.TRACKER_RANGE, Columns.sum(range, cog));
  }

  /** A 32-bit float holds 800 km to 6 cm. */
  private static boolean isCoarse(NcVariable metres) {
    return metres.type() == NcType.FLOAT
        || (metres.type() != NcType.DOUBLE
            && Math.abs(metres.attributes().number("scale_factor").orElse(1)) > MAX_STEP);
  }

  private static double[] cog(Records records, Table table) {
    double[] cog =
        table.has(Field.COG_CORRECTION)
            ? table.scalars(Field.COG_CORRECTION)
            : records.orMissing("cog_cor");
    if (!Columns.hasValue(cog) && records.kind == RecordKind.L2_KU) {
      cog = fromNetCorrection(records);
      if (Columns.hasValue(cog)) {
        records.warn(
            Concern.SUBSTITUTE,
            "cog_cor_01 is missing: the centre of mass comes from the net instrument correction");
      }
    }
    if (!Columns.hasValue(cog)) {
      records.warn(
          Concern.NOMINAL_VALUE,
          "the product has no centre-of-mass correction: the nominal "
              + NOMINAL_COG
              + " m is used");
    }
    double typical = Columns.hasValue(cog) ? Robust.median(cog) : NOMINAL_COG;
    return Columns.map(cog, value -> Double.isNaN(value) ? typical : value);
  }

  private static double[] fromNetCorrection(Records records) {
    double bias = records.file.attributes().number("system_bias_range_sar_added").orElse(0);
    double[] known = Columns.sum(records.orMissing("uso_cor"), records.orMissing("int_path_cor"));
    return Columns.map(
        Columns.difference(records.orMissing("net_instr_cor_range"), known),
        rest -> Math.abs(rest - bias - NOMINAL_COG) < COG_TOLERANCE ? rest - bias : Double.NaN);
  }
}
