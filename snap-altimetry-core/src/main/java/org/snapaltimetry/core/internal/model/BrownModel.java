package org.snapaltimetry.core.internal.model;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.snapaltimetry.core.EchoLayout;
import org.snapaltimetry.core.Instrument;
import org.snapaltimetry.core.internal.dsp.Fft;
import org.snapaltimetry.core.internal.geometry.Footprint;

/**
 * The Brown model of a pulse-limited echo. Its shape parameter is the mispointing loss mu = 8 ln2
 * (off-nadir angle / beam width)^2, which noise can make negative.
 *
 * <p>The level surface's response exp(-mu - d k) I0(2 sqrt(d mu k)) is a sum of exponentials at
 * each order of I0. It is cut at the end of the range window and convolved in the frequency domain,
 * over the window's own period, so that the sidelobes wrap round as they do in the instrument.
 */
public final class BrownModel implements EchoModel {
  private static final int GATES = Instrument.SAMPLES_PER_PULSE;
  private static final double WINDOW_END = GATES - 0.5;
  private static final double SLOWEST_DECAY = 1e-6;

  private final int padding;
  private final double decay;
  private final double ellipticity;
  private final int besselOrder;
  private final double[] response;
  private final double variancePerSwhSquared;
  private final PulseSpeckle speckle;

  /** The value with the epoch derivative as its imaginary part, and likewise the other two. */
  private final double[] first;

  private final double[] second;

  /**
   * A record's model.
   *
   * @param response the range response's transfer function at each multiple of 1/128 cycle a gate
   */
  public BrownModel(
      EchoLayout layout, Footprint footprint, double looks, int besselOrder, double[] response) {
    padding = layout.zeroPadding();
    decay =
        footprint.antennaDecayCircular() * Math.pow(footprint.gateRadius() / footprint.range(), 2);
    ellipticity =
        decay
            * (footprint.antennaDecayAlong() / footprint.antennaDecayCircular() - 1)
            / Math.sqrt(2);
    this.besselOrder = besselOrder;
    this.response = response;
    variancePerSwhSquared = 1 / Math.pow(4 * footprint.instrument().gateSize(), 2);
    speckle = new PulseSpeckle(layout, footprint, looks);
    first = new double[2 * GATES * padding];
    second = new double[2 * GATES * padding];
  }

  /** The transfer function of the true response, sinc^2. */
  public static double[] sincResponse() {
    return IntStream.range(0, GATES).mapToDouble(bin -> 1 - (double) bin / GATES).toArray();
  }

  /** The transfer function of a Gaussian of unit area, whose deviation is in gates. */
  public static double[] gaussianResponse(double deviation) {
    // Up to where it has fallen to 1e-9.
    int bins = (int) (1.025 * GATES / deviation);
    return IntStream.range(0, bins)
        .mapToDouble(bin -> Math.exp(-2 * Math.pow(Math.PI * deviation * bin / GATES, 2)))
        .toArray();
  }

  @Override
  public void evaluate(double epoch, double swhSquared, double mu, Curve curve) {
    Arrays.fill(first, 0);
    Arrays.fill(second, 0);
    double variance = swhSquared * variancePerSwhSquared;
    double loss = Math.exp(-mu) / GATES;
    if (besselOrder == 2) {
      addTerm(2 * loss, mu, -decay / 2, epoch, variance);
      addTerm(-loss, mu, 0, epoch, variance);
    } else {
      addTerm(loss, mu, -decay * besselOrder, epoch, variance);
    }
    Fft.backward(first);
    Fft.backward(second);
    for (int sample = curve.from; sample < curve.to; sample++) {
      curve.value[sample] = first[2 * sample];
      curve.byEpoch[sample] = first[2 * sample + 1];
      curve.bySwhSquared[sample] = second[2 * sample] * variancePerSwhSquared;
      curve.byShape[sample] = second[2 * sample + 1] - first[2 * sample];
    }
  }

  /** An elliptical beam adds a factor I0(e k), which to second order is cosh(e k / root 2). */
  private void addTerm(double weight, double mu, double decayByMu, double epoch, double variance) {
    double circular = decay + mu * decayByMu;
    if (ellipticity == 0) {
      addExponential(weight, circular, decayByMu, epoch, variance);
    } else {
      addExponential(weight / 2, circular + ellipticity, decayByMu, epoch, variance);
      addExponential(weight / 2, circular - ellipticity, decayByMu, epoch, variance);
    }
  }

  /** Adds the spectrum of weight exp(-exact k), whose decay changes with mu at a given rate. */
  private void addExponential(
      double weight, double exact, double decayByMu, double epoch, double variance) {
    double d = Math.abs(exact) < SLOWEST_DECAY ? SLOWEST_DECAY : exact;
    double length = WINDOW_END - epoch;
    double atEnd = Math.exp(d * (d * variance / 2 - length));
    Phasor edge = new Phasor(-2 * Math.PI * epoch / GATES);
    Phasor end = new Phasor(-2 * Math.PI * WINDOW_END / GATES);
    for (int bin = 0; bin < response.length; bin++) {
      double omega = 2 * Math.PI * bin / GATES;
      double rate = -omega * omega / 2;
      // Linear below zero wave height, so that noise is not folded back on a calm sea.
      double gaussian = variance > 0 ? Math.exp(rate * variance) : 1;
      double blur = variance > 0 ? gaussian : 1 + rate * variance;
      double norm = 1 / (d * d + omega * omega);
      double poleRe = d * norm;
      double poleIm = -omega * norm;
      double scale = weight * response[bin] * (bin == 0 ? 0.5 : 1);
      double edgeRe = scale * (edge.re * poleRe - edge.im * poleIm);
      double edgeIm = scale * (edge.re * poleIm + edge.im * poleRe);
      double endRe = scale * atEnd * (end.re * poleRe - end.im * poleIm);
      double endIm = scale * atEnd * (end.re * poleIm + end.im * poleRe);
      double re = blur * edgeRe - endRe;
      double im = blur * edgeIm - endIm;
      addPair(
          first,
          bin,
          re,
          im,
          blur * omega * edgeIm - d * endRe,
          -blur * omega * edgeRe - d * endIm);
      double lever = length - d * variance;
      addPair(
          second,
          bin,
          rate * gaussian * edgeRe - d * d / 2 * endRe,
          rate * gaussian * edgeIm - d * d / 2 * endIm,
          decayByMu * (lever * endRe - (re * poleRe - im * poleIm)),
          decayByMu * (lever * endIm - (re * poleIm + im * poleRe)));
      edge.turn();
      end.turn();
    }
  }

  /** Adds one frequency, and its mirror, of two real signals a and b packed as a + jb. */
  private static void addPair(
      double[] packed, int bin, double aRe, double aIm, double bRe, double bIm) {
    int size = packed.length / 2;
    int at = 2 * (bin % size);
    int mirror = 2 * Math.floorMod(-bin, size);
    packed[at] += aRe - bIm;
    packed[at + 1] += aIm + bRe;
    packed[mirror] += aRe + bIm;
    packed[mirror + 1] += bRe - aIm;
  }

  /** exp(j n step) for n = 0, 1, 2 and so on. */
  private static final class Phasor {
    private final double cos;
    private final double sin;
    private double re = 1;
    private double im;

    Phasor(double step) {
      cos = Math.cos(step);
      sin = Math.sin(step);
    }

    void turn() {
      double turned = re * cos - im * sin;
      im = re * sin + im * cos;
      re = turned;
    }
  }

  @Override
  public double noiseShare(int sample) {
    return 1;
  }

  @Override
  public double looks(int sample) {
    return speckle.looks();
  }

  @Override
  public double[] relativeVariance(double epoch, double swhSquared, double noise) {
    return speckle.relativeVariance(epoch, Math.max(0, swhSquared) * variancePerSwhSquared, noise);
  }
}
