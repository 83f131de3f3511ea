package org.snapaltimetry.io.internal.cryosat;

import org.snapaltimetry.core.AltimetryException;
import org.snapaltimetry.core.Field;
import org.snapaltimetry.core.Instrument;

/**
 * Where things are in a record of an Earth Explorer file. A record holds 20 measurements, group by
 * group: orbit blocks, measurement blocks, one block of corrections, in L1b a 1 Hz echo, and echo
 * blocks. Sizes and offsets are in bytes; values are big-endian.
 */
enum DblLayout {
  FBR(84, 0, Instrument.SAMPLES_PER_PULSE, 16_388),
  SAR_B(84, 300, 128, 368),
  SAR_C(102, 300, 256, 624),
  LRM_B(84, 300, 128, 268),
  LRM_C(102, 300, 128, 268);

  static final int BLOCKS = 20;
  static final int BURST_SAMPLES = Instrument.PULSES_PER_BURST * Instrument.SAMPLES_PER_PULSE;

  /** Days are counted from 2000; a later one than this is damage. */
  static final int LAST_DAY = 36_525;

  // In an orbit block
  static final int DAY = 0;
  static final int SECOND = 4;
  static final int MICROSECOND = 8;
  static final int MODE_WORD = 16;
  static final int MODE_SHIFT = 10;
  static final int CONFIGURATION = 20;
  static final int BAND_SHIFT = 26;
  static final int DEGRADED = 1 << 31;
  static final int BLANK = 1 << 30;

  // In a measurement block
  static final int WINDOW_DELAY_PS = 0;

  // In a block of corrections, whose flag words start with the top bit
  static final int CORRECTION_STATUS = 52;
  static final int CORRECTION_ERRORS = 56;
  static final int CORRECTION_SHIFT = 20;

  // In a burst's echo block
  static final int PULSE_COUNT = 2 * BURST_SAMPLES;

  // In a waveform's echo block, counted from the end of its samples
  static final int SCALE_FACTOR = 0;
  static final int SCALE_EXPONENT = 4;
  static final int LOOKS = 8;
  static final int FIRST_LOOK = 12 + 22;
  static final int LAST_LOOK = 12 + 26;

  private static final int MEASUREMENT_SIZE = 84;
  private static final int CORRECTIONS_SIZE = 64;

  private final int orbitSize;
  private final int averageSize;
  private final int samples;
  private final int echoSize;

  DblLayout(int orbitSize, int averageSize, int samples, int echoSize) {
    this.orbitSize = orbitSize;
    this.averageSize = averageSize;
    this.samples = samples;
    this.echoSize = echoSize;
  }

  static DblLayout of(ProductId id) {
    return switch (id.kind()) {
      case FBR -> FBR;
      case SAR -> id.isBeforeC() ? SAR_B : SAR_C;
      case LRM -> id.isBeforeC() ? LRM_B : LRM_C;
      case OCEAN_SAR ->
          throw new AltimetryException(
              "ocean products (" + id.type() + ") are read as netCDF only");
    };
  }

  /** What one count of an item of the corrections block is worth. */
  static double unitOf(Field item) {
    return item == Field.SURFACE_TYPE ? 1 : 1e-3;
  }

  /** Samples in a waveform, or in a pulse. */
  int samples() {
    return samples;
  }

  /** Whether the orbit block states roll, pitch and yaw. */
  boolean hasAngles() {
    return this == SAR_C || this == LRM_C;
  }

  int orbit(int block) {
    return block * orbitSize;
  }

  int confidence(int block) {
    return orbit(block) + (hasAngles() ? 94 : 80);
  }

  int measurement(int block) {
    return orbit(BLOCKS) + block * MEASUREMENT_SIZE;
  }

  int corrections() {
    return measurement(BLOCKS);
  }

  int echo(int block) {
    return corrections() + CORRECTIONS_SIZE + averageSize + block * echoSize;
  }

  int echoSize() {
    return echoSize;
  }

  int recordSize() {
    return echo(BLOCKS);
  }
}
