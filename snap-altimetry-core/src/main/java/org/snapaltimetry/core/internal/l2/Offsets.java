package org.snapaltimetry.core.internal.l2;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import org.snapaltimetry.core.AltimetryException;
import org.snapaltimetry.core.Fact;
import org.snapaltimetry.core.Field;
import org.snapaltimetry.core.Table;
import org.snapaltimetry.core.Track;
import org.snapaltimetry.core.internal.geometry.Ellipsoids;
import org.snapaltimetry.core.internal.geometry.Wgs84;
import org.snapaltimetry.core.internal.track.LazyTrack;
import org.snapaltimetry.core.internal.track.Provenance;
import org.snapaltimetry.core.options.L2Options;
import org.snapaltimetry.core.options.Option;
import org.snapaltimetry.core.options.SeaLevelOptions;
import org.snapaltimetry.core.options.Settings;

/**
 * Brings an L2 from the offsets that it records to those now set: of its time, range, wave height
 * and ellipsoid. Each replaces an earlier one, so none is applied twice.
 */
final class Offsets {
  private static final List<Field> LEVELS = List.of(Field.SSH_UNCORRECTED, Field.SSH, Field.SSHA);

  private final Track source;
  private final Map<Field, IntToDoubleFunction> shifts = new EnumMap<>(Field.class);

  private Offsets(Track source) {
    this.source = source;
  }

  static Track apply(Track source, Settings settings) {
    Offsets offsets = new Offsets(source);
    offsets.shiftTime(change(source, settings, SeaLevelOptions.TIME_TAG_BIAS) / 1000);
    double longer = change(source, settings, L2Options.RANGE_BIAS);
    if (longer != 0) {
      offsets.add(List.of(Field.RANGE), i -> longer);
      offsets.add(LEVELS, i -> -longer);
    }
    L2Options.Ellipsoid ellipsoid = settings.get(L2Options.ELLIPSOID);
    int move =
        Boolean.compare(
            ellipsoid == L2Options.Ellipsoid.TOPEX, Ellipsoids.isTopex(source.header()));
    if (move != 0) {
      double[] latitudes = source.columns().scalars(Field.LATITUDE);
      offsets.add(Ellipsoids.HEIGHTS, i -> move * Wgs84.toTopex(latitudes[i]));
    }
    double higher = change(source, settings, L2Options.SWH_BIAS);
    return new LazyTrack(
        source.header().with(Fact.ELLIPSOID, ellipsoid),
        withSwhBias(offsets.shifted(source.columns(), 0), higher),
        source.streamed(),
        (from, to) -> withSwhBias(offsets.shifted(source.read(from, to), from), higher),
        source::close);
  }

  /** By how much an option now exceeds what the track was made with. */
  static double change(Track source, Settings settings, Option<Double> option) {
    return settings.get(option) - Provenance.value(source.header(), option).orElse(0.0);
  }

  /** A record without a rate loses its heights, which would otherwise be silently uncorrected. */
  private void shiftTime(double seconds) {
    if (seconds == 0) {
      return;
    }
    if (!source.columns().hasValues(Field.ALTITUDE_RATE)) {
      throw new AltimetryException("timeTagBias needs altitude_rate, which the product lacks");
    }
    double[] rates = source.columns().scalars(Field.ALTITUDE_RATE);
    add(List.of(Field.TIME), i -> seconds);
    add(List.of(Field.ALTITUDE), i -> rates[i] * seconds);
    add(LEVELS, i -> rates[i] * seconds);
  }

  private void add(List<Field> fields, IntToDoubleFunction shift) {
    for (Field field : fields) {
      shifts.merge(
          field, shift, (one, other) -> i -> one.applyAsDouble(i) + other.applyAsDouble(i));
    }
  }

  private Table shifted(Table records, int first) {
    Table shifted = records;
    for (Map.Entry<Field, IntToDoubleFunction> shift : shifts.entrySet()) {
      Field field = shift.getKey();
      if (records.has(field)) {
        double[] values = new double[records.size()];
        Arrays.setAll(
            values, i -> records.get(field, i) + shift.getValue().applyAsDouble(first + i));
        shifted = shifted.with(field, values);
      }
    }
    return shifted;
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
