package org.snapaltimetry.cli.internal;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;

/** Maps values from {@code low} to {@code high} onto pixels from {@code start} to {@code end}. */
record Axis(double low, double high, double start, double end) {
  double pixel(double value) {
    return start + (end - start) * (value - low) / (high - low);
  }

  /** About so many round values within the axis, at least {@code finest} apart. */
  List<BigDecimal> ticks(int about, double finest) {
    double rough = Math.max(finest, (high - low) / about);
    int exponent = (int) Math.floor(Math.log10(rough));
    double leading = rough / Math.pow(10, exponent);
    int factor = leading <= 1.4 ? 1 : leading <= 3 ? 2 : leading <= 7 ? 5 : 10;
    BigDecimal step = BigDecimal.valueOf(factor).scaleByPowerOfTen(exponent).stripTrailingZeros();
    List<BigDecimal> ticks = new ArrayList<>();
    for (long i = (long) Math.ceil(low / step.doubleValue()); i * step.doubleValue() <= high; i++) {
      ticks.add(step.multiply(BigDecimal.valueOf(i)));
    }
    return ticks;
  }
}
