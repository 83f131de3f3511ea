package org.snapaltimetry.core.internal.model;

import java.util.Arrays;
import java.util.Objects;
import org.snapaltimetry.core.BurstWindow;
import org.snapaltimetry.core.EchoLayout;
import org.snapaltimetry.core.internal.dsp.BatchFft;
import org.snapaltimetry.core.internal.dsp.Rows;
import org.snapaltimetry.core.internal.dsp.Vectors;
import org.snapaltimetry.core.internal.track.Lru;

/**
 * The exact echoes of a level surface on a fine grid of delay, weighted and summed from the
 * farthest beam astern up to each quarter beam. The difference of two rows is any stack's echo.
 *
 * <p>The rows are sharpened by a Gaussian of {@link #SHARPENING}, which the model's kernel adds
 * back. That kernel is thus never narrower than the grid, even on a flat calm.
 */
final class LookTable {
  /** In square gates. */
  static final double SHARPENING = 0.25;

  /** The delays held on either side of the epoch, in gates. */
  static final int REACH = 176;

  private static final int ROWS_PER_BEAM = 4;
  private static final int WIDEST = StackShape.WIDEST_BEAM;

  /** About 1.5 MB each. A pass moves slowly through a few dozen views, with up to four blurs. */
  private static final Lru<Key, LookTable> RECENT = new Lru<>(32);

  /** Relative step of the view's scales; the error of half a step is under 0.2 mm and 0.01 dB. */
  private static final double SCALE_STEP = 0.005;

  private static final double PITCH_STEP_BEAMS = 0.5;
  private static final double DOPPLER_STEP_BEAMS = 3;
  private static final double SLOPE_STEP_BEAMS = 0.05;
  private static final double ROLL_LOSS_STEP = 0.002;

  private record Key(SarView view, EchoLayout layout, double nu, double walkPerBeam, double blur) {
    // Written out, as Java takes longer to generate these for so many numbers than to make a table.
    @Override
    public boolean equals(Object other) {
      return other instanceof Key that
          && Arrays.equals(numbers(), that.numbers())
          && Objects.equals(layout, that.layout);
    }

    @Override
    public int hashCode() {
      return Arrays.hashCode(numbers());
    }

    private double[] numbers() {
      return new double[] {
        view.migration(),
        view.along(),
        view.across(),
        view.pitch(),
        view.roll(),
        view.specular(),
        view.zeroDoppler(),
        view.beamAngle(),
        view.ringAngle(),
        nu,
        walkPerBeam,
        blur
      };
    }
  }

  private final SarView view;
  private final int pointsPerGate;
  private final float[][] rows = new float[2 * WIDEST * ROWS_PER_BEAM + 1][];
  private final double[] weights = new double[rows.length];

  private LookTable(Key key) {
    view = key.view;
    pointsPerGate = pointsPerGate(key.layout);
    double[][] echoes =
        echoes(
            key.layout.rangeWindow(),
            new LookSpectra(view, key.layout.pulseWeights(), key.nu, key.walkPerBeam, key.blur));
    double[] sum = new double[echoes[0].length];
    rows[0] = rounded(sum);
    for (int row = 1; row < rows.length; row++) {
      double position = (row - 0.5) / ROWS_PER_BEAM;
      int below = (int) position;
      double weight = StackShape.weight(key.layout, view, position - WIDEST);
      double upper = weight * (position - below);
      weights[row] = weights[row - 1] + weight;
      Vectors.addScaled(sum, weight - upper, echoes[below]);
      Vectors.addScaled(sum, upper, echoes[below + 1]);
      rows[row] = rounded(sum);
    }
  }

  private float[] rounded(double[] values) {
    int margin = margin();
    float[] floats = new float[values.length + 2 * margin];
    for (int i = 0; i < values.length; i++) {
      floats[margin + i] = (float) values[i];
    }
    return floats;
  }

  /** The table of the nearest view on a fixed grid, so that it depends on no other record. */
  static LookTable near(
      SarView view, EchoLayout layout, double nu, double walkPerBeam, double blur) {
    double across = onScale(view.across());
    SarView rounded =
        new SarView(
            onScale(view.migration()),
            onScale(view.along()),
            across,
            onStep(view.pitch(), PITCH_STEP_BEAMS),
            Math.sqrt(onStep(view.rollLoss(), ROLL_LOSS_STEP) / across),
            onStep(view.specular(), SLOPE_STEP_BEAMS),
            onStep(view.zeroDoppler(), DOPPLER_STEP_BEAMS),
            onScale(view.beamAngle()),
            onScale(view.ringAngle()));
    return RECENT.get(new Key(rounded, layout, nu, walkPerBeam, blur), LookTable::new);
  }

  private static double onScale(double value) {
    return Math.exp(onStep(Math.log(value), SCALE_STEP));
  }

  private static double onStep(double value, double step) {
    // Adding zero turns -0.0, which would be another key, into 0.0.
    return Math.rint(value / step) * step + 0.0;
  }

  /** Transforms two beams at a time, as the real and imaginary parts of one signal. */
  private double[][] echoes(BurstWindow rangeWindow, LookSpectra spectra) {
    double[] taper = RangeTaper.of(rangeWindow);
    int size = LookSpectra.PERIOD * pointsPerGate;
    double[] boost = new double[LookSpectra.PERIOD];
    Arrays.setAll(
        boost,
        bin ->
            taper[bin]
                * Math.exp(2 * SHARPENING * Math.pow(Math.PI * bin / LookSpectra.PERIOD, 2))
                / LookSpectra.PERIOD);
    int half = REACH * pointsPerGate;
    double[][] echoes = new double[2 * WIDEST + 2][2 * half + 1];
    Rows signals = new Rows(size, WIDEST + 1);
    for (int pair = 0; pair <= WIDEST; pair++) {
      int beam = 2 * pair - WIDEST;
      pack(
          spectra.spectrum(beam),
          spectra.spectrum(Math.min(beam + 1, WIDEST)),
          boost,
          signals,
          pair);
    }
    new BatchFft(size).backward(signals, WIDEST + 1);
    for (int i = -half; i <= half; i++) {
      int row = Math.floorMod(i, size);
      unpack(signals.re[row], signals.im[row], echoes, i + half);
    }
    return echoes;
  }

  private static void pack(
      double[] first, double[] second, double[] boost, Rows signals, int pair) {
    for (int bin = 0; bin < boost.length; bin++) {
      int mirror = bin == 0 ? 0 : signals.count() - bin;
      signals.re[mirror][pair] = (float) (boost[bin] * (first[2 * bin] + second[2 * bin + 1]));
      signals.im[mirror][pair] = (float) (boost[bin] * (second[2 * bin] - first[2 * bin + 1]));
      signals.re[bin][pair] = (float) (boost[bin] * (first[2 * bin] - second[2 * bin + 1]));
      signals.im[bin][pair] = (float) (boost[bin] * (first[2 * bin + 1] + second[2 * bin]));
    }
  }

  private static void unpack(float[] re, float[] im, double[][] echoes, int point) {
    for (int pair = 0; pair < re.length; pair++) {
      echoes[2 * pair][point] = re[pair];
      echoes[2 * pair + 1][point] = im[pair];
    }
  }

  /** The view that the table was computed for. */
  SarView view() {
    return view;
  }

  static int pointsPerGate(EchoLayout layout) {
    return Math.max(4, layout.zeroPadding());
  }

  int pointsPerGate() {
    return pointsPerGate;
  }

  /** The row nearest to a beam. */
  int rowAt(double beam) {
    return Math.max(0, Math.min(rows.length - 1, (int) Math.rint((beam + WIDEST) * ROWS_PER_BEAM)));
  }

  /** The zeros at either end of a row, which let a block of taps half a gate apart overhang. */
  int margin() {
    return LevelEcho.TAPS_AT_ONCE * pointsPerGate / 2;
  }

  /** Point i after the margin of a row is at the delay i / pointsPerGate - {@link #REACH}. */
  float[][] rows() {
    return rows;
  }

  /** The sum of the weights of the looks in a row. */
  double weight(int row) {
    return weights[row];
  }
}
