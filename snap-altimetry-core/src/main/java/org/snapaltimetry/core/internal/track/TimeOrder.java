package org.snapaltimetry.core.internal.track;

import java.util.Arrays;
import java.util.stream.IntStream;

/** Finds the records whose times can be trusted to rise. */
public final class TimeOrder {
  private TimeOrder() {}

  /**
   * The longest run of the candidates, in order, whose times rise strictly. One wild time tag thus
   * costs one record, not all that follow it. Of repeated times the first is kept.
   */
  public static int[] rising(double[] times, int[] candidates) {
    int[] ends = new int[candidates.length];
    int[] before = new int[candidates.length];
    int length = 0;
    for (int i = 0; i < candidates.length; i++) {
      double time = times[candidates[i]];
      if (!Double.isFinite(time)) {
        continue;
      }
      int low = length > 0 && times[candidates[ends[length - 1]]] < time ? length : 0;
      int high = length;
      while (low < high) {
        int middle = (low + high) >>> 1;
        if (times[candidates[ends[middle]]] < time) {
          low = middle + 1;
        } else {
          high = middle;
        }
      }
      if (low == length || times[candidates[ends[low]]] > time) {
        ends[low] = i;
        before[i] = low > 0 ? ends[low - 1] : -1;
        length = Math.max(length, low + 1);
      }
    }
    int[] kept = new int[length];
    int at = length > 0 ? ends[length - 1] : -1;
    for (int place = length - 1; place >= 0; place--) {
      kept[place] = candidates[at];
      at = before[at];
    }
    return kept;
  }

  public static int[] rising(double[] times) {
    return rising(times, IntStream.range(0, times.length).toArray());
  }

  /** The first index from {@code from} below {@code to} whose value is at least {@code key}. */
  public static int firstAtLeast(double[] sorted, int from, int to, double key) {
    int found = Arrays.binarySearch(sorted, from, to, key);
    return found >= 0 ? found : -found - 1;
  }
}
