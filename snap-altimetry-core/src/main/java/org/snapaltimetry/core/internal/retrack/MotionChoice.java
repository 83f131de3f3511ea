package org.snapaltimetry.core.internal.retrack;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.snapaltimetry.core.AltimetryException;
import org.snapaltimetry.core.Column;
import org.snapaltimetry.core.Field;
import org.snapaltimetry.core.Header;
import org.snapaltimetry.core.SurfaceClass;
import org.snapaltimetry.core.Table;
import org.snapaltimetry.core.Track;
import org.snapaltimetry.core.internal.model.WaveMotion;
import org.snapaltimetry.core.internal.track.Provenance;
import org.snapaltimetry.core.internal.track.Results;
import org.snapaltimetry.core.internal.track.WavePeriods;
import org.snapaltimetry.core.options.MotionOptions;
import org.snapaltimetry.core.options.Settings;

/** Decides how the sea under each echo moves, and writes what was taken. */
final class MotionChoice {

  static final Set<Field> FIELDS =
      Set.of(
          Field.VERTICAL_VELOCITY,
          Field.VERTICAL_VELOCITY_SQUARED,
          Field.VERTICAL_VELOCITY_UNCERTAINTY,
          Field.MEAN_WAVE_PERIOD,
          Field.WAVE_MOTION_SOURCE);

  /**
   * An echo whose area over its peak is fewer gates is that of a lead or of smooth ice. A rough sea
   * has 12.5 or more by SAMOSA+'s test, which speckle on a calm one can undercut by a third.
   */
  private static final double NARROWEST_SEA_GATES = 8;

  /** A period needs a velocity this many times its error: a variance twice its own. */
  private static final double CLEAR_VELOCITY = 4;

  private final boolean moves;
  private final Optional<String> period;
  private final OptionalDouble seconds;

  MotionChoice(Settings settings) {
    moves = settings.get(MotionOptions.WAVE_MOTION);
    period = settings.find(MotionOptions.WAVE_PERIOD);
    seconds = period.map(WavePeriods::number).orElse(OptionalDouble.empty());
  }

  /** The header with a note of where the motion comes from. It refuses a band that is not there. */
  Header described(Track waveforms) {
    String source = "that of a fully developed sea (Pierson and Moskowitz, 1964)";
    if (waveforms.fields().contains(Field.VERTICAL_VELOCITY_SQUARED)
        && Provenance.value(waveforms.header(), MotionOptions.WAVE_MOTION).orElse(true)) {
      source = "measured in the bursts, else " + source;
    }
    if (moves && seconds.isPresent()) {
      source = "from a period of " + period.orElseThrow() + " s";
    } else if (moves && period.isPresent()) {
      if (Field.withId(period.get())
              .filter(f -> !f.isVector() && waveforms.fields().contains(f))
              .isEmpty()
          && band(waveforms.columns()).isEmpty()) {
        throw new AltimetryException("wavePeriod: the product has no band " + period.get());
      }
      source = "from the period in " + period.get() + ", else " + source;
    }
    return waveforms.header().withNote("wave_motion", moves ? source : "frozen");
  }

  WaveMotion of(Echo echo) {
    if (!moves
        || !SurfaceClass.mayBeOpenSea(echo.records(), echo.record())
        || echo.power().mean(0, echo.power().count()) * echo.power().count()
            < NARROWEST_SEA_GATES * echo.padding()) {
      return WaveMotion.FROZEN;
    }
    double given = givenPeriod(echo);
    if (WavePeriods.isPossible(given)) {
      return WaveMotion.ofPeriod(given);
    }
    if (echo.get(Field.WAVE_MOTION_SOURCE) == WaveMotion.Source.FROZEN.code()) {
      return WaveMotion.FROZEN;
    }
    double measured = echo.get(Field.VERTICAL_VELOCITY_SQUARED);
    return Double.isFinite(measured) ? WaveMotion.measured(measured) : WaveMotion.DEVELOPED;
  }

  private double givenPeriod(Echo echo) {
    if (period.isEmpty() || seconds.isPresent()) {
      return seconds.orElse(Double.NaN);
    }
    return band(echo.records())
        .map(column -> echo.records().scalars(column)[echo.record()])
        .orElseGet(() -> echo.get(Field.withId(period.get()).orElseThrow()));
  }

  private Optional<Column> band(Table records) {
    return records.extras().stream()
        .filter(column -> column.name().equals(period.orElseThrow()))
        .findFirst();
  }

  /** Writes the motion at a fitted square of the wave height, which is NaN if there is none. */
  static void write(WaveMotion motion, Echo echo, double swhSquared, Results out, int record) {
    // An assumption is not written as if it were a result.
    double variance =
        motion.source() == WaveMotion.Source.DEVELOPED ? Double.NaN : motion.variance(swhSquared);
    double velocity = Math.sqrt(Math.max(0, variance));
    double error =
        motion.source() == WaveMotion.Source.MEASURED
            ? echo.get(Field.VERTICAL_VELOCITY_UNCERTAINTY)
            : Double.NaN;
    out.set(Field.WAVE_MOTION_SOURCE, record, motion.source().code());
    out.set(Field.VERTICAL_VELOCITY, record, velocity);
    out.set(Field.VERTICAL_VELOCITY_SQUARED, record, variance);
    out.set(Field.VERTICAL_VELOCITY_UNCERTAINTY, record, error);
    boolean unclear =
        motion.source() == WaveMotion.Source.MEASURED && !(velocity > CLEAR_VELOCITY * error);
    out.set(
        Field.MEAN_WAVE_PERIOD,
        record,
        unclear ? Double.NaN : motion.period(WaveHeight.signedRoot(swhSquared)));
  }
}
