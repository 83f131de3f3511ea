package org.snapaltimetry.io.internal.sentinel3;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.snapaltimetry.core.Concern;
import org.snapaltimetry.core.EchoLayout;
import org.snapaltimetry.core.Field;
import org.snapaltimetry.core.Instrument;
import org.snapaltimetry.core.Table;
import org.snapaltimetry.core.internal.dsp.Robust;
import org.snapaltimetry.io.internal.common.Columns;

/**
 * Works out a series' power scale: by the radar budget, or else from the product's scale factor.
 */
final class Gains {
  /** Sentinel-3's Earth-fixed speed in m/s, within 0.3 % (0.013 dB) anywhere on its orbit. */
  private static final double NOMINAL_SPEED = 7535;

  /** A quarter of the step between the two sets of constants, in dB. */
  private static final double SAME_CONSTANTS = 0.11;

  private final Records records;
  private final Identity identity;
  private final EchoLayout.Mode mode;
  private final Table orbit;
  private final Instrument nominal;

  /** AGC plus sig0_cal. */
  private final double[] attenuation;

  private final double[] stated;
  private final BudgetConstants budget;
  private final boolean knownBaseline;

  Gains(Records records, Identity identity, EchoLayout.Mode mode, Table orbit) {
    this.records = records;
    this.identity = identity;
    this.mode = mode;
    this.orbit = orbit;
    nominal = Instrument.of(identity.mission());
    attenuation = Columns.sum(records.orMissing("agc"), records.orMissing("sig0_cal"));
    double[] asStored = records.orMissing("scale_factor");
    int collection = identity.collection().orElse(-1);
    BudgetConstants former = BudgetConstants.of(identity.mission(), false);
    BudgetConstants revised = BudgetConstants.of(identity.mission(), true);
    boolean listed =
        (collection >= 3 && collection <= 5) || identity.baseline().matches("006\\.0[12]");
    double excess = excess(asStored, former);
    boolean lacksGain =
        mode == EchoLayout.Mode.SAR
            && (listed ? collection == 3 : Math.abs(excess - BudgetConstants.AZIMUTH_GAIN) < 3);
    stated =
        lacksGain ? Columns.map(asStored, value -> value - BudgetConstants.AZIMUTH_GAIN) : asStored;
    if (listed) {
      budget = identity.baseline().equals("006.02") ? revised : former;
    } else if (Double.isNaN(excess)) {
      budget =
          collection == 6 || collection == 7 || identity.baseline().equals("G62")
              ? revised
              : former;
    } else {
      budget =
          Math.abs(excess(stated, revised)) < Math.abs(excess(stated, former)) ? revised : former;
    }
    // A name gives 006 for 006.1 and 006.2 alike; the product's scale factor tells them apart.
    knownBaseline =
        listed
            || (identity.baseline().equals("006")
                && Math.abs(excess(stated, budget)) < SAME_CONSTANTS);
  }

  Instrument instrument() {
    return budget.instrument(identity.mission());
  }

  /** The orbit's columns with the power scale and the product's scale factor added. */
  Table columns() {
    Table table = Columns.hasValue(stated) ? orbit.with(Field.PRODUCT_SCALE_FACTOR, stated) : orbit;
    double[] fromProduct = Columns.of(stated.length, i -> stated[i] - geometry(budget, i));
    double[] fromBudget = Columns.map(attenuation, value -> value + budget.waveformScale(mode));
    Optional<String> doubt = doubt();
    double[] scale = fromBudget;
    if (doubt.isPresent() && Columns.hasValue(fromProduct)) {
      scale = fromProduct;
      records.warn(
          Concern.SUBSTITUTE, doubt.get() + ": sigma0 follows the product's own scale factor");
    } else if (mode == EchoLayout.Mode.LRM || !Columns.hasValue(attenuation)) {
      return withoutScale(table);
    } else if (doubt.isPresent()) {
      boolean former = budget.equals(BudgetConstants.of(identity.mission(), false));
      records.warn(
          Concern.UNSETTLED_POWER,
          doubt.get() + ": sigma0 uses the constants of baseline " + (former ? "005" : "006.2"));
    }
    boolean bursts = records.kind == RecordKind.BURSTS;
    return table.with(
        Field.POWER_SCALE,
        bursts ? Columns.map(scale, value -> value + BudgetConstants.AZIMUTH_GAIN) : scale);
  }

  private Table withoutScale(Table table) {
    String cause = "it has neither agc with sig0_cal nor a scale_factor to give the echoes' power";
    if (records.kind == RecordKind.BURSTS) {
      throw records.file.error(cause);
    }
    records.warn(Concern.NO_SIGMA0, "no sigma0: " + cause);
    return table;
  }

  /** Why the published budget may not hold for these records. */
  private Optional<String> doubt() {
    if (!knownBaseline) {
      return Optional.of(("unknown baseline " + identity.baseline()).strip());
    }
    if (!identity.isKnownSatellite()) {
      return Optional.of("no radar budget is known for this satellite");
    }
    if (mode == EchoLayout.Mode.LRM) {
      return Optional.of("no radar budget is known for LRM");
    }
    if (!Columns.hasValue(attenuation)) {
      return Optional.of("agc or sig0_cal is missing");
    }
    return Arrays.stream(records.orMissing("oper_instr")).anyMatch(side -> side == 1)
        ? Optional.of("no radar budget is known for side B of the instrument")
        : Optional.empty();
  }

  /** By how much a scale factor typically exceeds that of a budget; NaN if that cannot be told. */
  private double excess(double[] factor, BudgetConstants candidate) {
    int step = 1 + factor.length / 1000;
    return Robust.median(
        IntStream.iterate(0, i -> i < factor.length, i -> i + step)
            .mapToDouble(
                i ->
                    factor[i]
                        - attenuation[i]
                        - candidate.waveformScale(mode)
                        - geometry(candidate, i))
            .toArray());
  }

  private double geometry(BudgetConstants candidate, int record) {
    return candidate.geometry(
        nominal,
        mode,
        orbit.get(Field.ALTITUDE, record),
        orbit.get(Field.SPEED, record, NOMINAL_SPEED));
  }
}
