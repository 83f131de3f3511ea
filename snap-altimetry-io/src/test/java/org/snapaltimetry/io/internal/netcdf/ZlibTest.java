package org.snapaltimetry.io.internal.netcdf;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;
import static org.junit.Assume.assumeTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.Random;
import java.util.zip.Deflater;
import org.junit.Before;
import org.junit.Test;

/** Both inflaters, on streams that Java's deflater made. */
public class ZlibTest {
  private final Random random = new Random(1);

  @Before
  public void needsASystemThatLibdeflateIsBuiltFor() {
    String system = System.getProperty("os.name") + " " + System.getProperty("os.arch");
    assumeTrue(system, system.matches("(Linux|Mac OS X) (amd64|x86_64|aarch64)|Windows.* amd64"));
  }

  @Test
  public void bothGiveBackWhatWasDeflatedAtEveryLevel() throws IOException {
    for (int level = 0; level <= 9; level++) {
      byte[] content = content(1 + random.nextInt(200_000));
      byte[] stream = deflated(content, level);
      byte[] whole = new byte[content.length];
      assertTrue(Zlib.tryWhole(Arrays.copyOf(stream, stream.length + 9), stream.length, whole));
      assertArrayEquals(content, whole);
      assertArrayEquals(content, streamed(stream, content.length));
    }
  }

  @Test
  public void aStreamOfAnotherLengthIsNotTakenForTheArray() {
    byte[] stream = deflated(content(1000), 6);
    assertFalse(Zlib.tryWhole(stream, stream.length, new byte[999]));
    assertFalse(Zlib.tryWhole(stream, stream.length, new byte[1001]));
    assertFalse(Zlib.tryWhole(stream, stream.length - 1, new byte[1000]));
  }

  @Test
  public void neitherAcceptsAStreamWithAChangedByte() {
    byte[] content = content(5000);
    byte[] stream = deflated(content, 6);
    for (int trial = 0; trial < 300; trial++) {
      byte[] damaged = stream.clone();
      // The lowest bit, as the others of the last coded byte may be padding.
      damaged[2 + random.nextInt(stream.length - 2)] ^= 1;
      assertFalse(Zlib.tryWhole(damaged, damaged.length, new byte[content.length]));
      assertThrows(IOException.class, () -> streamed(damaged, content.length));
    }
  }

  private byte[] content(int length) {
    byte[] bytes = new byte[length];
    for (int i = 0; i < length; i++) {
      bytes[i] = (byte) (20 * random.nextGaussian());
    }
    return bytes;
  }

  private static byte[] deflated(byte[] content, int level) {
    Deflater deflater = new Deflater(level);
    deflater.setInput(content);
    deflater.finish();
    byte[] stream = new byte[2 * content.length + 64];
    int length = deflater.deflate(stream);
    deflater.end();
    return Arrays.copyOf(stream, length);
  }

  private static byte[] streamed(byte[] stream, int limit) throws IOException {
    ByteArrayOutputStream all = new ByteArrayOutputStream();
    Zlib.inflate(
        Bytes.of(stream),
        0,
        stream.length,
        limit,
        (at, piece, length) -> all.write(piece, 0, length));
    return all.toByteArray();
  }
}
