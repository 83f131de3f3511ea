package org.snapaltimetry.io.internal.netcdf;

import com.fulcrumgenomics.jlibdeflate.DecompressionResult;
import com.fulcrumgenomics.jlibdeflate.LibdeflateDecompressor;
import com.fulcrumgenomics.jlibdeflate.LibdeflateException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.zip.Adler32;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;

/** Inflates zlib streams, and checks their checksums. */
final class Zlib {
  static final String DAMAGED = "its compressed data are damaged";

  private static final int BLOCK = 1 << 16;
  private static final int HEADER = 2;

  /** Takes the inflated bytes, piece by piece. */
  @FunctionalInterface
  interface Sink {
    void write(long position, byte[] bytes, int length) throws IOException;
  }

  private Zlib() {}

  /**
   * Fills an array by libdeflate, which is up to 2.5 times as fast as {@link #inflate}. False if
   * the library does not load on this system, or the stream is not exactly the array's content.
   */
  static boolean tryWhole(byte[] stream, int length, byte[] into) {
    if (!Native.LOADED) {
      return false;
    }
    try (LibdeflateDecompressor library = new LibdeflateDecompressor()) {
      DecompressionResult result =
          library.zlibDecompressEx(stream, 0, length, into, 0, into.length);
      return result.outputBytesProduced() == into.length;
    } catch (LibdeflateException e) {
      return false;
    }
  }

  /** Inflates a stream of any length by Java's own zlib, and tells how many bytes it held. */
  static long inflate(Bytes source, long start, int length, long limit, Sink sink)
      throws IOException {
    if (length < HEADER + Integer.BYTES) {
      throw new IOException(DAMAGED);
    }
    byte[] input = new byte[Math.min(length, BLOCK)];
    byte[] output = new byte[(int) Math.min(limit, BLOCK)];
    // Unwrapped, as Java's checksum is several times faster than zlib's.
    Inflater inflater = new Inflater(true);
    Adler32 checksum = new Adler32();
    try {
      int taken = HEADER;
      long given = 0;
      while (!inflater.finished()) {
        if (inflater.needsInput() && taken < length) {
          int piece = Math.min(input.length, length - taken);
          source.read(start + taken, input, 0, piece);
          inflater.setInput(input, 0, piece);
          taken += piece;
        }
        int made = inflater.inflate(output);
        boolean stuck =
            made == 0 && !inflater.finished() && !(inflater.needsInput() && taken < length);
        if (stuck || given + made > limit) {
          throw new IOException(DAMAGED);
        }
        checksum.update(output, 0, made);
        sink.write(given, output, made);
        given += made;
      }
      int end = taken - inflater.getRemaining();
      if (length - end < Integer.BYTES
          || ByteBuffer.wrap(source.read(start + end, Integer.BYTES)).getInt()
              != (int) checksum.getValue()) {
        throw new IOException(DAMAGED);
      }
      return given;
    } catch (DataFormatException e) {
      throw new IOException(DAMAGED, e);
    } finally {
      inflater.end();
    }
  }

  /** The library is unpacked to the temporary folder when it is first wanted. */
  private static final class Native {
    static final boolean LOADED = load();

    private Native() {}

    private static boolean load() {
      try {
        new LibdeflateDecompressor().close();
        return true;
      } catch (LinkageError | IllegalCallerException unsupported) {
        return false;
      }
    }
  }
}
