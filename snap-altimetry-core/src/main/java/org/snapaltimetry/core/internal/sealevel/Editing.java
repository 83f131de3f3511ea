package org.snapaltimetry.core.internal.sealevel;

import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.snapaltimetry.core.Estimate;
import org.snapaltimetry.core.Field;
import org.snapaltimetry.core.Header;
import org.snapaltimetry.core.QualityFlag;
import org.snapaltimetry.core.SurfaceClass;
import org.snapaltimetry.core.Table;
import org.snapaltimetry.core.internal.height.Effect;
import org.snapaltimetry.core.internal.height.HeightBudget;
import org.snapaltimetry.core.internal.height.RangeSource;
import org.snapaltimetry.core.internal.height.SurfaceFlags;
import org.snapaltimetry.core.internal.height.Term;
import org.snapaltimetry.core.internal.height.Terms;
import org.snapaltimetry.core.internal.sealevel.Limits.Span;
import org.snapaltimetry.core.internal.track.RecordFlags;
import org.snapaltimetry.core.options.SeaLevelOptions;
import org.snapaltimetry.core.options.Settings;

/** Flags the values at sea that lie outside their limits: the user's as given, or else RADS's. */
public final class Editing {

  /** RADS 4's limits for 1 Hz values of Sentinel-3 and CryoSat-2; where they differ, the wider. */
  private static final Map<Field, Span> RADS = radsLimits();

  /** A record passes a limit for means by up to this many of its standard errors. */
  private static final double DEVIATIONS = 4;

  /** Means of this many records or more get the limits as they stand. */
  private static final int FEWEST_IN_A_MEAN = 10;

  private static final int RECORDS_A_SECOND = 20;

  /**
   * The standard error of one record.
   *
   * @param least about that of a pulse-limited echo of a high sea, for records that state less
   */
  private record Noise(double least, Field stated) {}

  private static final Map<Field, Noise> NOISE =
      Map.of(
          Field.SSHA, new Noise(0.15, Field.RANGE_UNCERTAINTY),
          Field.SWH, new Noise(0.75, Field.SWH_UNCERTAINTY),
          Field.SIGMA0, new Noise(0.5, Field.SIGMA0_UNCERTAINTY));

  private static final Set<Field> SPREADS =
      EnumSet.of(Field.SSH_SPREAD, Field.SWH_SPREAD, Field.SIGMA0_SPREAD);

  /** What tells of the sea only if the echo was fitted as a sea's. */
  private static final Set<Field> SEA_STATE =
      EnumSet.of(Field.SWH, Field.SWH_SPREAD, Field.SIGMA0, Field.SIGMA0_SPREAD, Field.WIND_SPEED);

  private static final Terms DELAYS =
      Terms.of(Effect.DRY_DELAY, Effect.WET_DELAY, Effect.IONOSPHERE);

  private final Map<Field, Span> given;
  private final Map<Field, Span> defaults = new EnumMap<>(Field.class);
  private final Map<Field, Term> corrections = new EnumMap<>(Field.class);
  private final Wind wind;
  private final HeightBudget budget;

  public Editing(Header header, Settings settings, HeightBudget budget) {
    this.budget = budget;
    Limits limits =
        settings.find(SeaLevelOptions.EDIT_LIMITS).map(Limits::parse).orElse(Limits.UNSET);
    given = limits.spans();
    wind = new Wind(header, settings);
    if (limits.keepsDefaults()) {
      defaults.putAll(RADS);
      defaults.keySet().removeAll(given.keySet());
      defaults.keySet().forEach(f -> Term.of(f).ifPresent(term -> corrections.put(f, term)));
    }
  }

  private static Map<Field, Span> radsLimits() {
    Map<Field, Span> limits = new EnumMap<>(Field.class);
    put(limits, -3, 3, Field.SSHA);
    put(limits, -0.5, 8, Field.SWH);
    put(limits, 6, 27, Field.SIGMA0);
    put(limits, -1, 30, Field.WIND_SPEED);
    put(limits, 0, 0.4, Field.SSH_SPREAD);
    put(limits, 0, 2.1, Field.SWH_SPREAD);
    put(limits, 0, 1, Field.SIGMA0_SPREAD);
    put(limits, -2.4, -2.1, Field.DRY_TROPOSPHERE);
    put(limits, -0.6, 0, Field.WET_TROPOSPHERE_MODEL, Field.WET_TROPOSPHERE_GPD);
    put(limits, -0.6, 0, Field.WET_TROPOSPHERE_RADIOMETER);
    put(limits, -0.4, 0.04, Field.IONOSPHERE_GIM, Field.IONOSPHERE_MODEL);
    put(limits, -0.4, 0.04, Field.IONOSPHERE_ALTIMETER);
    put(limits, -1, 1, Field.SEA_STATE_BIAS, Field.SOLID_EARTH_TIDE);
    put(limits, -1, 1, Field.INVERSE_BAROMETER, Field.DYNAMIC_ATMOSPHERE);
    put(limits, -5, 5, Field.OCEAN_TIDE);
    put(limits, -0.5, 0.5, Field.LOAD_TIDE);
    put(limits, -0.1, 0.1, Field.POLE_TIDE);
    put(limits, -0.2, 0.2, Field.INTERNAL_TIDE);
    return limits;
  }

  private static void put(Map<Field, Span> limits, double least, double most, Field... fields) {
    List.of(fields).forEach(field -> limits.put(field, new Span(least, most)));
  }

  /** The variables that the user gave limits for. */
  public Set<Field> givenFields() {
    return given.keySet();
  }

  /** Sets the flags that a record earns, on the estimates that each limit bears on. */
  public void flag(Table records, int record, RecordFlags flags) {
    if (!budget.isAtSea(records, record)) {
      flagRelief(records, record, flags);
      return;
    }
    for (Map.Entry<Field, Span> limit : given.entrySet()) {
      Field field = limit.getKey();
      if (limit.getValue().excludes(records.get(field, record), 0)) {
        // A variable that is no estimate's, such as the misfit, judges the whole echo.
        boolean ofEcho = Estimate.of(field).isEmpty() && !isCorrection(field);
        for (Estimate estimate : ofEcho ? Estimate.ALL : List.of(Estimate.HEIGHT, ownerOf(field))) {
          flags.set(estimate, record, cause(field));
        }
      }
    }
    Terms applied = Terms.in(Field.SSH_TERMS, records, record);
    // A simulation has no atmosphere at all.
    Terms edited = applied.only(DELAYS).sum(records, record) == 0 ? Terms.NONE : applied;
    boolean hasSeaState =
        budget.source(records, record) == RangeSource.OCEAN
            && !SurfaceClass.of(records, record).isSeaIce()
            && !SurfaceFlags.isFittedAsMirror(records, record);
    for (Map.Entry<Field, Span> limit : defaults.entrySet()) {
      Field field = limit.getKey();
      Term term = corrections.get(field);
      boolean applies = term != null ? edited.has(term) : hasSeaState || !SEA_STATE.contains(field);
      if (applies && breaksDefault(field, limit.getValue(), records, record)) {
        flagDefault(field, records.get(field, record), limit.getValue(), record, flags);
      }
    }
  }

  /**
   * RADS's limits are for sea level, so each flags the height. A storm's high waves and low sigma0
   * are sound themselves, while waves under a mirror's sigma0 are not.
   */
  private static void flagDefault(
      Field field, double value, Span span, int record, RecordFlags flags) {
    boolean high = value > (span.least() + span.most()) / 2;
    flags.set(Estimate.HEIGHT, record, cause(field));
    if (field == Field.SIGMA0 && high) {
      flags.set(Estimate.WAVES, record, cause(field));
    }
    if (field != Field.SWH || !high) {
      flags.set(ownerOf(field), record, cause(field));
    }
  }

  /** Off the sea, a leading edge that is wider than a sea's is that of the relief. */
  private void flagRelief(Table records, int record, RecordFlags flags) {
    Span waves = defaults.get(Field.SWH);
    if (waves == null) {
      return;
    }
    double width = WaveHeights.fitted(records, record);
    boolean tooWide =
        SurfaceClass.of(records, record) == SurfaceClass.OCEAN
            ? breaksDefault(Field.SWH, waves, records, record) && width > 0
            : width > waves.most();
    if (tooWide
        && budget.source(records, record) == RangeSource.OCEAN
        && !SurfaceFlags.isFittedAsMirror(records, record)) {
      Estimate.ALL.forEach(each -> flags.set(each, record, QualityFlag.SWH_OUT_OF_LIMITS.mask()));
    }
  }

  private static Estimate ownerOf(Field field) {
    return Estimate.of(field).orElse(Estimate.HEIGHT);
  }

  private boolean breaksDefault(Field field, Span span, Table records, int record) {
    double value =
        switch (field) {
          case SIGMA0 -> wind.levelled(records, record);
          // Sea ice has no ssha, and an ice shelf that passes for it is far above the sea.
          case SSHA ->
              records.get(
                  field,
                  record,
                  records.get(Field.SSH, record) - records.get(Field.MEAN_SEA_SURFACE, record));
          default -> records.get(field, record);
        };
    double count = Math.max(1, records.get(Field.SSH_COUNT, record, 1));
    if (SPREADS.contains(field)) {
      // The limits are for twenty records a second; more are each noisier, or span more sea.
      double widening = Math.sqrt(Math.max(1, Math.floor(count / RECORDS_A_SECOND)));
      return count >= FEWEST_IN_A_MEAN && span.excludes(value / widening, 0);
    }
    Noise noise = NOISE.get(field);
    if (noise == null || count >= FEWEST_IN_A_MEAN) {
      return span.excludes(value, 0);
    }
    // A wild fit states a wild uncertainty, which must not excuse it.
    double stated = Math.min(records.get(noise.stated, record, 0), 3 * noise.least);
    return span.excludes(value, DEVIATIONS * Math.max(noise.least, stated) / Math.sqrt(count));
  }

  /** The flags that a variable sets. */
  public static int cause(Field field) {
    int other = QualityFlag.OTHER_OUT_OF_LIMITS.mask();
    return switch (field) {
      case SSHA -> QualityFlag.SSHA_OUT_OF_LIMITS.mask();
      case SWH -> QualityFlag.SWH_OUT_OF_LIMITS.mask();
      case SIGMA0, WIND_SPEED -> QualityFlag.SIGMA0_OUT_OF_LIMITS.mask();
      case SSH_SPREAD -> other | QualityFlag.SSH_SPREAD_TOO_HIGH.mask();
      case SWH_SPREAD -> other | QualityFlag.SWH_SPREAD_TOO_HIGH.mask();
      case SIGMA0_SPREAD -> other | QualityFlag.SIGMA0_SPREAD_TOO_HIGH.mask();
      default -> isCorrection(field) ? QualityFlag.CORRECTION_OUT_OF_LIMITS.mask() : other;
    };
  }

  private static boolean isCorrection(Field field) {
    return Term.of(field).isPresent() || field == Field.MEAN_SEA_SURFACE || field == Field.GEOID;
  }
}
