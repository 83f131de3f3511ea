package org.snapaltimetry.io.internal.files;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** The files being read in this process, which no output may replace. */
public final class OpenInputs {
  private static final Map<Object, Path> HELD = new ConcurrentHashMap<>();

  private OpenInputs() {}

  /** Protects a file until the returned action is run. */
  public static Runnable hold(Path file) {
    Object key = new Object();
    HELD.put(key, file.toAbsolutePath());
    return () -> HELD.remove(key);
  }

  public static List<Path> all() {
    return List.copyOf(HELD.values());
  }
}
