package org.snapaltimetry.bench;

import java.util.concurrent.TimeUnit;
import org.jtransforms.fft.FloatFFT_1D;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.snapaltimetry.core.internal.dsp.BatchFft;
import org.snapaltimetry.core.internal.dsp.Rows;

/** One complex transform, by our batched kernel and by JTransforms. Zeros cost what numbers do. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@OperationsPerInvocation(FftBenchmark.BATCH)
@Fork(1)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 5, time = 1)
public class FftBenchmark {
  /** About the looks of one stack. */
  static final int BATCH = 192;

  @Param({"64", "128"})
  public int size;

  private BatchFft batched;
  private Rows rows;
  private FloatFFT_1D single;
  private float[][] signals;

  @Setup
  public void prepare() {
    batched = new BatchFft(size);
    rows = new Rows(size, BATCH);
    single = new FloatFFT_1D(size);
    signals = new float[BATCH][2 * size];
  }

  @Benchmark
  public Rows batched() {
    batched.forward(rows, BATCH);
    return rows;
  }

  @Benchmark
  public float[][] jtransforms() {
    for (float[] signal : signals) {
      single.complexForward(signal);
    }
    return signals;
  }
}
