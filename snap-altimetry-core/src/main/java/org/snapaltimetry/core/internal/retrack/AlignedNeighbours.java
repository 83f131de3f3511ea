package org.snapaltimetry.core.internal.retrack;

import java.util.Arrays;
import org.snapaltimetry.core.Field;
import org.snapaltimetry.core.Table;

/**
 * SAMOSA+'s first guess. Echoes near each other are aligned in height and multiplied: a bright
 * target off nadir moves from echo to echo and fades from the product, while the surface stays.
 */
final class AlignedNeighbours {
  /**
   * Neighbours are no more than this far apart in time for each record between them, in seconds.
   */
  private static final double RECORD_SPACING = 0.06;

  /** Stands for a gate with no power, or outside the window, so that one echo cannot veto. */
  private static final double LEAST_POWER = 0.01;

  private AlignedNeighbours() {}

  /** The sample, among {@code from} to {@code to} (exclusive), at which the product peaks. */
  static int peak(Echo echo, int neighbours, int from, int to) {
    Table records = echo.records();
    double[] product = new double[echo.power().count()];
    Arrays.fill(product, 1);
    int last = Math.min(records.size() - 1, echo.record() + neighbours);
    for (int other = Math.max(0, echo.record() - neighbours); other <= last; other++) {
      double apart = Math.abs(records.get(Field.TIME, other) - echo.get(Field.TIME));
      double higher = windowHeight(records, other) - windowHeight(records, echo.record());
      if (other == echo.record()
          || (apart <= neighbours * RECORD_SPACING && Double.isFinite(higher))) {
        int shift = (int) Math.rint(higher / echo.instrument().gateSize() * echo.padding());
        multiply(product, records.vectors(Field.WAVEFORM)[other], shift, from, to);
      }
    }
    return new Samples(product).peakIn(from, to);
  }

  private static void multiply(double[] product, float[] waveform, int shift, int from, int to) {
    float peak = 0;
    for (float sample : waveform) {
      peak = sample > peak ? sample : peak;
    }
    double most = 0;
    for (int sample = from; sample < to; sample++) {
      long there = (long) sample + shift;
      double power = there >= 0 && there < waveform.length ? waveform[(int) there] / peak : 0;
      product[sample] *= power > LEAST_POWER ? power : LEAST_POWER;
      most = product[sample] > most ? product[sample] : most;
    }
    for (int sample = from; sample < to; sample++) {
      product[sample] /= most;
    }
  }

  private static double windowHeight(Table records, int record) {
    return records.get(Field.ALTITUDE, record) - records.get(Field.TRACKER_RANGE, record);
  }
}
