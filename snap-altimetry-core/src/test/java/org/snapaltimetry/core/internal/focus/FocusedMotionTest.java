package org.snapaltimetry.core.internal.focus;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.junit.Test;
import org.snapaltimetry.core.Field;
import org.snapaltimetry.core.MemoryInputs;
import org.snapaltimetry.core.Mission;
import org.snapaltimetry.core.Runs;
import org.snapaltimetry.core.Table;
import org.snapaltimetry.core.Track;
import org.snapaltimetry.core.internal.delaydoppler.MovingSea;
import org.snapaltimetry.core.internal.simulate.Scene;
import org.snapaltimetry.core.internal.simulate.Scene.Quantity;
import org.snapaltimetry.core.internal.track.LazyTrack;
import org.snapaltimetry.core.options.Settings;
import org.snapaltimetry.core.options.Step;

/** Which records get the motion of the Delay-Doppler stacks beside them. */
public class FocusedMotionTest {
  private static final double LAND = 3;

  @Test
  public void theSeaTakesTheStacksMotionAndLandIsFrozen() {
    Track bursts =
        Runs.simulate(
            Scene.of(Mission.SENTINEL_3A)
                .withBursts(400)
                .withScatterers(500)
                .with(Quantity.WAVE_PERIOD_S, 5));
    // Records at the stacks' own times stand in for focused ones.
    Table stacks = Runs.all(Runs.apply(Step.DELAY_DOPPLER, bursts, Settings.defaults()));
    int middle = stacks.size() / 2;
    assertTrue(stacks.get(Field.VERTICAL_VELOCITY, middle) > 0);
    for (int shore : new int[] {0, middle + 1}) {
      double[] surfaces = new double[stacks.size()];
      Arrays.fill(surfaces, shore, surfaces.length, LAND);
      Table records = stacks.only(Set.of(Field.TIME)).with(Field.SURFACE_TYPE, surfaces);
      Track track = LazyTrack.of(bursts.header(), records);
      int from = middle - 2;
      Table moving =
          MovingSea.addTo(track, bursts, MemoryInputs.NONE, Runs.WORKERS).read(from, middle + 4);
      for (int i = 0; i < moving.size(); i++) {
        for (Field field : List.of(Field.VERTICAL_VELOCITY, Field.WAVE_MOTION_SOURCE)) {
          assertEquals(from + i < shore ? stacks.get(field, from + i) : 0, moving.get(field, i), 0);
        }
      }
    }
  }
}
