package org.snapaltimetry.core.internal.surface;

/** Pulse peakiness: a waveform's highest power over its mean power. */
public final class Peakiness {
  /** CPOM's limit for a lead. The real open seas of both missions stay under 17. */
  public static final double SPECULAR = 18;

  private Peakiness() {}

  /** Zero-padding only adds samples between the gates, so leaving those out undoes it. */
  public static double of(float[] waveform, int padding) {
    double peak = 0;
    double sum = 0;
    int gates = 0;
    for (int sample = 0; sample < waveform.length; sample += padding) {
      peak = Math.max(peak, waveform[sample]);
      sum += waveform[sample];
      gates++;
    }
    return peak * gates / sum;
  }
}
