package org.snapaltimetry.core.internal.retrack;

import org.snapaltimetry.core.EchoLayout;

/**
 * How much each sample counts in a fit. Speckle alone would call for the inverse square of the
 * model. But real echoes also depart from any model, so a floor is added to the power first.
 *
 * @param level the echo's peak; infinite for equal weights
 * @param edge the first guess of the leading edge, in samples
 */
record Weighting(EchoLayout layout, double level, double edge) {
  /**
   * Of the peak. Ahead of the edge real echoes are off by about half a percent of the peak, and
   * speckle is a tenth of the power, so under this level the model's error is the larger.
   */
  static final double FLOOR = 0.05;

  /** A Delay-Doppler echo falls to half its peak within about this many gates. */
  private static final double PEAK_GATES = 10;

  static Weighting equal(EchoLayout layout) {
    return new Weighting(layout, Double.POSITIVE_INFINITY, 0);
  }

  boolean isEqual() {
    return Double.isInfinite(level);
  }

  /**
   * In the weak tail of a Delay-Doppler echo, land, calm patches and the receiver's filter move
   * whole runs of gates by far more than their speckle. So the tail counts no more than the peak.
   */
  double floor(int sample) {
    double behind = (sample - edge) / (PEAK_GATES * layout.zeroPadding());
    return level * (FLOOR + (layout.isPulseLimited() || behind < 0 ? 0 : Math.min(1, behind)));
  }
}
