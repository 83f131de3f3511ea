package org.snapaltimetry.io.internal.sentinel3;

import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.snapaltimetry.core.Calibration;
import org.snapaltimetry.core.Concern;
import org.snapaltimetry.core.Instrument;
import org.snapaltimetry.io.internal.common.Columns;
import org.snapaltimetry.io.internal.netcdf.NcVariable;

/**
 * An L1A's CAL1 and CAL2 arrays, given for each burst or, since July 2020, once. Only the distinct
 * tables are decoded and kept.
 */
final class CalibrationTables {
  static final String POWER = "burst_power_cor";
  static final String PHASE = "burst_phase_cor";
  static final String GAIN = "gprw_meas";

  private static final int PULSES = Instrument.PULSES_PER_BURST;
  private static final int GATES = Instrument.SAMPLES_PER_PULSE;

  private static final int MAX_TABLES = 16_384;
  private static final int MAX_ALTERNATIVES = 8;

  private final Map<Calibration, Integer> distinct = new LinkedHashMap<>();
  private final double[] indices;

  CalibrationTables(Records records) {
    indices = new double[records.size()];
    Part power = new Part(records, POWER, PULSES, 1);
    Part phase = new Part(records, PHASE, PULSES, 0);
    Part gain = new Part(records, GAIN, GATES, 1);
    double[] chosen = records.orMissing("cal2_ku_ind");
    for (int burst = 0; burst < indices.length; burst++) {
      boolean changed = power.moveTo(burst, 0);
      changed |= phase.moveTo(burst, 0);
      changed |= gain.moveTo(burst, chosen[burst]);
      if (burst > 0 && !changed) {
        indices[burst] = indices[burst - 1];
      } else if (power.isUsable() && phase.isUsable() && gain.isUsable()) {
        Calibration table =
            Calibration.of(
                Columns.map(power.current, Math::sqrt),
                phase.current,
                Columns.map(gain.current, value -> 1 / Math.sqrt(value)));
        indices[burst] = distinct.computeIfAbsent(table, absent -> distinct.size());
      } else {
        indices[burst] = Double.NaN;
      }
      if (distinct.size() > MAX_TABLES) {
        throw records.file.error("it has over " + MAX_TABLES + " different calibration tables");
      }
    }
    Stream.of(power, phase, gain).forEach(part -> part.variable.ifPresent(NcVariable::release));
    if (distinct.isEmpty()) {
      throw records.file.error("no burst has a whole calibration");
    }
  }

  List<Calibration> tables() {
    return List.copyOf(distinct.keySet());
  }

  /** Each burst's table; NaN where its calibration holds fill. */
  double[] indices() {
    return indices;
  }

  /** One of the three arrays, as a cursor over the bursts. */
  private static final class Part {
    private final int length;
    private final boolean isFactor;
    private BitSet changes = BitSet.valueOf(new long[] {1});
    private double lastWanted;
    private Optional<NcVariable> variable;
    private boolean perBurst;
    private int alternatives = 1;
    private double[] block = new double[0];
    private double[] current;

    Part(Records records, String stem, int length, double neutral) {
      this.length = length;
      isFactor = neutral != 0;

      current = Columns.of(length, i -> neutral);
      variable = records.variable(stem);
      if (variable.isPresent()) {
        NcVariable array = variable.get();
        int[] shape = array.shape();
        perBurst = shape.length > 1 && records.isAlongTrack(array);
        int rank = shape.length - (perBurst ? 1 : 0);
        alternatives = rank == 2 ? shape[shape.length - 2] : 1;
        if (rank < 1
            || rank > 2
            || shape[shape.length - 1] != length
            || alternatives > MAX_ALTERNATIVES) {
          throw records.misshapen(array);
        }
        changes = perBurst ? array.changedRows() : changes;
        variable = variable.filter(this::hasTable);
      }
      if (variable.isEmpty()) {
        records.warn(
            Concern.NO_CALIBRATION,
            records.kind.names(stem).get(0)
                + " is missing or unusable: that calibration is not applied");
      }
    }

    /** Takes the wanted alternative, or else the last usable one. True if the values changed. */
    boolean moveTo(int burst, double wanted) {
      if (variable.isEmpty() || (!changes.get(burst) && Double.compare(wanted, lastWanted) == 0)) {
        return false;
      }
      lastWanted = wanted;
      if (changes.get(burst)) {
        block = read(variable.get(), burst);
      }
      int table = alternatives - 1;
      if (wanted >= 0 && wanted < alternatives && isUsable(block, (int) wanted)) {
        table = (int) wanted;
      }
      while (table > 0 && !isUsable(block, table)) {
        table--;
      }
      if (Arrays.equals(current, 0, length, block, table * length, (table + 1) * length)) {
        return false;
      }
      current = Arrays.copyOfRange(block, table * length, (table + 1) * length);
      return true;
    }

    boolean isUsable() {
      return isUsable(current, 0);
    }

    private boolean isUsable(double[] tables, int table) {
      for (int i = table * length; i < (table + 1) * length; i++) {
        if (!Double.isFinite(tables[i]) || (isFactor && tables[i] <= 0)) {
          return false;
        }
      }
      return true;
    }

    private boolean hasTable(NcVariable array) {
      return changes.stream()
          .mapToObj(burst -> read(array, burst))
          .anyMatch(
              tables ->
                  IntStream.range(0, alternatives).anyMatch(table -> isUsable(tables, table)));
    }

    private double[] read(NcVariable array, int burst) {
      return perBurst ? array.doubles(burst, burst + 1) : array.doubles();
    }
  }
}
