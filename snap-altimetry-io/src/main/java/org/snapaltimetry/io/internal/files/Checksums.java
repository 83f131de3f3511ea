package org.snapaltimetry.io.internal.files;

import java.io.IOException;
import java.io.OutputStream;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import org.snapaltimetry.core.AltimetryException;

/** Checksums of files. Products store them, so how they are made must never change. */
public final class Checksums {
  private static final long LARGE = 16 << 20;
  private static final int BLOCKS = 1024;
  private static final int BLOCK_BYTES = 4096;

  private Checksums() {}

  public static String whole(Path file) {
    requireOrdinary(file);
    MessageDigest digest = sha256();
    try (OutputStream sink = new DigestOutputStream(OutputStream.nullOutputStream(), digest)) {
      Files.copy(file, sink);
    } catch (IOException e) {
      throw new AltimetryException(file + ": " + Messages.reason(e), e);
    }
    return "sha256:" + HexFormat.of().formatHex(digest.digest());
  }

  /**
   * Of a large file, only its size and evenly spaced blocks count, the first and last among them.
   */
  public static String sampled(Path file) {
    requireOrdinary(file);
    MessageDigest digest = sha256();
    try (RandomAccessFile in = new RandomAccessFile(file.toFile(), "r")) {
      long size = in.length();
      if (size <= LARGE) {
        return whole(file);
      }
      digest.update(ByteBuffer.allocate(Long.BYTES).putLong(size).array());
      byte[] block = new byte[BLOCK_BYTES];
      for (int i = 0; i < BLOCKS; i++) {
        in.seek((size - BLOCK_BYTES) * i / (BLOCKS - 1));
        in.readFully(block);
        digest.update(block);
      }
    } catch (IOException e) {
      throw new AltimetryException(file + ": " + Messages.reason(e), e);
    }
    return "sampled-sha256:" + HexFormat.of().formatHex(digest.digest());
  }

  public static MessageDigest sha256() {
    try {
      return MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every Java has SHA-256", e);
    }
  }

  private static void requireOrdinary(Path file) {
    if (!Files.isRegularFile(file)) {
      throw new AltimetryException(
          file + (Files.exists(file) ? ": not an ordinary file" : ": no such file"));
    }
  }
}
