package org.snapaltimetry.io;

/** Hears how far a write has come. It may throw to cancel; nothing is then left on disk. */
@FunctionalInterface
public interface Progress {
  /** Ignores the news. */
  Progress NONE = (done, total) -> {};

  /** Called on the writing thread, with counts of records. */
  void advanced(int done, int total);
}
