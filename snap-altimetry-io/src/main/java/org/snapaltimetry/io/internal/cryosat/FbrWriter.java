package org.snapaltimetry.io.internal.cryosat;

import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.snapaltimetry.core.AltimetryException;
import org.snapaltimetry.core.Calibration;
import org.snapaltimetry.core.Field;
import org.snapaltimetry.core.Instrument;
import org.snapaltimetry.core.Level;
import org.snapaltimetry.core.Mission;
import org.snapaltimetry.core.QualityFlag;
import org.snapaltimetry.core.Table;
import org.snapaltimetry.core.Track;
import org.snapaltimetry.core.internal.dsp.Decibels;
import org.snapaltimetry.io.Progress;
import org.snapaltimetry.io.internal.common.AtomicOutput;

/**
 * Writes bursts as a Baseline C FBR file. The format has no place for CAL1 and CAL2, so the
 * header's calibrations are not written.
 */
public final class FbrWriter {
  private static final DblLayout LAYOUT = DblLayout.FBR;
  private static final List<DblField> FIELDS = DblField.of(new ProductId("", FbrHeaders.TYPE, 'C'));
  private static final double FIXED_GAIN_DB = 35;
  private static final double NOMINAL_POWER_W = 25;
  private static final double MAX_STAGE_DB = 31;
  private static final int WIDE_BAND = 1;

  private final Track track;
  private int counter;

  private FbrWriter(Track track) {
    this.track = track;
  }

  /** The file appears whole or not at all. Samples are rounded and clipped to signed bytes. */
  public static void write(Track track, Path path, Progress progress) {
    if (track.header().level() != Level.L1A
        || track.header().instrument().mission() != Mission.CRYOSAT_2
        || track.size() == 0) {
      throw new AltimetryException(path + ": only CryoSat-2 bursts can be written as FBR");
    }
    AtomicOutput.write(path, file -> new FbrWriter(track).writeTo(file, progress));
  }

  private void writeTo(Path file, Progress progress) throws IOException {
    // Several records at a time, so that a simulator can spread the bursts over its threads.
    int step = 10 * DblLayout.BLOCKS;
    try (OutputStream out = new FileOutputStream(file.toFile())) {
      out.write(
          FbrHeaders.of(
              track.columns(),
              track.header().calibrations().stream().allMatch(Calibration.NONE::equals)));
      progress.advanced(0, track.size());
      for (int from = 0; from < track.size(); from += step) {
        Table bursts = track.records(from, Math.min(track.size(), from + step));
        for (int first = 0; first < bursts.size(); first += DblLayout.BLOCKS) {
          out.write(record(bursts.slice(first, Math.min(bursts.size(), first + DblLayout.BLOCKS))));
        }
        progress.advanced(from + bursts.size(), track.size());
      }
    }
  }

  private byte[] record(Table bursts) {
    ByteBuffer bytes = ByteBuffer.allocate(LAYOUT.recordSize());
    for (int block = 0; block < DblLayout.BLOCKS; block++) {
      int confidence = DblLayout.DEGRADED | DblLayout.BLANK;
      if (block < bursts.size()) {
        boolean described = putDescription(bytes, bursts, block);
        boolean sampled = putSamples(bytes, bursts, block);
        boolean flagged = QualityFlag.BAD_INPUT.isSet(bursts.get(Field.QUALITY_FLAG, block, 0));
        confidence = described && sampled && !flagged ? 0 : DblLayout.DEGRADED;
      }
      bytes.putInt(LAYOUT.confidence(block), confidence);
    }
    int status = 0;
    for (int i = 0; i < Corrections.ITEMS.size(); i++) {
      Field item = Corrections.ITEMS.get(i);
      double value = bursts.get(item, 0);
      status |= Double.isNaN(value) ? 0 : Corrections.bit(item);
      bytes.putInt(
          LAYOUT.corrections() + Integer.BYTES * i,
          (int) Math.rint(value / DblLayout.unitOf(item)));
    }
    bytes.putInt(
        LAYOUT.corrections() + DblLayout.CORRECTION_STATUS, status << DblLayout.CORRECTION_SHIFT);
    return bytes.array();
  }

  /** Whether every value was there and fitted. */
  private boolean putDescription(ByteBuffer bytes, Table bursts, int block) {
    Map<Quantity, Double> values = new EnumMap<>(Quantity.class);
    SiralColumns.UNCHANGED.forEach(
        (quantity, field) -> values.put(quantity, bursts.get(field, block)));
    values.put(Quantity.ALTITUDE_RATE_M_S, bursts.get(Field.ALTITUDE_RATE, block, 0));
    values.put(Quantity.LATITUDE_DEG, bursts.get(Field.LATITUDE, block));
    values.put(Quantity.LONGITUDE_DEG, bursts.get(Field.LONGITUDE, block));
    values.put(Quantity.COUNTER, (double) nextCounter(bursts.get(Field.BURST_IN_CYCLE, block)));
    double path = Math.rint(1000 * bursts.get(Field.INTERNAL_PATH_CORRECTION, block, 0)) / 1000;
    values.put(Quantity.INSTRUMENT_RANGE_M, path);
    addAttitude(values, bursts, block);
    addGains(values, bursts.get(Field.POWER_SCALE, block), bursts.get(Field.AGC, block));
    boolean complete = true;
    for (DblField field : FIELDS) {
      complete &= field.write(bytes, LAYOUT, block, values.getOrDefault(field.quantity(), 0.0));
    }
    double gatesToMiddle = LAYOUT.samples() / 2.0 - track.header().layout().referenceGate();
    double range =
        bursts.get(Field.TRACKER_RANGE, block)
            + gatesToMiddle * track.header().instrument().gateSize();
    bytes.putLong(
        LAYOUT.measurement(block) + DblLayout.WINDOW_DELAY_PS,
        Math.round(1e12 * (range - path) / SiralColumns.METRES_PER_SECOND_OF_DELAY));
    int orbit = LAYOUT.orbit(block);
    long micros = Math.round(1e6 * Tai.fromUtc(bursts.get(Field.TIME, block)));
    long seconds = micros / 1_000_000;
    bytes.putInt(orbit + DblLayout.DAY, (int) (seconds / Tai.SECONDS_PER_DAY));
    bytes.putInt(orbit + DblLayout.SECOND, (int) (seconds % Tai.SECONDS_PER_DAY));
    bytes.putInt(orbit + DblLayout.MICROSECOND, (int) (micros % 1_000_000));
    bytes.putChar(
        orbit + DblLayout.MODE_WORD, (char) (SiralColumns.SAR_MODE << DblLayout.MODE_SHIFT));
    bytes.putInt(orbit + DblLayout.CONFIGURATION, WIDE_BAND << DblLayout.BAND_SHIFT);
    return complete && Double.isFinite(range);
  }

  /** The counter skips ahead after a gap, to keep telling the place in the radar cycle. */
  private int nextCounter(double placeInCycle) {
    int skipped =
        Double.isNaN(placeInCycle)
            ? 0
            : Math.floorMod((int) placeInCycle - 1 - counter, Instrument.BURSTS_PER_CYCLE);
    counter += skipped + 1;
    return counter;
  }

  private static void addAttitude(Map<Quantity, Double> values, Table bursts, int block) {
    double pitch = Math.sin(Math.toRadians(bursts.get(Field.PITCH, block, 0)));
    double roll = Math.sin(Math.toRadians(bursts.get(Field.ROLL, block, 0)));
    double yaw = Math.sin(Math.toRadians(bursts.get(Field.YAW, block, 0)));
    values.put(Quantity.BEAM_X, Math.sqrt(1 - pitch * pitch - roll * roll));
    values.put(Quantity.BEAM_Y, -pitch);
    values.put(Quantity.BASELINE_X, roll);
    values.put(Quantity.BASELINE_Y, -yaw);
    values.put(Quantity.BASELINE_Z, -Math.sqrt(1 - roll * roll - yaw * yaw));
  }

  /**
   * The attenuators take whole decibels, the instrument gain hundredths, and the power the rest.
   */
  private static void addGains(Map<Quantity, Double> values, double powerScale, double statedAgc) {
    double variable =
        -powerScale - Gains.DIGITISER_DB - FIXED_GAIN_DB - Decibels.of(NOMINAL_POWER_W);
    double wanted = Double.isNaN(statedAgc) ? variable : statedAgc;
    double agc = Math.rint(Math.max(0, Math.min(2 * MAX_STAGE_DB, wanted)));
    double instrument = Math.rint(100 * (variable - agc)) / 100;
    values.put(Quantity.FIXED_GAIN_DB, FIXED_GAIN_DB);
    values.put(Quantity.AGC_1_DB, Math.min(agc, MAX_STAGE_DB));
    values.put(Quantity.AGC_2_DB, Math.max(0, agc - MAX_STAGE_DB));
    values.put(Quantity.INSTRUMENT_GAIN_DB, instrument);
    values.put(
        Quantity.TRANSMIT_POWER_W,
        NOMINAL_POWER_W * Math.pow(10, (variable - agc - instrument) / 10));
  }

  /** Whether no sample was missing. */
  private static boolean putSamples(ByteBuffer bytes, Table bursts, int block) {
    float[] inPhase = bursts.vectors(Field.ECHO_I)[block];
    float[] quadrature = bursts.vectors(Field.ECHO_Q)[block];
    int start = LAYOUT.echo(block);
    boolean complete = true;
    for (int n = 0; n < DblLayout.BURST_SAMPLES; n++) {
      bytes.put(start + 2 * n, count(inPhase[n]));
      bytes.put(start + 2 * n + 1, count(quadrature[n]));
      complete &= !Float.isNaN(inPhase[n] + quadrature[n]);
    }
    bytes.putChar(start + DblLayout.PULSE_COUNT, (char) Instrument.PULSES_PER_BURST);
    return complete;
  }

  private static byte count(float sample) {
    return (byte) Math.max(Byte.MIN_VALUE, Math.min(Byte.MAX_VALUE, Math.round(sample)));
  }
}
