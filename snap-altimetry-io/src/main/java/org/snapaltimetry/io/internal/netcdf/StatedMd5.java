package org.snapaltimetry.io.internal.netcdf;

import java.io.IOException;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;

/**
 * The checksum that a product's manifest gives for a whole file.
 *
 * @param fault what to say of a file that has another
 */
public record StatedMd5(String hex, String fault) {
  private static final int PIECE_BYTES = 1 << 16;

  boolean matches(Bytes file, long size) throws IOException {
    MessageDigest digest;
    try {
      digest = MessageDigest.getInstance("MD5");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException(e);
    }
    byte[] piece = new byte[PIECE_BYTES];
    for (long at = 0; at < size; at += PIECE_BYTES) {
      int length = (int) Math.min(PIECE_BYTES, size - at);
      file.read(at, piece, 0, length);
      digest.update(piece, 0, length);
    }
    return HexFormat.of().formatHex(digest.digest()).equalsIgnoreCase(hex);
  }
}
