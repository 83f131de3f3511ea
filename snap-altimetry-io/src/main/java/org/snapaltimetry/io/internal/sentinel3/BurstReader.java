package org.snapaltimetry.io.internal.sentinel3;

import java.util.Arrays;
import java.util.Map;
import org.snapaltimetry.core.Concern;
import org.snapaltimetry.core.EchoLayout;
import org.snapaltimetry.core.Field;
import org.snapaltimetry.core.Header;
import org.snapaltimetry.core.Instrument;
import org.snapaltimetry.core.Level;
import org.snapaltimetry.core.QualityFlag;
import org.snapaltimetry.core.Table;
import org.snapaltimetry.core.Track;
import org.snapaltimetry.core.internal.burst.SralBursts;
import org.snapaltimetry.core.internal.track.LazyTrack;
import org.snapaltimetry.io.internal.common.Columns;
import org.snapaltimetry.io.internal.netcdf.NcVariable;

/** Reads an L1A product. */
final class BurstReader {
  private static final int PULSES = Instrument.PULSES_PER_BURST;
  private static final int SAMPLES = Instrument.SAMPLES_PER_PULSE;

  private BurstReader() {}

  static Track read(Records records, Identity identity) {
    NcVariable inPhase = echoes(records, "i_meas");
    NcVariable quadrature = echoes(records, "q_meas");
    Table columns = TrackerRange.add(records, Orbit.read(records), EchoLayout.Mode.SAR);
    if (!columns.has(Field.PITCH) || !columns.has(Field.ROLL)) {
      records.warn(
          Concern.NOMINAL_VALUE,
          "pitch or roll is missing: the antenna is taken to point at nadir");
    }
    Gains gains = new Gains(records, identity, EchoLayout.Mode.SAR, columns);
    CalibrationTables calibration = new CalibrationTables(records);
    double[] flags = columns.scalars(Field.QUALITY_FLAG);
    double[] tables = calibration.indices();
    columns =
        records
            .copy(gains.columns(), Field.BURST_IN_CYCLE, "burst_count_cycle")
            .with(Field.CALIBRATION_INDEX, tables)
            .with(
                Field.QUALITY_FLAG,
                Columns.of(
                    flags.length,
                    i -> Double.isNaN(tables[i]) ? QualityFlag.BAD_INPUT.mask() : flags[i]));
    EchoLayout layout =
        EchoLayout.of(EchoLayout.Mode.SAR, SAMPLES, 1, SralBursts.WAVEFORM_REFERENCE_GATE);
    Header header =
        identity
            .header(Level.L1A, gains.instrument(), layout, records)
            .withCalibrations(calibration.tables());
    LazyTrack.Filler samples =
        (from, to, room) ->
            Table.ofSize(to - from)
                .with(Field.ECHO_I, inPhase.floatRows(from, to, room))
                .with(Field.ECHO_Q, quadrature.floatRows(from, to, room));
    return new LazyTrack(
        identity.lags(records) ? SralBursts.inFftOrder(header) : header,
        columns,
        Map.of(Field.ECHO_I, PULSES * SAMPLES, Field.ECHO_Q, PULSES * SAMPLES),
        samples,
        records.file::close);
  }

  private static NcVariable echoes(Records records, String stem) {
    NcVariable echoes = records.variable(stem).orElseThrow(() -> records.missing(stem));
    if (!records.isAlongTrack(echoes)
        || !Arrays.equals(echoes.shape(), new int[] {records.size(), PULSES, SAMPLES})) {
      throw records.misshapen(echoes);
    }
    records.requireEcho(echoes);
    return echoes;
  }
}
