package org.snapaltimetry.core;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.snapaltimetry.core.internal.simulate.EchoSimulator;
import org.snapaltimetry.core.internal.simulate.Scene;
import org.snapaltimetry.core.internal.track.LazyTrack;
import org.snapaltimetry.core.options.Settings;
import org.snapaltimetry.core.options.Step;

/** Simulated scenes and short ways to process them. */
public final class Runs {
  public static final Workers WORKERS = Workers.of(2);
  public static final Settings OCEAN = Settings.defaults();

  private static final Map<Mission, Track> SEAS = new ConcurrentHashMap<>();
  private static final Map<Mission, Track> WAVEFORMS = new ConcurrentHashMap<>();

  private Runs() {}

  /** A sea long enough for about a hundred complete stacks. */
  public static Scene scene(Mission mission) {
    return Scene.of(mission).withBursts(600).withScatterers(4000);
  }

  public static Scene scene() {
    return scene(Mission.SENTINEL_3A);
  }

  public static Track simulate(Scene scene) {
    return inMemory(EchoSimulator.bursts(scene, WORKERS));
  }

  /** The bursts of {@link #scene(Mission)}, made once. */
  public static Track sea(Mission mission) {
    return SEAS.computeIfAbsent(mission, absent -> simulate(scene(mission)));
  }

  public static Track sea() {
    return sea(Mission.SENTINEL_3A);
  }

  /** The default Delay-Doppler waveforms of {@link #sea(Mission)}, made once. */
  public static Track waveforms(Mission mission) {
    return WAVEFORMS.computeIfAbsent(
        mission, absent -> inMemory(apply(Step.DELAY_DOPPLER, sea(mission), OCEAN)));
  }

  public static Track waveforms() {
    return waveforms(Mission.SENTINEL_3A);
  }

  public static Track inMemory(Track track) {
    return LazyTrack.of(track.header(), all(track));
  }

  public static Table all(Track track) {
    return track.records(0, track.size());
  }

  public static Track apply(Step step, Track source, Settings settings) {
    return Processing.apply(step, source, settings, MemoryInputs.NONE, WORKERS);
  }

  /** Runs a step, and then the retracker if that step gave waveforms. */
  public static Table toL2(Step step, Track source, Settings settings, SideInputs files) {
    Track track = Processing.apply(step, source, settings, files, WORKERS);
    if (track.header().level() == Level.L1B) {
      track =
          Processing.apply(
              Processing.retrackerFor(track.header()), track, settings, files, WORKERS);
    }
    return all(track);
  }

  public static Table toL2(Step step, Track source, Settings settings) {
    return toL2(step, source, settings, MemoryInputs.NONE);
  }

  /** A copy of a track with one field's values replaced. */
  public static Track edit(Track track, Field field, IntToDoubleFunction values) {
    double[] edited = IntStream.range(0, track.size()).mapToDouble(values).toArray();
    return LazyTrack.of(track.header(), all(track).with(field, edited));
  }

  /** The records that were fitted well. A sea beyond the editing limits is simulated too. */
  public static Table good(Table records) {
    return records.select(
        IntStream.range(0, records.size())
            .filter(i -> ((int) records.get(Field.QUALITY_FLAG, i, 0) & ~QualityFlag.DOUBTS) == 0)
            .toArray());
  }

  /** Over the good records. */
  public static double mean(Table records, Field field) {
    return StatUtils.mean(good(records).scalars(field));
  }

  public static double deviation(Table records, Field field) {
    return Math.sqrt(StatUtils.variance(good(records).scalars(field)));
  }

  public static long count(Table records, QualityFlag flag) {
    return Arrays.stream(records.scalars(Field.QUALITY_FLAG)).filter(flag::isSet).count();
  }

  /** Each mean is within the promised bias of the truth, plus 3.5 of its own standard errors. */
  public static void assertRecovered(Scene truth, Table records) {
    assertEquals("failed fits", 0, count(records, QualityFlag.FIT_FAILED));
    assertTrue("good records", good(records).size() > 0.5 * records.size());
    assertMean(records, Field.SSH_UNCORRECTED, truth.get(Scene.Quantity.SSH_M), 0.005, 0.2);
    assertMean(records, Field.SWH, truth.get(Scene.Quantity.SWH_M), 0.05, 0.9);
    assertMean(records, Field.SIGMA0, truth.get(Scene.Quantity.SIGMA0_DB), 0.1, 0.4);
  }

  private static void assertMean(
      Table records, Field field, double truth, double bias, double mostNoise) {
    double noise = deviation(records, field);
    assertTrue(field + " noise " + noise, noise < mostNoise);
    assertEquals(
        field.id(),
        truth,
        mean(records, field),
        bias + 3.5 * noise / Math.sqrt(good(records).size()));
  }

  /** Every value is the same to the last bit. */
  public static void assertSame(Table expected, Table actual) {
    assertEquals(expected.fields(), actual.fields());
    for (Field field : expected.fields()) {
      if (field.isVector()) {
        assertTrue(field.id(), Arrays.deepEquals(expected.vectors(field), actual.vectors(field)));
      } else {
        assertArrayEquals(field.id(), expected.scalars(field), actual.scalars(field), 0);
      }
    }
  }

  public static void assertRefused(String words, Runnable action) {
    String message = assertThrows(AltimetryException.class, action::run).getMessage();
    assertTrue(message, message.contains(words));
  }
}
