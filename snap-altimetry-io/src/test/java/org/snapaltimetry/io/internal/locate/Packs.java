package org.snapaltimetry.io.internal.locate;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Files to be packed into an archive, in order. */
final class Packs {
  private final Map<String, byte[]> files = new LinkedHashMap<>();

  Packs add(String path, byte[] content) {
    files.put(path, content);
    return this;
  }

  Packs add(String path, String content) {
    return add(path, content.getBytes(StandardCharsets.UTF_8));
  }

  /** With names in the code page that Windows uses for them. */
  byte[] zip() throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes, Charset.forName("IBM437"))) {
      for (Map.Entry<String, byte[]> file : files.entrySet()) {
        zip.putNextEntry(new ZipEntry(file.getKey()));
        zip.write(file.getValue());
      }
    }
    return bytes.toByteArray();
  }

  /** With long names as GNU tar writes them, or as pax does. */
  byte[] tar(boolean pax) {
    ByteArrayOutputStream tar = new ByteArrayOutputStream();
    files.forEach(
        (path, content) -> {
          int length = path.getBytes(StandardCharsets.UTF_8).length;
          if (length > 100) {
            String extension = pax ? (length + 10) + " path=" + path + "\n" : path + "\0";
            append(tar, "long", pax ? 'x' : 'L', extension.getBytes(StandardCharsets.UTF_8));
          }
          append(tar, length > 100 ? "cut" : path, '0', content);
        });
    tar.writeBytes(new byte[1024]);
    return tar.toByteArray();
  }

  static byte[] gzip(byte[] content) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (OutputStream gzip = new GZIPOutputStream(bytes)) {
      gzip.write(content);
    }
    return bytes.toByteArray();
  }

  static byte[] tarHeader(String name, char type, long size) {
    ByteBuffer header = ByteBuffer.allocate(512);
    header.put(0, name.getBytes(StandardCharsets.UTF_8));
    header.put(124, String.format("%012o", size).getBytes(StandardCharsets.UTF_8));
    header.put(156, (byte) type).put(257, "ustar".getBytes(StandardCharsets.UTF_8));
    int sum = 8 * ' ';
    for (byte value : header.array()) {
      sum += value & 0xff;
    }
    return header.put(148, String.format("%06o", sum).getBytes(StandardCharsets.UTF_8)).array();
  }

  private static void append(ByteArrayOutputStream tar, String name, char type, byte[] content) {
    tar.writeBytes(tarHeader(name, type, content.length));
    tar.writeBytes(content);
    tar.writeBytes(new byte[Math.floorMod(-content.length, 512)]);
  }
}
