package org.snapaltimetry.io.internal.output;

import java.nio.file.Path;
import org.snapaltimetry.io.internal.common.AtomicOutput;

/** A place that a {@link Door} has admitted, for one kind of output. */
public final class Output {
  private final Door door;
  private final Path path;
  private final OutputKind kind;

  Output(Door door, Path path, OutputKind kind) {
    this.door = door;
    this.path = path;
    this.kind = kind;
  }

  /** As the user gave it. */
  public Path path() {
    return path;
  }

  public OutputKind kind() {
    return kind;
  }

  /**
   * Has a hidden draft filled, and puts it in place. After any failure the draft is gone, and an
   * older output is as it was.
   */
  public void write(AtomicOutput.Content content) {
    door.write(path, kind, content);
  }
}
