package org.snapaltimetry.core.internal.delaydoppler;

import org.snapaltimetry.core.internal.burst.Pulses;
import org.snapaltimetry.core.internal.dsp.Rows;

/** The Doppler beams of one burst, one for each surface that it sees. Instances are reused. */
final class Beams {
  private Rows echoes = new Rows(0, 0);
  private double[] apparentRanges = new double[0];
  private double[] lookAngles = new double[0];
  private int firstSurface;
  private boolean lost;

  /** Makes room for the beams to surfaces {@code first} (inclusive) to {@code end} (exclusive). */
  void reset(int first, int end, boolean isLost) {
    firstSurface = first;
    lost = isLost;
    if (echoes.count() < end - first) {
      // A burst sees one surface more or fewer than its neighbours.
      int room = end - first + 1;
      echoes = new Rows(room, Pulses.SAMPLES);
      apparentRanges = new double[room];
      lookAngles = new double[room];
    }
  }

  /** Whether the burst was fill or empty, so that only its geometry may be used. */
  boolean isLost() {
    return lost;
  }

  Rows echoes() {
    return echoes;
  }

  int row(int surface) {
    return surface - firstSurface;
  }

  /** The range in metres at which the beam's centre shows in the burst's window. */
  double apparentRange(int surface) {
    return apparentRanges[row(surface)];
  }

  void setApparentRange(int surface, double range) {
    apparentRanges[row(surface)] = range;
  }

  /** From nadir, in radians, positive ahead. */
  double lookAngle(int surface) {
    return lookAngles[row(surface)];
  }

  void setLookAngle(int surface, double angle) {
    lookAngles[row(surface)] = angle;
  }
}
