package org.snapaltimetry.io.internal.rads;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import org.snapaltimetry.core.Field;
import org.snapaltimetry.core.Header;
import org.snapaltimetry.core.Table;
import org.snapaltimetry.core.internal.dsp.Decibels;
import org.snapaltimetry.core.internal.l2.RadarBudget;
import org.snapaltimetry.core.internal.l2.Sigma0;
import org.snapaltimetry.io.internal.netcdf.NcType;
import org.snapaltimetry.io.internal.netcdf.NcWriter;

/** Waveforms as RADS stores them: counts of 16 bits, and a scale for each. */
final class Waveforms {
  static final String NAME = "waveform_20hz";
  static final String GATES = "wvf_ind";

  private static final Storage STORAGE = new Storage(NcType.SHORT, 1, 32_768);

  /** The next count is the fill value. */
  private static final int PEAK_COUNT = 65_534;

  private Waveforms() {}

  /**
   * Gives a sample the waveform of a record, unless that has no power.
   *
   * @param rise metres to add to the tracker's range
   * @param level the decibels that the file's sigma0 lies above ours
   */
  static void put(
      Sample sample, Table records, int record, Header header, double rise, double level) {
    float[] power = records.vectors(Field.WAVEFORM)[record];
    double peak = 0;
    for (float value : power) {
      peak = Math.max(peak, value);
    }
    if (!(peak > 0 && Double.isFinite(peak))) {
      return;
    }
    char[] counts = new char[power.length];
    for (int gate = 0; gate < power.length; gate++) {
      counts[gate] = (char) Math.round(Math.max(0, power[gate]) / peak * PEAK_COUNT);
    }
    sample.setWaveform(counts);
    // The ATBD's G: its equation 3.2-12 adds the amplitude in counts and the loss by altitude.
    sample.set(
        Quantity.WAVEFORM_SCALE,
        Sigma0.overAmplitude(header, records, record)
            + level
            + Decibels.of(peak / PEAK_COUNT)
            - RadarBudget.altitudeLoss(records.get(Field.ALTITUDE, record)));
    sample.set(Quantity.TRACKER, records.get(Field.TRACKER_RANGE, record) + rise);
    sample.set(Quantity.REFERENCE_GATE, header.layout().referenceGate());
    sample.set(Quantity.GATE_SIZE, header.instrument().gateSize() / header.layout().zeroPadding());
  }

  /** The length of the longest waveform, or 0. */
  static int gates(List<Row> rows) {
    return rows.stream()
        .flatMap(row -> row.records().stream())
        .mapToInt(entry -> entry.sample().waveform().length)
        .max()
        .orElse(0);
  }

  static NcWriter.Variable declare(NcWriter out, String... dimensions) {
    return STORAGE
        .declare(out, NAME, dimensions)
        .attribute("long_name", "waveform")
        .attribute("units", "count");
  }

  static void write(List<Row> rows, int slots, int gates, NcWriter.Variable variable)
      throws IOException {
    double[] values = new double[slots * gates];
    for (int row = 0; row < rows.size(); row++) {
      Arrays.fill(values, Double.NaN);
      List<Contents.Entry> records = rows.get(row).records();
      for (int slot = 0; slot < records.size(); slot++) {
        char[] counts = records.get(slot).sample().waveform();
        for (int gate = 0; gate < counts.length; gate++) {
          values[slot * gates + gate] = counts[gate];
        }
      }
      variable.write(row, values);
    }
  }

  /** The waveform in one slot of a row that was read; it ends at the first fill value. */
  static char[] counts(double[] row, int slot, int gates) {
    char[] counts = new char[gates];
    int length = 0;
    while (length < gates && !Double.isNaN(row[slot * gates + length])) {
      counts[length] = (char) row[slot * gates + length];
      length++;
    }
    return Arrays.copyOf(counts, length);
  }
}
