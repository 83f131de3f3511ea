package org.snapaltimetry.io.internal.netcdf;

import java.nio.ByteBuffer;
import java.util.Arrays;

/** The atomic types of netCDF, in the order of their codes in the classic formats. */
public enum NcType {
  BYTE(1, -127),
  CHAR(1, 0),
  SHORT(2, -32_767),
  INT(4, -2_147_483_647),
  FLOAT(4, 0x1.ep122),
  DOUBLE(8, 0x1.ep122),
  UBYTE(1, 255),
  USHORT(2, 65_535),
  UINT(4, 4_294_967_295.0),
  INT64(8, -0x1p63),
  UINT64(8, 0x1p64);

  private final int size;
  private final double defaultFill;

  NcType(int size, double defaultFill) {
    this.size = size;
    this.defaultFill = defaultFill;
  }

  /** In bytes. */
  public int size() {
    return size;
  }

  public boolean isReal() {
    return this == FLOAT || this == DOUBLE;
  }

  /** What netCDF stores where nothing was written, as the nearest double. */
  double defaultFill() {
    return defaultFill;
  }

  int code() {
    return Arrays.asList(values()).indexOf(this) + 1;
  }

  NcType unsigned() {
    return switch (this) {
      case BYTE -> UBYTE;
      case SHORT -> USHORT;
      case INT -> UINT;
      case INT64 -> UINT64;
      default -> this;
    };
  }

  /** The value whose bytes are the lowest of a number. */
  double fromBits(long bits) {
    return switch (this) {
      case BYTE -> (byte) bits;
      case SHORT -> (short) bits;
      case INT -> (int) bits;
      case CHAR, UBYTE, USHORT, UINT, INT64 -> (double) bits;
      case UINT64 -> (double) bits + (bits < 0 ? 0x1p64 : 0);
      case FLOAT -> Float.intBitsToFloat((int) bits);
      case DOUBLE -> Double.longBitsToDouble(bits);
    };
  }

  /** Every value of the buffer. */
  double[] getAll(ByteBuffer bytes) {
    byte[] all = new byte[bytes.limit()];
    bytes.get(0, all);
    StoredValues stored = StoredValues.plain(all, 0, size);
    double[] values = new double[all.length / size];
    for (int i = 0; i < values.length; i++) {
      values[i] = fromBits(stored.bits(i, size, bytes.order()));
    }
    return values;
  }

  /** Appends a value that the type can hold. */
  void put(ByteBuffer bytes, double value) {
    switch (this) {
      case BYTE, CHAR, UBYTE -> bytes.put((byte) (int) value);
      case SHORT, USHORT -> bytes.putShort((short) (int) value);
      case INT, UINT -> bytes.putInt((int) (long) value);
      case INT64 -> bytes.putLong((long) value);
      case UINT64 -> bytes.putLong((long) (value - 0x1p63) ^ Long.MIN_VALUE);
      case FLOAT -> bytes.putFloat((float) value);
      case DOUBLE -> bytes.putDouble(value);
    }
  }
}
