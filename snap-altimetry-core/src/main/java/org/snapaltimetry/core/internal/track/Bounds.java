package org.snapaltimetry.core.internal.track;

import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.snapaltimetry.core.Concern;
import org.snapaltimetry.core.Estimate;
import org.snapaltimetry.core.Field;
import org.snapaltimetry.core.Header;
import org.snapaltimetry.core.Level;
import org.snapaltimetry.core.QualityFlag;
import org.snapaltimetry.core.SurfaceClass;
import org.snapaltimetry.core.Table;
import org.snapaltimetry.core.Track;
import org.snapaltimetry.core.internal.height.Term;
import org.snapaltimetry.core.internal.height.Terms;

/**
 * What is possible for each variable, anywhere on Earth and from any low orbit. A value beyond that
 * is damage, so it is flagged whatever the reader, the surface or the editing limits.
 */
public final class Bounds {
  private record Span(double least, double most) {}

  /** The sea is within 107 m of the ellipsoid, and its ice shelves within 100 m of the sea. */
  private static final double MOST_SEA_HEIGHT = 200;

  /** In metres at sea level, under 790 hPa; and the height in which cold air thins by 1/e. */
  private static final double LEAST_DRY_DELAY = 1.8;

  private static final double SCALE_HEIGHT = 7000;

  /** Each estimate is of no use without these. */
  private static final Set<Field> PLACE =
      EnumSet.of(Field.TIME, Field.LATITUDE, Field.LONGITUDE, Field.ALTITUDE);

  /** These are noise off the sea, where heights do without them. */
  private static final Set<Field> MEASURED =
      EnumSet.of(
          Field.WET_TROPOSPHERE_RADIOMETER,
          Field.IONOSPHERE_ALTIMETER,
          Field.SEA_STATE_BIAS,
          Field.SEA_STATE_BIAS_MODEL);

  /** A grid can mend these, so they get a flag that the next sea level sets anew. */
  private static final Set<Field> OF_GRIDS =
      EnumSet.of(Field.MEAN_SEA_SURFACE, Field.GEOID, Field.SSHA, Field.HEIGHT_ABOVE_GEOID);

  private static final Map<Field, Span> SPANS = new EnumMap<>(Field.class);

  static {
    // From before the first altimeter to the year 2100.
    put(-1e9, 3.2e9, Field.TIME);
    put(-90, 90, Field.LATITUDE);
    put(-360, 360, Field.LONGITUDE);
    put(300e3, 2000e3, Field.ALTITUDE, Field.RANGE, Field.TRACKER_RANGE);
    put(-200, 200, Field.ALTITUDE_RATE);
    // From the Dead Sea to Everest, with room for an echo from far off nadir.
    put(-1000, 9000, Field.SSH_UNCORRECTED, Field.SSH, Field.HEIGHT_ABOVE_GEOID);
    put(-MOST_SEA_HEIGHT, MOST_SEA_HEIGHT, Field.MEAN_SEA_SURFACE, Field.GEOID, Field.SSHA);
    put(-10, 40, Field.SWH);
    put(-60, 120, Field.SIGMA0);
    put(-10, 100, Field.WIND_SPEED);
    // A radiometer's estimate can be a little below 0.
    put(-3, 20, Field.ATMOSPHERIC_ATTENUATION);
    // Air pressures of 260 to 1140 hPa.
    put(-2.6, -0.6, Field.DRY_TROPOSPHERE);
    put(
        -1,
        0.1,
        Field.WET_TROPOSPHERE_MODEL,
        Field.WET_TROPOSPHERE_GPD,
        Field.WET_TROPOSPHERE_RADIOMETER);
    put(-1, 0.5, Field.IONOSPHERE_GIM, Field.IONOSPHERE_MODEL, Field.IONOSPHERE_ALTIMETER);
    put(-3, 3, Field.SEA_STATE_BIAS, Field.SEA_STATE_BIAS_MODEL);
    // Over high land, products turn the thin air into metres of inverse barometer.
    put(-10, 10, Field.INVERSE_BAROMETER, Field.DYNAMIC_ATMOSPHERE);
    put(-12, 12, Field.OCEAN_TIDE);
    put(
        -1,
        1,
        Field.LONG_PERIOD_TIDE,
        Field.LOAD_TIDE,
        Field.SOLID_EARTH_TIDE,
        Field.POLE_TIDE,
        Field.INTERNAL_TIDE);
  }

  private Bounds() {}

  private static void put(double least, double most, Field... fields) {
    List.of(fields).forEach(field -> SPANS.put(field, new Span(least, most)));
  }

  /**
   * The track with its impossible values flagged. Bursts are judged when they are processed, and
   * waveforms only by their place, since a bad correction must not cost them their fit.
   */
  public static Track flag(Track track) {
    Header header = track.header();
    if (header.level() == Level.L1B) {
      return misplaced(track);
    } else if (header.level() != Level.L2) {
      return track;
    }
    if (track.streamed().keySet().stream().anyMatch(field -> !field.isVector())) {
      Set<Field> flags = EnumSet.of(Field.QUALITY_FLAG);
      RecordFlags.FIELDS.stream().filter(track.fields()::contains).forEach(flags::add);
      return LazyTrack.revised(track, header, flags, records -> new Check(records).flagged());
    }
    Check check = new Check(track.columns());
    Table flagged = check.flagged();
    return check.changed ? LazyTrack.relabel(track, warned(header, check.damaged), flagged) : track;
  }

  private static Track misplaced(Track track) {
    Table columns = track.columns();
    Set<Field> damaged = EnumSet.noneOf(Field.class);
    boolean[] bad = new boolean[columns.size()];
    for (Field field : PLACE) {
      for (int i = 0; i < bad.length; i++) {
        if (isImpossible(field, columns.get(field, i))
            && !QualityFlag.BAD_INPUT.isSet(columns.get(Field.QUALITY_FLAG, i, 0))) {
          bad[i] = true;
          damaged.add(field);
        }
      }
    }
    return damaged.isEmpty()
        ? track
        : Flags.set(
            LazyTrack.relabel(track, warned(track.header(), damaged), columns),
            QualityFlag.BAD_INPUT,
            i -> bad[i]);
  }

  private static Header warned(Header header, Set<Field> damaged) {
    return damaged.isEmpty()
        ? header
        : header.with(
            Concern.BAD_RECORDS,
            "records are flagged for impossible values of "
                + damaged.stream().map(Field::id).collect(Collectors.joining(", ")));
  }

  /** A missing value is not impossible, nor is a simulation's want of air. */
  private static boolean isImpossible(Field field, double value) {
    Span span = SPANS.get(field);
    return (value < span.least || value > span.most)
        && !(field == Field.DRY_TROPOSPHERE && value == 0);
  }

  /** The check of some records of an L2. */
  private static final class Check {
    private final Table records;
    private final Map<Field, double[]> words = new EnumMap<>(Field.class);

    /** The variables that cost a good value its standing. */
    private final Set<Field> damaged = EnumSet.noneOf(Field.class);

    private boolean changed;

    Check(Table records) {
      this.records = records;
      words.put(Field.QUALITY_FLAG, new double[records.size()]);
      RecordFlags.FIELDS.stream()
          .filter(records::has)
          .forEach(flag -> words.put(flag, records.scalars(flag).clone()));
    }

    Table flagged() {
      for (Field field : SPANS.keySet()) {
        double[] values = records.has(field) ? records.scalars(field) : new double[0];
        for (int i = 0; i < values.length; i++) {
          if (isImpossible(field, values[i]) || (field == Field.DRY_TROPOSPHERE && isTooThin(i))) {
            flagValue(field, i);
          }
        }
      }
      for (int i = 0; i < records.size(); i++) {
        boolean far =
            Math.abs(records.get(Field.SSH, i)) > MOST_SEA_HEIGHT
                || Math.abs(records.get(Field.SSH_UNCORRECTED, i)) > MOST_SEA_HEIGHT;
        // The mask may be at fault, so this too is judged anew with the next sea level.
        if (far && SurfaceClass.isMarine(records, i)) {
          flag(Estimate.HEIGHT, i, QualityFlag.SSHA_OUT_OF_LIMITS);
        }
      }
      Table flagged = records;
      for (Map.Entry<Field, double[]> word : words.entrySet()) {
        flagged = flagged.with(word.getKey(), word.getValue());
      }
      return flagged;
    }

    /** Whether the dry delay is that of less air than any weather leaves above the surface. */
    private boolean isTooThin(int record) {
      double delay = -records.get(Field.DRY_TROPOSPHERE, record);
      return delay > 0
          && delay < LEAST_DRY_DELAY
          && delay
              < LEAST_DRY_DELAY
                  * Math.exp(-records.get(Field.SSH_UNCORRECTED, record) / SCALE_HEIGHT);
    }

    private void flagValue(Field field, int record) {
      if (MEASURED.contains(field) && !isApplied(field, record)) {
        return;
      }
      Estimate owner =
          Estimate.of(field)
              .orElse(
                  field == Field.ATMOSPHERIC_ATTENUATION ? Estimate.BACKSCATTER : Estimate.HEIGHT);
      if (Estimate.of(field).isEmpty() && !PLACE.contains(field) && !owner.isIn(records, record)) {
        return;
      }
      QualityFlag flag =
          OF_GRIDS.contains(field) ? QualityFlag.SSHA_OUT_OF_LIMITS : QualityFlag.BAD_INPUT;
      for (Estimate estimate : PLACE.contains(field) ? Estimate.ALL : List.of(owner)) {
        if (flag == QualityFlag.BAD_INPUT && estimate.flags(records, record) == 0) {
          damaged.add(field);
        }
        flag(estimate, record, flag);
      }
    }

    private boolean isApplied(Field field, int record) {
      Field terms = records.has(Field.SSH_TERMS) ? Field.SSH_TERMS : Field.PRODUCT_TERMS;
      return Term.of(field).filter(Terms.in(terms, records, record)::has).isPresent();
    }

    /** A value that has failed already keeps the flags that say why. */
    private void flag(Estimate estimate, int record, QualityFlag flag) {
      int flags = estimate.flags(records, record);
      if (flag.isSet(flags) || !QualityFlag.isMeasured(flags)) {
        return;
      }
      changed = true;
      for (Field field : List.of(Field.QUALITY_FLAG, estimate.flag())) {
        double[] word = words.get(field);
        if (word != null) {
          word[record] = (int) word[record] | flag.mask();
        }
      }
    }
  }
}
