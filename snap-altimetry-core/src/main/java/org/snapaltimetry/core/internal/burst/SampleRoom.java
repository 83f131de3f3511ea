package org.snapaltimetry.core.internal.burst;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;

/** Arrays for raw samples that serve one read after another, so that a pass leaves no garbage. */
final class SampleRoom implements IntFunction<float[]> {
  private final List<float[]> arrays = new ArrayList<>();
  private int used;

  /** Takes back all that was given out. */
  void rewind() {
    used = 0;
  }

  @Override
  public float[] apply(int length) {
    if (used == arrays.size()) {
      arrays.add(new float[length]);
    } else if (arrays.get(used).length != length) {
      arrays.set(used, new float[length]);
    }
    return arrays.get(used++);
  }
}
