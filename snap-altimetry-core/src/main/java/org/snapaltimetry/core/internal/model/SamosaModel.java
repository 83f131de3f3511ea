package org.snapaltimetry.core.internal.model;

import java.util.Arrays;
import org.snapaltimetry.core.Instrument;
import org.snapaltimetry.core.internal.dsp.Vectors;

/**
 * The SAMOSA model, with Gaussian point target responses. Its shape parameter is the logarithm of
 * nu, the inverse of the mean square slope.
 *
 * <p>With B(n) = g^(n + 1/2) A(n, g k) and q the elevation's variance in gates, a look is
 *
 * <pre>gain(k) [B0 + t q B1 - (skewness / 6) q^(3/2) (B3 + t (3 B2 + q B4))]</pre>
 *
 * where t is the gain's decay in range. Since dB(n)/dk = -B(n+1) and dB(n)/dq = B(n+2)/2, the sums
 * of B over the looks give the derivatives too. A response's variance adds to q, so widths that
 * follow the wave height enter them in the same way.
 */
public final class SamosaModel extends SarModel {
  private static final int PLAIN_ORDERS = 4;

  /** A smooth surface dims the looks off nadir. By exp(-23), or 1e-10, they no longer count. */
  private static final double FADED = 23;

  /** Below this argument cosh(z) and tanh(z) / z are 1 to within 1e-10. */
  private static final double NO_TILT = 1e-5;

  /**
   * The model's choices.
   *
   * @param scale the factor C from the published M(k) to Pu
   * @param firstOrder whether the first-order term is kept (SAMOSA-2) or not (SAMOSA-3)
   */
  public record Form(
      ResponseWidths widths,
      double scale,
      double skewness,
      boolean firstOrder,
      boolean exactBasis) {

    /** The wave height squared, in square metres, at which the nadir look would have no width. */
    public double collapse(Instrument instrument) {
      return -Math.pow(4 * instrument.gateSize() * widths.at(0).value().range(), 2);
    }
  }

  private final Form form;
  private final SarView view;

  /**
   * For each beam from the widest astern that is in use, its weight in each sample, antenna gain
   * included.
   */
  private final double[][] beams = new double[2 * StackShape.WIDEST_BEAM + 1][];

  private final int orders;

  /** For each order and sample: the sum of B. */
  private final double[][] sums;

  /** The sums of B0 and B1, each times its look's squared angle. */
  private final double[][] angled;

  /** The sums of B, each times the rate at which its look's response widens. */
  private final double[][] widenings;

  /** One look's A, for each order and sample. */
  private final double[][] basis;

  /** A record's model on a frozen sea. */
  public SamosaModel(StackShape stack, Instrument instrument, Form form) {
    this(stack, instrument, form, WaveMotion.FROZEN);
  }

  public SamosaModel(StackShape stack, Instrument instrument, Form form, WaveMotion motion) {
    super(stack, instrument, motion);
    this.form = form;
    view = stack.view();
    orders = form.skewness == 0 ? PLAIN_ORDERS : BasisFunctions.ORDERS;
    int samples = stack.layout().gates();
    sums = Vectors.matrix(orders, samples);
    angled = Vectors.matrix(2, samples);
    widenings = Vectors.matrix(orders, samples);
    basis = Vectors.matrix(orders, samples);
    weighBeams();
  }

  private void weighBeams() {
    int samples = stack.layout().gates();
    double[] totals = new double[samples];
    for (int beam = stack.lowestBeam(); beam <= stack.highestBeam(); beam++) {
      double weight = stack.weight(beam);
      double gain = Math.exp(-view.along() * Math.pow(beam - view.pitch(), 2));
      // On a level surface the looks ahead and astern have one shape.
      int index = StackShape.WIDEST_BEAM + (view.specular() == 0 ? Math.abs(beam) : beam);
      if (beams[index] == null) {
        beams[index] = new double[samples];
      }
      addOverlaps(beam, weight, gain, beams[index], totals);
    }
    for (int sample = 0; sample < samples; sample++) {
      totals[sample] = totals[sample] > 0 ? stack.share(sample) / totals[sample] : 0;
    }
    for (double[] beam : beams) {
      if (beam != null) {
        Vectors.multiply(beam, totals, 0, samples);
      }
    }
  }

  private void addOverlaps(int beam, double weight, double gain, double[] own, double[] totals) {
    for (int sample = 0; sample < own.length; sample++) {
      double part = weight * stack.overlap(sample, beam - 0.5, beam + 0.5);
      totals[sample] += part;
      own[sample] += part * gain;
    }
  }

  @Override
  public void evaluate(double epoch, double swhSquared, double logNu, Curve curve) {
    double nu = Math.exp(logNu);
    double q = swhSquared * variancePerSwhSquared;
    for (int n = 0; n < orders; n++) {
      Arrays.fill(sums[n], 0);
      Arrays.fill(widenings[n], 0);
      Arrays.fill(angled[n % 2], 0);
    }
    ResponseWidths.Point widths = form.widths.at(swhSquared).blurred(blur(swhSquared));
    int nearest = Math.max(0, Math.max(stack.lowestBeam(), -stack.highestBeam()));
    for (int index = 0; index < beams.length; index++) {
      int beam = index - StackShape.WIDEST_BEAM;
      double fading = nu * (beam * beam - nearest * nearest) * view.beamAngle() * view.beamAngle();
      if (beams[index] != null && fading < FADED) {
        addBeam(beam, widths, epoch, q, nu, curve);
      }
    }
    for (int sample = curve.from; sample < curve.to; sample++) {
      combine(sample, (double) sample / stack.layout().zeroPadding() - epoch, q, nu, curve);
    }
  }

  private void addBeam(
      int beam, ResponseWidths.Point widths, double epoch, double q, double nu, Curve curve) {
    double[] weights = beams[StackShape.WIDEST_BEAM + beam];
    double gatesPerBeam = 2 * view.migration() * (beam - view.specular());
    double range = widths.value().range();
    double smear = gatesPerBeam * widths.value().azimuth();
    double g = 1 / Math.sqrt(range * range + smear * smear + q);
    // Half the derivative of the response's variance by the wave height's square.
    double widening =
        range * widths.bySwhSquared().range()
            + smear * gatesPerBeam * widths.bySwhSquared().azimuth();
    double angleSquared = Math.pow(beam * view.beamAngle(), 2);
    double scale = Math.sqrt(g) * Math.exp(-nu * angleSquared);
    double step = 1.0 / stack.layout().zeroPadding();
    int from =
        (int) Math.max(curve.from, Math.floor((epoch + BasisFunctions.LOWEST / g) / step) + 1);
    int to = curve.to;
    while (to > from && weights[to - 1] == 0) {
      to--;
    }
    BasisFunctions.along(-g * epoch, g * step, from, to, form.exactBasis, basis);
    for (int n = 0; n < orders; n++) {
      // The gradient by nu needs the two lowest orders, and that by the widths all the others.
      double second = n < 2 ? angleSquared : widening;
      double[] other = n < 2 ? angled[n] : widenings[n];
      Vectors.multiply(basis[n], weights, from, to);
      Vectors.addScaled(sums[n], scale, basis[n], from, to);
      if (second != 0) {
        Vectors.addScaled(other, scale * second, basis[n], from, to);
      }
      scale *= g;
    }
  }

  /**
   * Applies the across-track gain of sample i, k gates beyond the epoch, to the sums over the
   * looks.
   */
  private void combine(int i, double k, double q, double nu, Curve curve) {
    double ringSquared = view.ringAngle() * view.ringAngle();
    double delay = Math.max(k, 0);
    double tilt = 2 * view.across() * view.roll();
    double z = tilt * Math.sqrt(delay);
    double gain = Math.exp(-view.rollLoss() - (view.across() + nu * ringSquared) * delay);
    double decay = view.across() + nu * ringSquared - tilt * tilt / 2;
    if (Math.abs(z) > NO_TILT) {
      // Math's cosh and tanh are native calls, which took as long as the sums over the looks.
      double growth = Math.exp(z);
      double cosh = (growth + 1 / growth) / 2;
      gain *= cosh;
      decay += tilt * tilt / 2 * (1 - (growth - cosh) / (cosh * z));
    }
    double t = form.firstOrder ? decay : 0;
    double[][] b = sums;
    double value = b[0][i] + t * q * b[1][i];
    double byK = -b[1][i] - t * q * b[2][i];
    double byQ = (b[2][i] + t * q * b[3][i]) / 2 + t * b[1][i];
    double[][] w = widenings;
    double byWidths = w[2][i] + t * q * w[3][i];
    if (form.skewness != 0 && q > 0) {
      double skew = form.skewness / 6 * q * Math.sqrt(q);
      double term = b[3][i] + t * (3 * b[2][i] + q * b[4][i]);
      value -= skew * term;
      byK += skew * (b[4][i] + t * (3 * b[3][i] + q * b[5][i]));
      byQ -=
          skew * (1.5 * term / q + (b[5][i] + t * (3 * b[4][i] + q * b[6][i])) / 2 + t * b[4][i]);
      byWidths -= skew * (w[5][i] + t * (3 * w[4][i] + q * w[6][i]));
    }
    double byNu =
        -ringSquared * delay * value
            - (angled[0][i] + t * q * angled[1][i])
            + (form.firstOrder ? ringSquared * q * b[1][i] : 0);
    gain *= form.scale;
    curve.value[i] = gain * value;
    curve.byEpoch[i] = gain * ((k > 0 ? decay * value : 0) - byK);
    curve.bySwhSquared[i] = gain * byQ * variancePerSwhSquared + gain * byWidths;
    curve.byShape[i] = gain * byNu * nu;
  }
}
