package org.snapaltimetry.bench;

import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.snapaltimetry.core.Mission;
import org.snapaltimetry.core.Table;
import org.snapaltimetry.core.Track;
import org.snapaltimetry.core.Workers;
import org.snapaltimetry.core.internal.simulate.Scene;
import org.snapaltimetry.core.options.Preset;
import org.snapaltimetry.core.options.Settings;
import org.snapaltimetry.core.options.Step;
import org.snapaltimetry.core.options.WaveformOptions;

/** Each step on one thread, over 1000 simulated Sentinel-3 bursts held in memory. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(1)
@Warmup(iterations = 4, time = 2)
@Measurement(iterations = 5, time = 1)
public class StepBenchmark {
  private static final Workers ONE = Workers.of(1);
  private static final Settings OCEAN = Settings.defaults();

  private Track bursts;
  private Track sar;
  private Track pulseLimited;

  @Setup
  public void prepare() {
    bursts = Chains.simulate(Scene.of(Mission.SENTINEL_3A).withScatterers(5000));
    sar = Chains.inMemory(Chains.apply(Step.DELAY_DOPPLER, bursts, OCEAN, ONE));
    pulseLimited = Chains.inMemory(Chains.apply(Step.RDSAR, bursts, OCEAN, ONE));
  }

  @Benchmark
  public Table delayDoppler() {
    return Chains.all(Chains.apply(Step.DELAY_DOPPLER, bursts, OCEAN, ONE));
  }

  @Benchmark
  public Table delayDopplerExact() {
    Settings exact = OCEAN.with(WaveformOptions.BEAM_FORMING, WaveformOptions.BeamForming.EXACT);
    return Chains.all(Chains.apply(Step.DELAY_DOPPLER, bursts, exact, ONE));
  }

  @Benchmark
  public Table rdsar() {
    return Chains.all(Chains.apply(Step.RDSAR, bursts, OCEAN, ONE));
  }

  @Benchmark
  public Table numericalModel() {
    return Chains.all(Chains.retrack(sar, OCEAN, ONE));
  }

  @Benchmark
  public Table samosa2() {
    return Chains.all(Chains.retrack(sar, Settings.of(Preset.SENTINEL3), ONE));
  }

  @Benchmark
  public Table brown() {
    return Chains.all(Chains.retrack(pulseLimited, OCEAN, ONE));
  }
}
