package org.snapaltimetry.io.internal.cryosat;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;

/**
 * A quantity that an Earth Explorer record stores as a scaled 32-bit integer.
 *
 * @param offset bytes from the start of the orbit or measurement block
 */
record DblField(Quantity quantity, boolean inOrbitBlock, int offset, double unit) {
  private static final List<DblField> COMMON =
      List.of(
          orbit(Quantity.USO_FACTOR, 12, 1e-15),
          orbit(Quantity.COUNTER, 24, 1),
          orbit(Quantity.LATITUDE_DEG, 28, 1e-7),
          orbit(Quantity.LONGITUDE_DEG, 32, 1e-7),
          orbit(Quantity.ALTITUDE_M, 36, 1e-3),
          orbit(Quantity.ALTITUDE_RATE_M_S, 40, 1e-3),
          orbit(Quantity.VELOCITY_X_M_S, 44, 1e-3),
          orbit(Quantity.VELOCITY_Y_M_S, 48, 1e-3),
          orbit(Quantity.VELOCITY_Z_M_S, 52, 1e-3),
          orbit(Quantity.BEAM_X, 56, 1e-6),
          orbit(Quantity.BEAM_Y, 60, 1e-6),
          orbit(Quantity.BASELINE_X, 68, 1e-6),
          orbit(Quantity.BASELINE_Y, 72, 1e-6),
          orbit(Quantity.BASELINE_Z, 76, 1e-6),
          measurement(Quantity.AGC_1_DB, 24, 1e-2),
          measurement(Quantity.AGC_2_DB, 28, 1e-2),
          measurement(Quantity.TRANSMIT_POWER_W, 40, 1e-6),
          measurement(Quantity.DOPPLER_RANGE_M, 44, 1e-3),
          measurement(Quantity.INSTRUMENT_RANGE_M, 48, 1e-3),
          measurement(Quantity.INSTRUMENT_GAIN_DB, 56, 1e-2));

  /** The fields of a product. */
  static List<DblField> of(ProductId id) {
    List<DblField> fields = new ArrayList<>(COMMON);
    fields.add(measurement(Quantity.FIXED_GAIN_DB, id.isSecondChain() ? 36 : 32, 1e-2));
    if (DblLayout.of(id).hasAngles()) {
      fields.add(orbit(Quantity.ROLL_DEG, 82, 1e-7));
      fields.add(orbit(Quantity.PITCH_DEG, 86, 1e-7));
      fields.add(orbit(Quantity.YAW_DEG, 90, 1e-7));
    }
    return List.copyOf(fields);
  }

  private static DblField orbit(Quantity quantity, int offset, double unit) {
    return new DblField(quantity, true, offset, unit);
  }

  private static DblField measurement(Quantity quantity, int offset, double unit) {
    return new DblField(quantity, false, offset, unit);
  }

  double read(ByteBuffer record, DblLayout layout, int block) {
    return record.getInt(position(layout, block)) * unit;
  }

  /** Stores a value to the nearest unit; false if it is missing or does not fit. */
  boolean write(ByteBuffer record, DblLayout layout, int block, double value) {
    double stored = Math.rint(value / unit);
    boolean fits = Math.abs(stored) <= Integer.MAX_VALUE;
    record.putInt(position(layout, block), fits ? (int) stored : 0);
    return fits;
  }

  private int position(DblLayout layout, int block) {
    return offset + (inOrbitBlock ? layout.orbit(block) : layout.measurement(block));
  }
}
