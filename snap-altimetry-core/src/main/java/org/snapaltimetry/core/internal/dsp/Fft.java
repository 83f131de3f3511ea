package org.snapaltimetry.core.internal.dsp;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jtransforms.fft.DoubleFFT_1D;

/** Single unnormalised transforms in double precision, on interleaved real and imaginary parts. */
public final class Fft {
  private static final Map<Integer, DoubleFFT_1D> PLANS = new ConcurrentHashMap<>();

  private Fft() {}

  /** With the kernel exp(-j...). */
  public static void forward(double[] interleaved) {
    plan(interleaved).complexForward(interleaved);
  }

  /** With the kernel exp(+j...). */
  public static void backward(double[] interleaved) {
    plan(interleaved).complexInverse(interleaved, false);
  }

  private static DoubleFFT_1D plan(double[] interleaved) {
    return PLANS.computeIfAbsent(interleaved.length / 2, size -> new DoubleFFT_1D(size));
  }
}
