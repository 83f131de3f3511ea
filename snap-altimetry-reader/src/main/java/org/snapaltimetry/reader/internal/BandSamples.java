package org.snapaltimetry.reader.internal;

import com.bc.ceres.core.ProgressMonitor;
import java.awt.Rectangle;
import java.io.IOException;
import java.util.Arrays;
import org.esa.snap.core.datamodel.Band;
import org.esa.snap.core.datamodel.ProductData;
import org.snapaltimetry.core.AltimetryException;

/** A source of the samples of bands, as they are stored. */
@FunctionalInterface
interface BandSamples {
  /** The samples that the bands themselves give. */
  BandSamples OF_PRODUCT = BandSamples::fromBand;

  /** Row after row. */
  double[] raw(Band band, Rectangle area) throws IOException;

  /** The values as SNAP shows them: scaled, and NaN where there is no data or no valid pixel. */
  default double[] values(Band band, Rectangle area) {
    try {
      double[] values = raw(band, area);
      double noData = noData(band);
      boolean[] valid =
          hasValidExpression(band)
              ? band.readValidMask(
                  area.x, area.y, area.width, area.height, new boolean[values.length])
              : new boolean[0];
      boolean scaled = band.isScalingApplied();
      for (int i = 0; i < values.length; i++) {
        if (values[i] == noData || (valid.length > 0 && !valid[i])) {
          values[i] = Double.NaN;
        } else if (scaled) {
          values[i] = band.scale(values[i]);
        }
      }
      return values;
    } catch (IOException e) {
      throw new AltimetryException("cannot read band " + band.getName() + ": " + e.getMessage(), e);
    }
  }

  /** Whether the band's values are those of its image, with no no-data value but ours. */
  static boolean isPlain(Band band) {
    double noData = noData(band);
    return !band.hasRasterData()
        && !band.isScalingApplied()
        && !hasValidExpression(band)
        && (band.getDataType() == ProductData.TYPE_INT32
            ? noData == Bands.INTEGER_NO_DATA
            : Double.isNaN(noData));
  }

  private static double noData(Band band) {
    double value = band.isNoDataValueUsed() ? band.getNoDataValue() : Double.NaN;
    return band.getDataType() == ProductData.TYPE_FLOAT32 ? (float) value : value;
  }

  private static boolean hasValidExpression(Band band) {
    String expression = band.getValidPixelExpression();
    return expression != null && !expression.isBlank();
  }

  private static double[] fromBand(Band band, Rectangle area) throws IOException {
    double[] samples = new double[area.width * area.height];
    if (band.hasRasterData()) {
      ProductData whole = band.getRasterData();
      int stride = band.getRasterWidth();
      Arrays.setAll(
          samples,
          i -> whole.getElemDoubleAt((area.y + i / area.width) * stride + area.x + i % area.width));
    } else if (samples.length > 0) {
      ProductData data = ProductData.createInstance(band.getDataType(), samples.length);
      band.readRasterData(area.x, area.y, area.width, area.height, data, ProgressMonitor.NULL);
      Arrays.setAll(samples, data::getElemDoubleAt);
    }
    return samples;
  }
}
