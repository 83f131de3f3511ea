package org.snapaltimetry.core.internal.height;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.snapaltimetry.core.Field;

/** One term of a height, to be added to the range. Its bit is stored, and never changes. */
public enum Term {
  DRY_TROPOSPHERE(0, Effect.DRY_DELAY),
  WET_TROPOSPHERE_GPD(1, Effect.WET_DELAY),
  WET_TROPOSPHERE_MODEL(2, Effect.WET_DELAY),
  WET_TROPOSPHERE_RADIOMETER(3, Effect.WET_DELAY),
  IONOSPHERE_GIM(4, Effect.IONOSPHERE),
  IONOSPHERE_ALTIMETER(5, Effect.IONOSPHERE),
  IONOSPHERE_MODEL(6, Effect.IONOSPHERE),
  SOLID_EARTH_TIDE(7, Effect.SOLID_TIDE),
  POLE_TIDE(8, Effect.POLE_TIDE),
  DYNAMIC_ATMOSPHERE(9, Effect.AIR_PRESSURE),
  INVERSE_BAROMETER(10, Effect.AIR_PRESSURE),
  OCEAN_TIDE(11, Effect.OCEAN_TIDE),
  LOAD_TIDE(12, Effect.LOAD_TIDE),
  LONG_PERIOD_TIDE(13, Effect.OCEAN_TIDE),
  INTERNAL_TIDE(14, Effect.OCEAN_TIDE),
  SEA_STATE_BIAS(15, Effect.SEA_STATE),
  SEA_STATE_BIAS_MODEL(16, Effect.SEA_STATE),
  RETRACKER_BIAS(17, Effect.RANGE),
  SLOPE_CORRECTION(18, Effect.RANGE),
  OCEAN_TIDE_REMAINDER(19, Effect.OCEAN_TIDE),
  LOAD_TIDE_REMAINDER(20, Effect.LOAD_TIDE),
  ROUNDING(21, Effect.ROUNDING, Field.CORRECTION_REMAINDER),
  UNITEMISED(22, Effect.UNITEMISED, Field.CORRECTION_REMAINDER),
  /** Some of what it stands for is the sea's own. */
  UNITEMISED_AT_SEA(23, Effect.UNITEMISED, Field.CORRECTION_REMAINDER);

  /** In the order of their bits. */
  public static final List<Term> ALL = List.of(values());

  private final int mask;
  private final Effect effect;
  private final Field field;

  Term(int bit, Effect effect) {
    mask = 1 << bit;
    this.effect = effect;
    field = Field.valueOf(name());
  }

  Term(int bit, Effect effect, Field field) {
    mask = 1 << bit;
    this.effect = effect;
    this.field = field;
  }

  /** The term that a correction's field stands for. */
  public static Optional<Term> of(Field field) {
    return ALL.stream().filter(term -> term.field == field).findFirst();
  }

  public int mask() {
    return mask;
  }

  public Effect effect() {
    return effect;
  }

  /** The field that holds its values. */
  public Field field() {
    return field;
  }

  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }
}
