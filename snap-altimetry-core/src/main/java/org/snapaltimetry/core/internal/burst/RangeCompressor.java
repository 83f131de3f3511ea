package org.snapaltimetry.core.internal.burst;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.snapaltimetry.core.Calibration;
import org.snapaltimetry.core.Instrument;
import org.snapaltimetry.core.internal.dsp.BatchFft;
import org.snapaltimetry.core.internal.dsp.Matrices;
import org.snapaltimetry.core.internal.dsp.Ramp;
import org.snapaltimetry.core.internal.dsp.Rows;

/**
 * Turns deramped echoes into aligned range profiles: CAL2, a shift for each echo, zero-padding, the
 * FFT, and a mask on what the shift wrapped round. An echo is a Doppler beam or a single pulse. One
 * thread uses an instance at a time.
 */
public final class RangeCompressor {
  private static final int SAMPLES = Instrument.SAMPLES_PER_PULSE;
  private static final BatchFft FFT = new BatchFft(SAMPLES);
  private static final float[] SILENCE = new float[SAMPLES];

  private final int padding;

  /** A padded FFT is one plain FFT for each sub-gate offset: sample i is in part i % padding. */
  private final Rows[] parts;

  /** For each part, the factors on a pulse's samples that move its spectrum by that offset. */
  private final Rows offsets;

  private final int[] firstSample;
  private final int[] endSample;

  /** An echo that is wholly masked gets no column. This counts the columns before each echo. */
  private final int[] columnsBefore;

  private final float[][] addedRe;
  private final float[][] addedIm;
  private final Ramp shifts;
  private final Calibration[] calibrations;
  private final MaskedPower power;
  private int count;

  public RangeCompressor(int capacity, int padding) {
    this.padding = padding;
    int columns = Matrices.padded(capacity);
    parts = new Rows[padding];
    offsets = new Rows(padding, SAMPLES);
    for (int part = 0; part < padding; part++) {
      parts[part] = new Rows(SAMPLES, columns);
      double step = -2 * Math.PI * part / samples();
      Matrices.setPhases(offsets, part, 1, sample -> step * sample);
    }
    firstSample = new int[capacity];
    endSample = new int[capacity];
    columnsBefore = new int[capacity + 1];
    addedRe = new float[columns][];
    addedIm = new float[columns][];
    shifts = new Ramp(columns);
    calibrations = new Calibration[columns];
    power = new MaskedPower(parts);
  }

  public int samples() {
    return SAMPLES * padding;
  }

  /** How many echoes have been added. */
  public int count() {
    return count;
  }

  public void clear() {
    count = 0;
  }

  /**
   * Adds an echo, whose arrays must stay as they are until {@link #compress}.
   *
   * @param shift how many gates later the echo is to appear
   * @param gain the factor on its amplitude
   */
  public void add(float[] re, float[] im, Calibration calibration, double shift, double gain) {
    firstSample[count] = clamp(Math.ceil((shift - 0.5) * padding));
    endSample[count] = clamp(Math.ceil((shift + SAMPLES - 0.5) * padding));
    int column = columnsBefore[count];
    if (isSeen(count)) {
      addedRe[column] = re;
      addedIm[column] = im;
      calibrations[column] = calibration;
      // Half a window more brings zero beat frequency to the middle gate.
      shifts.set(column, gain / SAMPLES, 2 * Math.PI * (shift + SAMPLES / 2.0) / SAMPLES);
      column++;
    }
    count++;
    columnsBefore[count] = column;
  }

  private int clamp(double sample) {
    return Math.max(0, Math.min(samples(), (int) sample));
  }

  private boolean isSeen(int echo) {
    return firstSample[echo] < endSample[echo];
  }

  /** Compresses the echoes added, scaled so that a steady tone keeps its amplitude. */
  public void compress() {
    int used = columnsBefore[count];
    int columns = Matrices.padded(used);
    Rows echoes = parts[0];
    Arrays.fill(addedRe, used, columns, SILENCE);
    Arrays.fill(addedIm, used, columns, SILENCE);
    Matrices.transpose(addedRe, columns, SAMPLES, echoes.re);
    Matrices.transpose(addedIm, columns, SAMPLES, echoes.im);
    if (hasFilterShape(used)) {
      removeFilterShape(echoes, used);
    }
    shifts.apply(SAMPLES, columns, echoes);
    for (int part = 1; part < padding; part++) {
      for (int sample = 0; sample < SAMPLES; sample++) {
        parts[part].setRotated(
            sample, echoes, sample, offsets.re[part][sample], offsets.im[part][sample], columns);
      }
    }
    for (Rows part : parts) {
      FFT.forward(part, columns);
    }
  }

  /** Without CAL2, as for CryoSat-2 with no such file, half the transforms would change nothing. */
  private boolean hasFilterShape(int used) {
    for (int column = 0; column < used; column++) {
      if (calibrations[column].hasFilterShape()) {
        return true;
      }
    }
    return false;
  }

  /** CAL2 belongs to the receiver's own gates, so it comes before the shift. */
  private void removeFilterShape(Rows echoes, int used) {
    FFT.forward(echoes, Matrices.padded(used));
    int from = 0;
    for (int to = 1; to <= used; to++) {
      if (to == used || !calibrations[to].equals(calibrations[from])) {
        for (int bin = 0; bin < SAMPLES; bin++) {
          double factor = calibrations[from].gateAmplitude((bin + SAMPLES / 2) % SAMPLES) / SAMPLES;
          echoes.scale(bin, (float) factor, from, to);
        }
        from = to;
      }
    }
    FFT.backward(echoes, Matrices.padded(used));
  }

  /** The first sample of an echo that is not masked. */
  public int firstSample(int echo) {
    return firstSample[echo];
  }

  /** The sample after the last that is not masked. */
  public int endSample(int echo) {
    return endSample[echo];
  }

  /** The real part at a sample that is not masked. */
  public float re(int echo, int sample) {
    return parts[sample % padding].re[sample / padding][columnsBefore[echo]];
  }

  /** The imaginary part at a sample that is not masked. */
  public float im(int echo, int sample) {
    return parts[sample % padding].im[sample / padding][columnsBefore[echo]];
  }

  /** For each sample, the sum over the echoes not masked there of {@code values}. */
  public double[] sumUnmasked(IntToDoubleFunction values) {
    double[] sums = new double[samples() + 1];
    for (int echo = 0; echo < count; echo++) {
      if (isSeen(echo)) {
        double value = values.applyAsDouble(echo);
        sums[firstSample[echo]] += value;
        sums[endSample[echo]] -= value;
      }
    }
    for (int sample = 1; sample < samples(); sample++) {
      sums[sample] += sums[sample - 1];
    }
    return Arrays.copyOf(sums, samples());
  }

  /**
   * For each run of echoes and each sample, the weighted power of those not masked there.
   *
   * @param cuts the first echo of each run after the first, in order
   */
  public double[][] sumPower(double[] weights, int... cuts) {
    listColumns(weights);
    int[] ends = new int[cuts.length + 1];
    for (int run = 0; run < ends.length; run++) {
      ends[run] = columnsBefore[run < cuts.length ? cuts[run] : count];
    }
    return power.sums(ends);
  }

  private void listColumns(double[] weights) {
    power.clear();
    for (int echo = 0; echo < count; echo++) {
      if (isSeen(echo)) {
        power.addColumn((float) weights[echo], firstSample[echo], endSample[echo]);
      }
    }
  }
}
