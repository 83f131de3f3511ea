package org.snapaltimetry.io.internal.grid;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.snapaltimetry.core.AltimetryException;

/**
 * NOAA's GTX: the south-west node and the steps in degrees, the numbers of rows and columns, then
 * floats from the south, all big-endian.
 */
final class GtxFile implements GridFile {
  private static final int HEADER_BYTES = 40;
  private static final float FILL = -88.8888f;

  /** In metres. PROJ, too, takes a larger value for fill. */
  private static final float MOST = 1000;

  /** A second of arc around the Earth is fewer. */
  private static final int MOST_NODES = 1 << 21;

  /** So many bytes after the values are padding, however small the grid. */
  private static final int FEW_BYTES = 8;

  private final RandomAccessFile file;
  private final Grid grid;

  GtxFile(Path path) throws IOException {
    file = new RandomAccessFile(path.toFile(), "r");
    try {
      grid = readHeader();
    } catch (IOException | RuntimeException e) {
      file.close();
      throw e;
    }
  }

  private Grid readHeader() throws IOException {
    ByteBuffer header = ByteBuffer.allocate(HEADER_BYTES);
    file.readFully(header.array(), 0, (int) Math.min(HEADER_BYTES, file.length()));
    int rows = header.getInt(32);
    int columns = header.getInt(36);
    if (Math.min(rows, columns) < 1
        || Math.max(rows, columns) > MOST_NODES
        || !(Math.abs(header.getDouble(0)) <= 95 && header.getDouble(16) > 0)) {
      throw new AltimetryException("neither a netCDF nor a GTX grid");
    }
    long needed = HEADER_BYTES + (long) Float.BYTES * rows * columns;
    long surplus = file.length() - needed;
    // Whole rows or columns too many tell of a wrong count, or of doubles.
    boolean miscounted =
        surplus > FEW_BYTES
            && (surplus % ((long) Float.BYTES * rows) == 0
                || surplus % ((long) Float.BYTES * columns) == 0);
    if (surplus < 0 || miscounted) {
      throw new AltimetryException(
          "as a GTX grid it should have " + needed + " bytes, and it has " + file.length());
    }
    return new Grid(
        GridAxis.latitudes(steps(header.getDouble(0), header.getDouble(16), rows), columns),
        GridAxis.longitudes(steps(header.getDouble(8), header.getDouble(24), columns), 1),
        this::read);
  }

  private static double[] steps(double first, double step, int count) {
    return IntStream.range(0, count).mapToDouble(i -> first + i * step).toArray();
  }

  private double[] read(long[] offsets) {
    double[] values = new double[offsets.length];
    ByteBuffer bytes = ByteBuffer.allocate(Float.BYTES);
    try {
      for (int i = 0; i < offsets.length; i++) {
        file.seek(HEADER_BYTES + Float.BYTES * offsets[i]);
        file.readFully(bytes.array());
        float value = bytes.getFloat(0);
        values[i] = value == FILL || Math.abs(value) > MOST ? Double.NaN : value;
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return values;
  }

  @Override
  public Grid grid() {
    return grid;
  }

  @Override
  public void close() {
    try {
      file.close();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
