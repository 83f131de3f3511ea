package org.snapaltimetry.core.internal.simulate;

import java.util.Arrays;
import org.snapaltimetry.core.Instrument;
import org.snapaltimetry.core.internal.dsp.BatchFft;
import org.snapaltimetry.core.internal.dsp.Rows;

/**
 * Sums the echoes of point scatterers into one burst. A scatterer at g gates from the middle of the
 * window and u Doppler beams gives, at sample n and pulse p counted from the middle,
 *
 * <pre>a exp(j 2 pi [g n / 128 + u p (1 + n chirp) / 64])</pre>
 *
 * whose last term is its range walk. Rather than add 8192 samples for each, it spreads each on a
 * grid of g and u with a Kaiser-Bessel kernel and transforms the grid, which agrees to 1e-3.
 */
final class ToneSum {
  /** The widest Doppler that can be added, in beams. */
  static final int WIDEST_DOPPLER = 54;

  private static final int SAMPLES = Instrument.SAMPLES_PER_PULSE;
  private static final int PULSES = Instrument.PULSES_PER_BURST;
  private static final int RANGE_CELLS = 2 * SAMPLES;
  private static final int DOPPLER_CELLS = 224;
  private static final int TAPS = 4;
  private static final int PHASES = 2048;

  /** The kernel's shape that suits four taps on a grid twice as fine as needed. */
  private static final double BETA = 9;

  private static final float[] KERNEL = tabulateKernel();
  private static final BatchFft FFT = new BatchFft(RANGE_CELLS);

  private final Rows grid = new Rows(RANGE_CELLS, DOPPLER_CELLS);
  private final Rows byDoppler = new Rows(DOPPLER_CELLS, SAMPLES);

  /** For each pulse and sample: the phase step between Doppler cells, and the final factor. */
  private final Rows steps = new Rows(PULSES, SAMPLES);

  private final Rows finish = new Rows(PULSES, SAMPLES);

  /** With the frequency's change from one sample to the next, relative to the carrier. */
  ToneSum(double chirp) {
    for (int pulse = 0; pulse < PULSES; pulse++) {
      for (int sample = 0; sample < SAMPLES; sample++) {
        int n = sample - SAMPLES / 2;
        double cycles = (pulse - (PULSES - 1) / 2.0) * (1 + n * chirp) / (2 * PULSES);
        double scale = 1 / (transform(cycles) * transform((double) n / RANGE_CELLS));
        steps.re[pulse][sample] = (float) Math.cos(2 * Math.PI * cycles);
        steps.im[pulse][sample] = (float) Math.sin(2 * Math.PI * cycles);
        finish.re[pulse][sample] = (float) (scale * Math.cos(Math.PI * cycles * DOPPLER_CELLS));
        finish.im[pulse][sample] = (float) (-scale * Math.sin(Math.PI * cycles * DOPPLER_CELLS));
      }
    }
  }

  private static float[] tabulateKernel() {
    float[] table = new float[PHASES * TAPS];
    for (int phase = 0; phase < PHASES; phase++) {
      for (int tap = 0; tap < TAPS; tap++) {
        double x = (tap - 1 - (phase + 0.5) / PHASES) * 2 / TAPS;
        double quarterSquare = BETA * BETA * (1 - x * x) / 4;
        double term = 1;
        double bessel = 1;
        for (int k = 1; k < 30; k++) {
          term *= quarterSquare / (k * k);
          bessel += term;
        }
        table[phase * TAPS + tap] = (float) (bessel / Math.sinh(BETA));
      }
    }
    return table;
  }

  /** The kernel's Fourier transform, at a frequency in cycles a cell. */
  private static double transform(double cycles) {
    double root = Math.sqrt(BETA * BETA - Math.pow(Math.PI * TAPS * cycles, 2));
    return TAPS * Math.sinh(root) / (root * Math.sinh(BETA));
  }

  void add(double gates, double doppler, double re, double im) {
    double range = 2 * gates + RANGE_CELLS;
    double across = 2 * doppler + DOPPLER_CELLS / 2.0;
    int row = (int) range;
    int column = (int) across;
    int rangeTaps = TAPS * (int) ((range - row) * PHASES);
    int dopplerTaps = TAPS * (int) ((across - column) * PHASES);
    for (int i = 0; i < TAPS; i++) {
      float[] rowRe = grid.re[(row - 1 + i) % RANGE_CELLS];
      float[] rowIm = grid.im[(row - 1 + i) % RANGE_CELLS];
      float partRe = (float) re * KERNEL[rangeTaps + i];
      float partIm = (float) im * KERNEL[rangeTaps + i];
      for (int j = 0; j < TAPS; j++) {
        rowRe[column - 1 + j] += partRe * KERNEL[dopplerTaps + j];
        rowIm[column - 1 + j] += partIm * KERNEL[dopplerTaps + j];
      }
    }
  }

  /** The sum of all that was added since the last call, a row for each pulse. */
  Rows burst() {
    FFT.backward(grid, DOPPLER_CELLS);
    for (int sample = 0; sample < SAMPLES; sample++) {
      int row = Math.floorMod(sample - SAMPLES / 2, RANGE_CELLS);
      for (int cell = 0; cell < DOPPLER_CELLS; cell++) {
        byDoppler.re[cell][sample] = grid.re[row][cell];
        byDoppler.im[cell][sample] = grid.im[row][cell];
      }
    }
    for (int row = 0; row < RANGE_CELLS; row++) {
      Arrays.fill(grid.re[row], 0);
      Arrays.fill(grid.im[row], 0);
    }
    int top = DOPPLER_CELLS - 1;
    while (top > 0 && byDoppler.re[top][0] == 0) {
      top--;
    }
    // The walk scales the Doppler axis anew for each sample, so no FFT serves: Horner's rule does.
    Rows burst = new Rows(PULSES, SAMPLES);
    for (int pulse = 0; pulse < PULSES; pulse++) {
      for (int cell = top; cell >= 0; cell--) {
        burst.multiply(pulse, steps, pulse, SAMPLES);
        burst.add(pulse, byDoppler, cell, SAMPLES);
      }
      burst.multiply(pulse, finish, pulse, SAMPLES);
    }
    return burst;
  }
}
