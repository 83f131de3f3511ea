package org.snapaltimetry.core.internal.model;

import java.util.Optional;
import org.snapaltimetry.core.EchoLayout;
import org.snapaltimetry.core.Instrument;

/** What the models of a multilooked Delay-Doppler echo share: its mask and its speckle. */
abstract class SarModel implements EchoModel {
  /** Looks this many beams apart differ little enough in power to be counted together. */
  private static final int BEAMS_PER_GROUP = 3;

  /** The Gaussian of the same peak and area as sinc^2. */
  private static final double RESPONSE_VARIANCE = 1 / (2 * Math.PI);

  final StackShape stack;
  final WaveMotion motion;
  private final Instrument instrument;

  /** The variance of the elevation in square gates, for each square metre of wave height. */
  final double variancePerSwhSquared;

  SarModel(StackShape stack, Instrument instrument, WaveMotion motion) {
    this.stack = stack;
    this.motion = motion;
    this.instrument = instrument;
    variancePerSwhSquared = 1 / Math.pow(4 * instrument.gateSize(), 2);
  }

  final Blur blur(double swhSquared) {
    return Blur.of(motion, instrument, swhSquared);
  }

  @Override
  public final double noiseShare(int sample) {
    return stack.share(sample);
  }

  @Override
  public final double looks(int sample) {
    return stack.looks(sample);
  }

  /** Independent looks of unequal power: the sum of their squares over the square of their sum. */
  @Override
  public final double[] relativeVariance(double epoch, double swhSquared, double noise) {
    SarView view = stack.view();
    int padding = stack.layout().zeroPadding();
    int gates = stack.layout().gates() / padding;
    double blur = Math.max(0, blur(swhSquared).variance()) / RESPONSE_VARIANCE;
    double widening = Math.sqrt(Math.pow(stack.layout().widening(), 2) + blur);
    double elevation = Math.max(0, swhSquared) * variancePerSwhSquared;
    double[] sums = new double[gates];
    double[] squares = new double[gates];
    double[] decay = decay(gates, epoch, Math.exp(-view.across()));
    double[] powers = new double[gates];

    int first = stack.lowestBeam() + BEAMS_PER_GROUP / 2;
    for (int beam = first;
        beam - BEAMS_PER_GROUP / 2 <= stack.highestBeam();
        beam += BEAMS_PER_GROUP) {
      double smear = 2 * view.migration() * beam * widening;
      double g = 1 / Math.sqrt(RESPONSE_VARIANCE * (1 + smear * smear) + elevation);
      double offAxis = beam - view.pitch();
      double gain = Math.sqrt(g / (2 * Math.PI)) * Math.exp(-view.along() * offAxis * offAxis);
      setPowers(g, gain, epoch, noise, decay, powers);
      addGroup(beam, powers, sums, squares);
    }
    return variance(sums, squares);
  }

  private static double[] decay(int gates, double epoch, double perGate) {
    double[] decay = new double[gates];
    for (int gate = 0; gate < gates; gate++) {
      decay[gate] = gate <= epoch || gate == 0 ? 1 : decay[gate - 1] * perGate;
    }
    return decay;
  }

  /** For each sample, from the sums of its gate's powers and of their squares. */
  private double[] variance(double[] sums, double[] squares) {
    int padding = stack.layout().zeroPadding();
    Optional<EchoLayout.Focus> focus = stack.layout().focus();
    double[] variance = new double[stack.layout().gates()];
    for (int sample = 0; sample < variance.length; sample++) {
      int gate = Math.min(sums.length - 1, sample / padding);
      variance[sample] =
          squares[gate] > 0
              ? speckle(focus, squares[gate] / (sums[gate] * sums[gate] * stack.looksPerBeam()))
              : 1;
    }
    return variance;
  }

  private static void setPowers(
      double g, double gain, double epoch, double noise, double[] decay, double[] powers) {
    for (int gate = 0; gate < powers.length; gate++) {
      powers[gate] = gain * decay[gate] * BasisFunctions.roughly(g * (gate - epoch)) + noise;
    }
  }

  private void addGroup(int beam, double[] powers, double[] sums, double[] squares) {
    int padding = stack.layout().zeroPadding();
    double weight = stack.weight(beam);
    for (int gate = 0; gate < sums.length; gate++) {
      double beams =
          stack.overlap(gate * padding, beam - BEAMS_PER_GROUP / 2.0, beam + BEAMS_PER_GROUP / 2.0);
      if (beams > 0) {
        double power = weight * powers[gate];
        sums[gate] += beams * power;
        squares[gate] += beams * power * power;
      }
    }
  }

  /** A focused record has more or fewer looks than its stack, but one at the least. */
  private static double speckle(Optional<EchoLayout.Focus> focus, double ofStack) {
    return focus.isEmpty() ? ofStack : Math.min(1, focus.get().speckleRatio() * ofStack);
  }
}
