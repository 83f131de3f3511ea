package org.snapaltimetry.reader.internal;

import java.awt.Rectangle;
import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.esa.snap.core.datamodel.Band;
import org.esa.snap.core.datamodel.ProductData;

/** Collects the tiles of some bands, in any order, in a file that vanishes when it is closed. */
final class BandSpool implements BandSamples, Closeable {
  /** A band's part of the file, and which of its samples have come. */
  private static final class Part {
    final long start;
    final int width;
    final Set<Rectangle> received = new HashSet<>();
    long missing;

    Part(long start, int width, int rows) {
      this.start = start;
      this.width = width;
      missing = (long) width * rows;
    }

    long position(int x, int y) {
      return Double.BYTES * (start + (long) y * width + x);
    }
  }

  private final Map<Band, Part> parts = new HashMap<>();
  private final FileChannel file;

  /** A spool for so many leading samples of each row of each band. */
  BandSpool(Map<Band, Integer> widths, Path folder) throws IOException {
    long size = 0;
    for (Map.Entry<Band, Integer> band : widths.entrySet()) {
      Part part = new Part(size, band.getValue(), band.getKey().getRasterHeight());
      parts.put(band.getKey(), part);
      size += part.missing;
    }
    file =
        FileChannel.open(
            Files.createTempFile(folder, ".altimetry", ".tiles"),
            StandardOpenOption.READ,
            StandardOpenOption.WRITE,
            StandardOpenOption.DELETE_ON_CLOSE);
  }

  /** Takes a tile. The tiles of a band do not overlap, though one may come twice. */
  void put(Band band, Rectangle tile, ProductData data) throws IOException {
    Part part = parts.get(band);
    if (part == null || tile.x >= part.width || !part.received.add(tile)) {
      return;
    }
    int width = Math.min(tile.width, part.width - tile.x);
    int rowsAtOnce = width == part.width ? tile.height : 1;
    ByteBuffer buffer = ByteBuffer.allocate(Double.BYTES * width * rowsAtOnce);
    for (int first = 0; first < tile.height; first += rowsAtOnce) {
      buffer.clear();
      for (int row = first; row < first + rowsAtOnce; row++) {
        for (int x = 0; x < width; x++) {
          buffer.putDouble(data.getElemDoubleAt(row * tile.width + x));
        }
      }
      buffer.flip();
      while (buffer.hasRemaining()) {
        file.write(buffer, part.position(tile.x, tile.y + first) + buffer.position());
      }
    }
    part.missing -= (long) width * tile.height;
  }

  boolean isComplete() {
    return parts.values().stream().allMatch(part -> part.missing == 0);
  }

  @Override
  public double[] raw(Band band, Rectangle area) throws IOException {
    Part part = parts.get(band);
    double[] samples = new double[area.width * area.height];
    int rowsAtOnce = area.width == part.width ? area.height : 1;
    ByteBuffer buffer = ByteBuffer.allocate(Double.BYTES * area.width * rowsAtOnce);
    for (int row = 0; row < area.height; row += rowsAtOnce) {
      buffer.clear();
      while (buffer.hasRemaining()) {
        if (file.read(buffer, part.position(area.x, area.y + row) + buffer.position()) < 0) {
          throw new EOFException("the temporary file is too short");
        }
      }
      buffer.flip().asDoubleBuffer().get(samples, row * area.width, area.width * rowsAtOnce);
    }
    return samples;
  }

  @Override
  public void close() throws IOException {
    file.close();
  }
}
