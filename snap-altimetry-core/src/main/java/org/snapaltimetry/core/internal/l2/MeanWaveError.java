package org.snapaltimetry.core.internal.l2;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.snapaltimetry.core.Estimate;
import org.snapaltimetry.core.Field;
import org.snapaltimetry.core.Header;
import org.snapaltimetry.core.Instrument;
import org.snapaltimetry.core.Table;
import org.snapaltimetry.core.internal.model.MotionError;

/** The standard error of a mean wave height. Speckle averages out, and the rest does not. */
final class MeanWaveError {
  private static final double BEAMS_A_SECOND = 20;

  /** In metres. Below it the heights, which cannot be negative, have too high a mean. */
  private static final double CALM = 0.5;

  private final Instrument instrument;

  /** How many records share their speckle. */
  private final double overlap;

  /** For records at a rate in Hz. */
  MeanWaveError(Header header, double rate) {
    instrument = header.instrument();
    overlap = Math.max(1, rate / BEAMS_A_SECOND) * Math.pow(header.layout().widening(), 2);
  }

  double of(Table records, Interval interval, Interval.Mean mean) {
    IntToDoubleFunction motion =
        i ->
            Double.isNaN(records.get(Field.SWH, i))
                ? Double.NaN
                : MotionError.of(instrument, records, i);
    double speckle =
        mean(
            interval,
            i ->
                Math.max(
                    0,
                    Math.pow(records.get(Field.SWH_UNCERTAINTY, i), 2)
                        - Math.pow(motion.applyAsDouble(i), 2)));
    double independent = Math.max(1, mean.count() / overlap);
    double square = mean(interval, i -> records.get(Field.SWH_SQUARED, i));
    double scatter = mean(interval, i -> Math.pow(records.get(Field.SWH_SQUARED, i) - square, 2));
    // The squares have no bias, so the truth may be as low as their mean less its error.
    double lowest = Math.sqrt(Math.max(0, square - Math.sqrt(scatter / independent)));
    double fold = lowest < CALM ? Math.max(0, mean.value() - lowest) : 0;
    return Math.sqrt(speckle / independent + Math.pow(mean(interval, motion), 2) + fold * fold);
  }

  private static double mean(Interval interval, IntToDoubleFunction value) {
    return Arrays.stream(interval.admitted(Estimate.WAVES, value))
        .filter(Double::isFinite)
        .average()
        .orElse(Double.NaN);
  }
}
