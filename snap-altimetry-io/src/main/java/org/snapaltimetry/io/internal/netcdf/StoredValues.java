package org.snapaltimetry.io.internal.netcdf;

import java.nio.ByteOrder;
import java.util.Arrays;

/**
 * Values as their file stores them, seen where they lie in an array. Byte b of value i is at {@code
 * start + i * valueStep + b * byteStep}, which describes shuffled values as well as plain ones.
 */
@SuppressWarnings("ArrayRecordComponent") // A passing view, never compared or kept.
record StoredValues(byte[] bytes, int start, int valueStep, int byteStep) {
  /** Values of {@code size} bytes, one after another. */
  static StoredValues plain(byte[] bytes, int start, int size) {
    return new StoredValues(bytes, start, size, 1);
  }

  /** A whole array that holds the first bytes of all values, then the second, and so on. */
  static StoredValues shuffled(byte[] bytes, int size) {
    return new StoredValues(bytes, 0, 1, bytes.length / size);
  }

  /** The same from a later value on. */
  StoredValues from(int value) {
    return new StoredValues(bytes, start + value * valueStep, valueStep, byteStep);
  }

  /** The bytes of a value, as a number. */
  long bits(int value, int size, ByteOrder order) {
    int at = start + value * valueStep;
    long bits = 0;
    for (int b = 0; b < size; b++) {
      int place = order == ByteOrder.BIG_ENDIAN ? b : size - 1 - b;
      bits = bits << Byte.SIZE | (bytes[at + place * byteStep] & 0xff);
    }
    return bits;
  }

  /** Whether the {@code count} values from {@code first} on are the same as those just before. */
  boolean repeats(int first, int count, int size) {
    int length = count * valueStep;
    for (int plane = 0; plane < size / valueStep; plane++) {
      int at = start + first * valueStep + plane * byteStep;
      if (!Arrays.equals(bytes, at - length, at, bytes, at, at + length)) {
        return false;
      }
    }
    return true;
  }
}
