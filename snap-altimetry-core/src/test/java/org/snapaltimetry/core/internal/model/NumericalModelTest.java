package org.snapaltimetry.core.internal.model;

import static org.junit.Assert.assertEquals;

import java.util.Random;
import org.junit.Test;
import org.snapaltimetry.core.BurstWindow;
import org.snapaltimetry.core.EchoLayout;
import org.snapaltimetry.core.internal.geometry.Attitude;

/** The true-response model against the radar equation summed point by point. */
public class NumericalModelTest {
  private static final double CHIRP = -320e6 / 128 / 13.575e9;

  /** The unit-area response of the processor to a point, range walk and all. */
  private static double response(double[] window, double gates, double beams, double doppler) {
    double re = 0;
    double im = 0;
    for (int pulse = 0; pulse < 64; pulse++) {
      double time = (pulse - 31.5) / 64;
      double offset = Math.PI * (gates + 128 * CHIRP * doppler * time);
      double amplitude = window[pulse] * (offset == 0 ? 1 : Math.sin(offset) / offset) / 64;
      re += amplitude * Math.cos(2 * Math.PI * beams * time);
      im += amplitude * Math.sin(2 * Math.PI * beams * time);
    }
    return re * re + im * im;
  }

  @Test
  public void outerLookOfACalmSeaEqualsTheSumOverTheSurface() {
    EchoLayout layout = Models.PLAIN.withWindow(BurstWindow.HAMMING);
    SarView exact = SarView.of(Models.FOOTPRINT, new Attitude(0.002, 0.003), true, 5e-4, -20);
    // The table's own view, so that its rounding is no part of the comparison.
    SarView view = LookTable.near(exact, layout, 0, -128 * CHIRP).view();
    Curve curve =
        Models.curve(
            new NumericalModel(Models.unmasked(layout, view, 17.75, 18.25), Models.SRAL, 0, 0),
            128,
            43.3,
            0,
            0);
    double[] window = BurstWindow.HAMMING.weights();
    for (int gate : new int[] {33, 38, 43, 47, 60}) {
      double sum = 0;
      for (double x = 14; x <= 22; x += 0.04) {
        for (double y = -8; y <= 8; y += 0.04) {
          double delay = view.migration() * (x - 18) * (x + 18 - 2 * view.specular()) + y * y;
          if (Math.abs(delay - gate + 43.3) < 25) {
            double gain =
                Math.exp(
                    -view.along() * Math.pow(x - view.pitch(), 2)
                        - view.across() * Math.pow(y - view.roll(), 2));
            sum +=
                gain
                    * response(window, delay - gate + 43.3, x - 18, x - view.zeroDoppler())
                    * 0.04
                    * 0.04
                    / 2;
          }
        }
      }
      assertEquals("gate " + gate, sum, curve.value[gate], 0.006 * curve.peak());
    }
  }

  @Test
  public void jacobianIsTheDerivativeOnBothSidesOfACalm() {
    Random random = new Random(1);
    SarView view = SarView.of(Models.FOOTPRINT, new Attitude(0, 0), true, 0, 0);
    EchoLayout layout = EchoLayout.of(EchoLayout.Mode.SAR, 256, 2, 86);
    for (double swhSquared : new double[] {-2, -0.2, 0.3, 4, 90}) {
      EchoModel model =
          new NumericalModel(Models.unmasked(layout, view, -23, 23), Models.SRAL, 0, 0.2);
      Models.assertDerivatives(
          model, 256, new double[] {40.05 + 0.15 * random.nextDouble(), swhSquared, 0}, 1e-3);
    }
  }

  @Test
  public void farTailIsTheLevelSurfacesResponse() {
    SarView view = SarView.of(Models.FOOTPRINT, new Attitude(0, 0), true, 0, 0);
    EchoLayout layout = Models.PLAIN.withWindow(BurstWindow.HANNING);
    Curve curve =
        Models.curve(
            new NumericalModel(Models.unmasked(layout, view, -0.25, 0.25), Models.SRAL, 0, 0),
            128,
            43,
            4,
            0);
    assertEquals(1, curve.value[103] * 2 * Math.sqrt(60) * Math.exp(60 * view.across()), 0.01);
  }
}
