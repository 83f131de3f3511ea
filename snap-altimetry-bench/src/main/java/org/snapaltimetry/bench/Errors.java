package org.snapaltimetry.bench;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.snapaltimetry.core.Field;
import org.snapaltimetry.core.QualityFlag;
import org.snapaltimetry.core.Table;
import org.snapaltimetry.core.internal.simulate.Scene;

/** How the good records of some runs over one scene depart from its truth. */
record Errors(Scene truth, Table good) {
  /** An estimate, with the truth and the uncertainty that go with it. */
  enum Estimate {
    HEIGHT(Field.SSH_UNCORRECTED, Field.RANGE_UNCERTAINTY, Scene.Quantity.SSH_M),
    SWH(Field.SWH, Field.SWH_UNCERTAINTY, Scene.Quantity.SWH_M),
    SIGMA0(Field.SIGMA0, Field.SIGMA0_UNCERTAINTY, Scene.Quantity.SIGMA0_DB);

    private final Field value;
    private final Field uncertainty;
    private final Scene.Quantity truth;

    Estimate(Field value, Field uncertainty, Scene.Quantity truth) {
      this.value = value;
      this.uncertainty = uncertainty;
      this.truth = truth;
    }
  }

  static Errors of(Scene truth, List<Table> runs) {
    Table all = Table.join(runs);
    return new Errors(
        truth,
        all.select(
            IntStream.range(0, all.size())
                .filter(i -> QualityFlag.isMeasured((int) all.get(Field.QUALITY_FLAG, i, 0)))
                .toArray()));
  }

  double bias(Estimate estimate) {
    return StatUtils.mean(good.scalars(estimate.value)) - truth.get(estimate.truth);
  }

  double noise(Estimate estimate) {
    return Math.sqrt(StatUtils.variance(good.scalars(estimate.value)));
  }

  double biasError(Estimate estimate) {
    return noise(estimate) / Math.sqrt(good.size());
  }

  /** The mean stated uncertainty over the scatter that is seen. */
  double honesty(Estimate estimate) {
    return StatUtils.mean(good.scalars(estimate.uncertainty)) / noise(estimate);
  }

  /** The most that any record's vertical velocity is off, in m/s. */
  double worstVelocityError() {
    return Arrays.stream(good.scalars(Field.VERTICAL_VELOCITY))
        .map(velocity -> Math.abs(velocity - truth.verticalVelocity()))
        .max()
        .orElseThrow();
  }

  /** The good records whose height is within some metres of the truth. */
  long within(double metres) {
    double height = truth.get(Scene.Quantity.SSH_M);
    return Arrays.stream(good.scalars(Field.SSH_UNCORRECTED))
        .filter(value -> Math.abs(value - height) <= metres)
        .count();
  }
}
