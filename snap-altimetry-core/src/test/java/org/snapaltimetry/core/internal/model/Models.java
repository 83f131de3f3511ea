package org.snapaltimetry.core.internal.model;

import static org.junit.Assert.assertArrayEquals;

import java.util.Arrays;
import org.apache.commons.math3.util.MathArrays;
import org.snapaltimetry.core.EchoLayout;
import org.snapaltimetry.core.Instrument;
import org.snapaltimetry.core.Mission;
import org.snapaltimetry.core.internal.geometry.Footprint;

/** Geometry and checks that the models' tests share. */
final class Models {
  static final Instrument SRAL = Instrument.of(Mission.SENTINEL_3A);
  static final Footprint FOOTPRINT = new Footprint(SRAL, 815e3, 7530, 6_367_000);
  static final EchoLayout PLAIN = EchoLayout.of(EchoLayout.Mode.SAR, 128, 1, 43);

  private Models() {}

  /** Looks from one beam to another, a quarter beam apart, none of them masked. */
  static StackShape unmasked(EchoLayout layout, SarView view, double low, double high) {
    int looks = (int) (4 * (high - low));
    float[] counts = new float[layout.gates()];
    Arrays.fill(counts, looks);
    return StackShape.recorded(
        layout,
        view,
        new StackShape.Span(looks, high - 0.125, 0.25),
        new float[layout.gates()],
        counts);
  }

  static Curve curve(EchoModel model, int samples, double epoch, double swhSquared, double shape) {
    Curve curve = new Curve(0, samples);
    model.evaluate(epoch, swhSquared, shape, curve);
    return curve;
  }

  /** The analytic derivatives against central differences, relative to the largest of each. */
  static void assertDerivatives(EchoModel model, int samples, double[] at, double tolerance) {
    Curve centre = curve(model, samples, at[0], at[1], at[2]);
    double[][] analytic = {centre.byEpoch, centre.bySwhSquared, centre.byShape};
    for (int p = 0; p < 3; p++) {
      double[] up = at.clone();
      double[] down = at.clone();
      up[p] += 1e-3;
      down[p] -= 1e-3;
      double[] numeric =
          MathArrays.scale(
              500,
              MathArrays.ebeSubtract(
                  curve(model, samples, up[0], up[1], up[2]).value,
                  curve(model, samples, down[0], down[1], down[2]).value));
      double largest = Arrays.stream(numeric).map(Math::abs).max().orElseThrow();
      assertArrayEquals(
          "parameter " + p + " at " + Arrays.toString(at),
          numeric,
          analytic[p],
          tolerance * largest);
    }
  }
}
