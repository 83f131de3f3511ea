package org.snapaltimetry.io.internal.cryosat;

import java.util.Arrays;
import java.util.function.IntFunction;
import org.snapaltimetry.io.internal.netcdf.NcVariable;

/**
 * Echo samples whose fill value may also be a count: 65535 is the peak of every SAR waveform. Such
 * a value means missing only where it fills a whole record.
 */
final class NcCounts {
  private final NcVariable variable;
  private final double ambiguous;

  private NcCounts(NcVariable stored, double lowest, double highest) {
    double fill = stored.attributes().number("_FillValue").orElse(Double.NaN);
    if (fill < 0 && stored.attributes().text("_Unsigned").orElse("").equalsIgnoreCase("true")) {
      fill += Math.scalb(1.0, Byte.SIZE * stored.type().size());
    }
    ambiguous = fill >= lowest && fill <= highest ? fill : Double.NaN;
    variable = Double.isNaN(ambiguous) ? stored : stored.unmasked();
  }

  static NcCounts ofPower(NcVariable stored) {
    return new NcCounts(stored, 0, Character.MAX_VALUE);
  }

  static NcCounts ofAmplitude(NcVariable stored) {
    return new NcCounts(stored, Byte.MIN_VALUE, Byte.MAX_VALUE);
  }

  float[][] read(int from, int to, IntFunction<float[]> room) {
    float[][] rows = variable.floatRows(from, to, room);
    for (float[] row : rows) {
      int sample = 0;
      while (sample < row.length && row[sample] == ambiguous) {
        sample++;
      }
      if (sample == row.length) {
        Arrays.fill(row, Float.NaN);
      }
    }
    return rows;
  }
}
