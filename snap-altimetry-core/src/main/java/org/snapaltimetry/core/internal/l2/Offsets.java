package org.snapaltimetry.core.internal.l2;

import java.util.Arrays;
import org.snapaltimetry.core.AltimetryException;
import org.snapaltimetry.core.Fact;
import org.snapaltimetry.core.Field;
import org.snapaltimetry.core.Table;
import org.snapaltimetry.core.Track;
import org.snapaltimetry.core.internal.geometry.Ellipsoids;
import org.snapaltimetry.core.internal.geometry.Wgs84;
import org.snapaltimetry.core.internal.track.LazyTrack;
import org.snapaltimetry.core.internal.track.Provenance;
import org.snapaltimetry.core.internal.track.Shifts;
import org.snapaltimetry.core.options.L2Options;
import org.snapaltimetry.core.options.Option;
import org.snapaltimetry.core.options.SeaLevelOptions;
import org.snapaltimetry.core.options.Settings;

/**
 * Brings an L2 from the offsets that it records to those now set: of its time, range, wave height
 * and ellipsoid. Each replaces an earlier one, so none is applied twice.
 */
final class Offsets {
  private Offsets() {}

  static Track apply(Track source, Settings settings) {
    Shifts shifts = new Shifts(source);
    shiftTime(source, shifts, change(source, settings, SeaLevelOptions.TIME_TAG_BIAS) / 1000);
    double longer = change(source, settings, L2Options.RANGE_BIAS);
    if (longer != 0) {
      shifts.addToRange(longer);
    }
    L2Options.Ellipsoid ellipsoid = settings.get(L2Options.ELLIPSOID);
    int move =
        Boolean.compare(
            ellipsoid == L2Options.Ellipsoid.TOPEX, Ellipsoids.isTopex(source.header()));
    if (move != 0) {
      double[] latitudes = source.columns().scalars(Field.LATITUDE);
      shifts.add(Ellipsoids.HEIGHTS, i -> move * Wgs84.toTopex(latitudes[i]));
    }
    double higher = change(source, settings, L2Options.SWH_BIAS);
    Track moved = shifts.applied(source.header().with(Fact.ELLIPSOID, ellipsoid));
    return new LazyTrack(
        moved.header(),
        withSwhBias(moved.columns(), higher),
        moved.streamed(),
        (from, to) -> withSwhBias(moved.read(from, to), higher),
        moved::close);
  }

  /** By how much an option now exceeds what the track was made with. */
  static double change(Track source, Settings settings, Option<Double> option) {
    return settings.get(option) - Provenance.value(source.header(), option).orElse(0.0);
  }

  /** A record without a rate loses its heights, which would otherwise be silently uncorrected. */
  private static void shiftTime(Track source, Shifts shifts, double seconds) {
    if (seconds == 0) {
      return;
    }
    if (!source.columns().hasValues(Field.ALTITUDE_RATE)) {
      throw new AltimetryException("timeTagBias needs altitude_rate, which the product lacks");
    }
    double[] rates = source.columns().scalars(Field.ALTITUDE_RATE);
    shifts.addToTime(seconds, i -> rates[i]);
  }

  /** The square moves by as much as the square of the height does, so its mean stays unbiased. */
  static Table withSwhBias(Table records, double bias) {
    if (bias == 0 || !records.has(Field.SWH)) {
      return records;
    }
    double[] plain = records.scalars(Field.SWH);
    double[] biased = Arrays.stream(plain).map(swh -> swh + bias).toArray();
    if (!records.has(Field.SWH_SQUARED)) {
      return records.with(Field.SWH, biased);
    }
    double[] squares = records.scalars(Field.SWH_SQUARED).clone();
    for (int i = 0; i < squares.length; i++) {
      if (!Double.isNaN(plain[i])) {
        squares[i] = squares[i] + biased[i] * Math.abs(biased[i]) - plain[i] * Math.abs(plain[i]);
      }
    }
    return records.with(Field.SWH, biased).with(Field.SWH_SQUARED, squares);
  }
}
