package org.snapaltimetry.core.internal.model;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.util.Arrays;
import java.util.Random;
import org.apache.commons.math3.special.Erf;
import org.junit.Test;
import org.snapaltimetry.core.EchoLayout;
import org.snapaltimetry.core.Instrument;
import org.snapaltimetry.core.Mission;
import org.snapaltimetry.core.internal.geometry.Footprint;

/** The Brown model against its closed form and its defining integral. */
public class BrownModelTest {
  private static final EchoLayout LAYOUT = EchoLayout.of(EchoLayout.Mode.RDSAR, 256, 2, 86);
  private static final double DECAY =
      Footprint.antennaDecay(1.338) * 2 * 0.468425716 / (815e3 * Models.FOOTPRINT.curvature());

  private static EchoModel model(int order, double[] response) {
    return new BrownModel(LAYOUT, Models.FOOTPRINT, 256, order, response);
  }

  @Test
  public void gaussianResponseGivesTheErrorFunctionForm() {
    double mu = 0.2;
    double variance = 0.513 * 0.513 + 9 / Math.pow(4 * 0.468425716, 2);
    Curve curve = Models.curve(model(1, BrownModel.gaussianResponse(0.513)), 256, 41.3, 9, mu);
    double decay = DECAY * (1 - mu);
    for (int sample = 16; sample < 240; sample++) {
      double k = sample / 2.0 - 41.3;
      double expected =
          Math.exp(-mu - decay * (k - decay * variance / 2))
              * (1 + Erf.erf((k - decay * variance) / Math.sqrt(2 * variance)))
              / 2;
      assertEquals(expected, curve.value[sample], 1e-7);
    }
  }

  @Test
  public void eachBesselOrderComesCloserToTheTrueFunction() {
    double mu = 0.5;
    double quarterSquare = DECAY * mu * 70;
    double bessel = 0;
    double term = 1;
    for (int n = 1; n < 12; n++) {
      bessel += term;
      term *= quarterSquare / (n * n);
    }
    double[] errors = new double[3];
    for (int order = 0; order < 3; order++) {
      Curve curve = Models.curve(model(order, BrownModel.gaussianResponse(0.513)), 256, 40, 0, mu);
      errors[order] = Math.abs(curve.value[220] / (Math.exp(-mu - 70 * DECAY) * bessel) - 1);
    }
    assertTrue(Arrays.toString(errors), errors[0] > 0.2 && errors[1] < 0.04 && errors[2] < 0.001);
  }

  @Test
  public void ellipticalBeamEqualsItsMeanOverAzimuth() {
    Footprint cryosat = new Footprint(Instrument.of(Mission.CRYOSAT_2), 730e3, 7500, 6_371_000);
    EchoModel model = new BrownModel(LAYOUT, cryosat, 256, 1, BrownModel.gaussianResponse(0.3));
    double angleSquared = 75 * Math.pow(cryosat.gateRadius() / 730e3, 2);
    double mean = 0;
    for (int step = 0; step < 36; step++) {
      double along = Math.pow(Math.cos(step * Math.PI / 36), 2);
      mean +=
          Math.exp(
                  -angleSquared
                      * (along * Footprint.antennaDecay(1.06)
                          + (1 - along) * Footprint.antennaDecay(1.1992)))
              / 36;
    }
    assertEquals(mean, Models.curve(model, 256, 35, 0, 0).value[220], 1e-4 * mean);
  }

  @Test
  public void sincResponseEqualsTheWrappedConvolution() {
    Curve curve = Models.curve(model(0, BrownModel.sincResponse()), 256, 41.3, 0, 0);
    for (int sample = 0; sample < 256; sample += 5) {
      double sum = 0;
      for (double gate = 41.3 + 0.005; gate < 127.5; gate += 0.01) {
        double offset = Math.PI * (sample / 2.0 - gate);
        sum +=
            0.01
                * Math.exp(-DECAY * (gate - 41.3))
                * Math.pow(Math.sin(offset) / (128 * Math.sin(offset / 128)), 2);
      }
      assertEquals(sum, curve.value[sample], 1e-4);
    }
  }

  @Test
  public void jacobianIsTheDerivative() {
    Random random = new Random(1);
    for (int round = 0; round < 18; round++) {
      double[] at = {
        35 + 10 * random.nextDouble(), 20 * random.nextDouble() - 4, 0.8 * random.nextDouble() - 0.2
      };
      double[] response =
          round % 2 == 0 ? BrownModel.sincResponse() : BrownModel.gaussianResponse(0.5);
      Models.assertDerivatives(model(round % 3, response), 256, at, 1e-4);
    }
  }
}
