package org.snapaltimetry.core.internal.focus;

import org.snapaltimetry.core.internal.dsp.BatchFft;
import org.snapaltimetry.core.internal.dsp.Matrices;
import org.snapaltimetry.core.internal.dsp.Rows;

/**
 * A Fourier transform down the columns of a matrix, with a frequency step of its own in each:
 * output k is the sum over i of input i times exp(-j 2 pi step i k), with i and k counted from
 * their middles. It is Bluestein's convolution, and any number of threads may use an instance.
 */
final class ChirpZ {
  private final int inputs;
  private final int outputs;
  private final int columns;
  private final int size;
  private final BatchFft fft;
  private final Rows before;
  private final Rows kernel;
  private final Rows after;

  /** With each column's step in cycles. */
  ChirpZ(int inputs, int outputs, double[] steps) {
    this.inputs = inputs;
    this.outputs = outputs;
    columns = steps.length;
    size = size(inputs, outputs);
    fft = new BatchFft(size);
    before = new Rows(inputs, columns);
    kernel = new Rows(size, columns);
    after = new Rows(outputs, columns);
    for (int i = 0; i < inputs; i++) {
      setChirp(before, i, i - (inputs - 1) / 2.0, 1, -1, steps);
    }
    for (int k = 0; k < outputs; k++) {
      setChirp(after, k, k - (outputs - 1) / 2.0, 1.0 / size, -1, steps);
    }
    for (int lag = 1 - inputs; lag < outputs; lag++) {
      setChirp(kernel, Math.floorMod(lag, size), lag + (inputs - outputs) / 2.0, 1, 1, steps);
    }
    fft.forward(kernel, columns);
  }

  private static void setChirp(
      Rows rows, int row, double index, double magnitude, int sign, double[] steps) {
    Matrices.setPhases(
        rows, row, magnitude, column -> sign * Math.PI * steps[column] * index * index);
  }

  /** The rows that a matrix needs to be transformed in. */
  static int size(int inputs, int outputs) {
    return 2 * Integer.highestOneBit(Math.max(Matrices.padded(inputs), inputs + outputs - 2));
  }

  /** Replaces the inputs in the first rows by the outputs. */
  void transform(Rows rows) {
    for (int i = 0; i < inputs; i++) {
      rows.multiply(i, before, i, columns);
    }
    Matrices.clear(rows, inputs, size);
    fft.forward(rows, columns);
    for (int row = 0; row < size; row++) {
      rows.multiply(row, kernel, row, columns);
    }
    fft.backward(rows, columns);
    for (int k = 0; k < outputs; k++) {
      rows.multiply(k, after, k, columns);
    }
  }
}
