package org.snapaltimetry.io.internal.common;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import org.snapaltimetry.io.internal.output.Door;
import org.snapaltimetry.io.internal.output.Draft;

/** The way to the {@link Door} for a writer that knows only a path. */
public final class AtomicOutput {
  /** Fills an empty file. */
  @FunctionalInterface
  public interface Content {
    void writeTo(Path file) throws IOException;
  }

  private AtomicOutput() {}

  /**
   * Writes a file whole or not at all, in place of nothing but our earlier output of its kind. A
   * draft is just filled, since the door that made it does all that.
   */
  public static void write(Path target, Content content) {
    if (!Draft.isOne(target)) {
      new Door(List.of(), false).write(target, content);
      return;
    }
    try {
      content.writeTo(target);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
