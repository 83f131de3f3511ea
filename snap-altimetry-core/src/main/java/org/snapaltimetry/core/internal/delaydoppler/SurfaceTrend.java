package org.snapaltimetry.core.internal.delaydoppler;

import java.util.Arrays;
import org.apache.commons.math3.stat.StatUtils;
import org.snapaltimetry.core.Field;
import org.snapaltimetry.core.Header;
import org.snapaltimetry.core.Table;
import org.snapaltimetry.core.internal.dsp.Robust;
import org.snapaltimetry.core.internal.retrack.VelocityFit;

/** How fast the surface rises under a stretch of stacks, by their own leading edges. */
final class SurfaceTrend {
  /** In standard errors: what tells a slope from speckle. */
  private static final double SIGNIFICANT = 4;

  private SurfaceTrend() {}

  /** In m/s. It is 0 for a rise of under a gate in all, which hardly widens the mean echo. */
  static double of(Header header, Table records, LookGroups[] groups, int[] chosen) {
    double[] times = Arrays.stream(chosen).mapToDouble(i -> records.get(Field.TIME, i)).toArray();
    double sampleSize = header.instrument().gateSize() / header.layout().zeroPadding();
    double[] heights =
        Arrays.stream(chosen)
            .mapToDouble(
                i ->
                    records.get(Field.ALTITUDE, i)
                        - records.get(Field.TRACKER_RANGE, i)
                        - sampleSize
                            * groups[i]
                                .get(LookGroups.NADIR)
                                .map(SurfaceTrend::edge)
                                .orElse(Double.NaN))
            .toArray();
    int half = chosen.length / 2;
    if (half < 2) {
      return 0;
    }
    double[] rates = new double[chosen.length - half];
    Arrays.setAll(rates, i -> (heights[i + half] - heights[i]) / (times[i + half] - times[i]));
    double rate = Robust.median(rates);
    double error = Robust.spread(rates) * Math.sqrt(Math.PI / 2 / rates.length);
    double rise = Math.abs(rate) * (times[times.length - 1] - times[0]);
    return rise > header.instrument().gateSize() && Math.abs(rate) > SIGNIFICANT * error ? rate : 0;
  }

  /** The sample at which an echo first reaches half its peak. */
  private static double edge(VelocityFit.Group group) {
    double[] power = group.power();
    double level = StatUtils.max(power, group.from(), group.to() - group.from()) / 2;
    for (int sample = group.from() + 1; sample < group.to(); sample++) {
      if (power[sample - 1] < level && power[sample] >= level) {
        return sample - (power[sample] - level) / (power[sample] - power[sample - 1]);
      }
    }
    return Double.NaN;
  }
}
