package org.snapaltimetry.cli.internal;

import java.util.function.LongSupplier;

/** Progress and time left: a bar on a terminal, a line now and then in a log. */
final class ProgressBar {
  private static final int WIDTH = 30;
  private static final long BAR_MILLIS = 250;
  private static final long LOG_MILLIS = 15_000;

  private final Terminal terminal;
  private final String unit;
  private final LongSupplier clockMillis;
  private final long start;
  private long shown;

  ProgressBar(Terminal terminal, String unit) {
    this(terminal, unit, () -> System.nanoTime() / 1_000_000);
  }

  ProgressBar(Terminal terminal, String unit, LongSupplier clockMillis) {
    this.terminal = terminal;
    this.unit = unit;
    this.clockMillis = clockMillis;
    start = clockMillis.getAsLong();
    shown = start;
  }

  /** Work too short to wait for shows nothing. */
  synchronized void show(double done, int total) {
    long now = clockMillis.getAsLong();
    long interval = terminal.isInteractive() ? BAR_MILLIS : LOG_MILLIS;
    if (now - shown < interval || done <= 0 || done >= total) {
      return;
    }
    shown = now;
    double share = done / total;
    String text =
        Terminal.format("%3d%%  %d of %d %s, ", (int) (100 * share), (int) done, total, unit)
            + timeLeft(done, total);
    if (terminal.isInteractive()) {
      int filled = (int) (WIDTH * share);
      terminal.status("[" + "#".repeat(filled) + "-".repeat(WIDTH - filled) + "] " + text);
    } else {
      terminal.note(text);
    }
  }

  String timeLeft(double done, int total) {
    long seconds = Math.round((clockMillis.getAsLong() - start) / 1e3 * (total - done) / done);
    return Terminal.format("%d:%02d:%02d left", seconds / 3600, seconds / 60 % 60, seconds % 60);
  }
}
