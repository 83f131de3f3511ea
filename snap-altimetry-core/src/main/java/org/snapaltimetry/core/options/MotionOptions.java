package org.snapaltimetry.core.options;

import org.snapaltimetry.core.internal.track.WavePeriods;

/** The vertical motion of the waves, which widens the Doppler beams. */
public final class MotionOptions {

  public static final Option<Boolean> WAVE_MOTION =
      Option.flag(
          "waveMotion",
          true,
          "Measure the waves' vertical velocity in the bursts, and retrack with it. Waveforms without it get that of a fully developed sea. Off: the sea is frozen, and real waves read too high.");

  public static final Option<String> WAVE_PERIOD =
      Option.text(
              "wavePeriod",
              WavePeriods::checked,
              "Mean zero-crossing period of the waves, as 2 to 30 seconds or the name of a band. It sets the vertical velocity, in place of a measured or assumed one.")
          .unless(run -> !run.get(WAVE_MOTION), "it needs waveMotion");

  private MotionOptions() {}
}
