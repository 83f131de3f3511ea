package org.snapaltimetry.io.internal.netcdf;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import java.util.Optional;

/**
 * An HDF5 datatype. What is read here is the same in every version of the message.
 *
 * @param size of one value, in bytes
 * @param atomic netCDF's name for it, if it is a number or a single character
 */
record Hdf5Type(Family family, int size, ByteOrder order, Optional<NcType> atomic) {
  /** How a value is stored. */
  enum Family {
    NUMBER,
    FIXED_TEXT,
    /** In the global heap, like a sequence. */
    VARIABLE_TEXT,
    SEQUENCE,
    OTHER
  }

  private static final int INTEGER = 0;
  private static final int REAL = 1;
  private static final int STRING = 3;
  private static final int ENUMERATION = 8;
  private static final int VARIABLE_LENGTH = 9;
  private static final int SIGNED = 8;
  private static final int VAX_ORDER = 64;

  /** IEEE 754's places and sizes of the exponent and the mantissa, then the exponent's bias. */
  private static final long FLOAT_LAYOUT = 0x7f_17_00_08_17L;

  private static final long DOUBLE_LAYOUT = 0x3ff_34_00_0b_34L;

  static Hdf5Type of(ByteBuffer message) {
    int bits = message.get(1);
    int size = message.getInt(4);
    return switch (message.get(0) & 15) {
      case INTEGER -> number(message, integer(size, (bits & SIGNED) != 0));
      case REAL -> number(message, real(size, message.getLong(12), (bits & VAX_ORDER) != 0));
      case ENUMERATION -> of(message.position(8).slice().order(ByteOrder.LITTLE_ENDIAN));
      case STRING ->
          other(Family.FIXED_TEXT, size, size == 1 ? Optional.of(NcType.CHAR) : Optional.empty());
      case VARIABLE_LENGTH ->
          other((bits & 15) == 1 ? Family.VARIABLE_TEXT : Family.SEQUENCE, size, Optional.empty());
      default -> other(Family.OTHER, size, Optional.empty());
    };
  }

  private static Optional<NcType> integer(int size, boolean signed) {
    for (NcType type : List.of(NcType.BYTE, NcType.SHORT, NcType.INT, NcType.INT64)) {
      if (type.size() == size) {
        return Optional.of(signed ? type : type.unsigned());
      }
    }
    return Optional.empty();
  }

  private static Optional<NcType> real(int size, long layout, boolean vax) {
    NcType type = size == Float.BYTES ? NcType.FLOAT : NcType.DOUBLE;
    boolean ieee = !vax && layout == (type == NcType.FLOAT ? FLOAT_LAYOUT : DOUBLE_LAYOUT);
    return ieee && type.size() == size ? Optional.of(type) : Optional.empty();
  }

  /** netCDF has no number that fills only some of its bits. */
  private static Hdf5Type number(ByteBuffer message, Optional<NcType> atomic) {
    int size = message.getInt(4);
    if (atomic.isEmpty() || message.getChar(8) != 0 || message.getChar(10) != Byte.SIZE * size) {
      return other(Family.OTHER, size, Optional.empty());
    }
    ByteOrder order = (message.get(1) & 1) == 0 ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN;
    return new Hdf5Type(Family.NUMBER, size, order, atomic);
  }

  private static Hdf5Type other(Family family, int size, Optional<NcType> atomic) {
    return new Hdf5Type(family, size, ByteOrder.LITTLE_ENDIAN, atomic);
  }
}
