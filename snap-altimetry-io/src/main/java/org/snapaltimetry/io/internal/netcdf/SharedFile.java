package org.snapaltimetry.io.internal.netcdf;

import java.io.EOFException;
import java.io.File;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.snapaltimetry.io.internal.files.Messages;
import org.snapaltimetry.io.internal.files.OpenInputs;

/**
 * A file that threads share. It uses no channel, which one interrupted thread would close for all,
 * and no memory mapping, of which the kernel allows only so many.
 */
final class SharedFile implements Bytes, AutoCloseable {
  private final RandomAccessFile file;
  private final Runnable afterClose;
  private long bytesRead;

  private SharedFile(RandomAccessFile file, Runnable afterClose) {
    this.file = file;
    this.afterClose = afterClose;
  }

  static SharedFile input(Path path) throws IOException {
    return new SharedFile(new RandomAccessFile(path.toFile(), "r"), OpenInputs.hold(path));
  }

  /** An empty temporary file. Where the system allows, it has no name, so a kill leaves nothing. */
  static SharedFile scratch() throws IOException {
    File path = Files.createTempFile("altimetry", ".chunks").toFile();
    RandomAccessFile file = new RandomAccessFile(path, "rw");
    return new SharedFile(file, path.delete() ? () -> {} : path::delete);
  }

  synchronized long size() throws IOException {
    return file.length();
  }

  synchronized long bytesRead() {
    return bytesRead;
  }

  @Override
  public synchronized void read(long position, byte[] into, int offset, int length)
      throws IOException {
    bytesRead += length;
    file.seek(position);
    try {
      file.readFully(into, offset, length);
    } catch (EOFException e) {
      throw new IOException("the file is truncated", e);
    }
  }

  synchronized void write(long position, byte[] bytes, int length) throws IOException {
    try {
      file.seek(position);
      file.write(bytes, 0, length);
    } catch (IOException e) {
      throw new IOException(
          "its large chunks need room in the temporary folder: " + Messages.reason(e), e);
    }
  }

  @Override
  public synchronized void close() {
    try {
      file.close();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } finally {
      afterClose.run();
    }
  }
}
