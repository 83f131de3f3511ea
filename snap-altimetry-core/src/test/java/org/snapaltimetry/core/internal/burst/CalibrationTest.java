package org.snapaltimetry.core.internal.burst;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.junit.Test;
import org.snapaltimetry.core.BurstWindow;
import org.snapaltimetry.core.Calibration;
import org.snapaltimetry.core.Field;
import org.snapaltimetry.core.SharedData;
import org.snapaltimetry.core.Table;
import org.snapaltimetry.core.internal.dsp.Fft;
import org.snapaltimetry.core.internal.dsp.Rows;

/** CAL1 and CAL2 on a real Sentinel-3 burst, against DeDop's results. */
public class CalibrationTest {
  private static Map<String, double[]> read(String name) {
    Map<String, double[]> arrays = new HashMap<>();
    for (String line : SharedData.lines("sentinel3/raw_burst/" + name + ".txt")) {
      String[] words = line.strip().split("\\s+");
      arrays.put(words[0], Arrays.stream(words).skip(1).mapToDouble(Double::parseDouble).toArray());
    }
    return arrays;
  }

  private static float[][] row(double[] values) {
    float[] row = new float[values.length];
    for (int i = 0; i < row.length; i++) {
      row[i] = (float) values[i];
    }
    return new float[][] {row};
  }

  @Test
  public void matchesDedop() {
    Map<String, double[]> in = read("cal1_inputs");
    Map<String, double[]> afterCal1 = read("cal1_expected");
    Map<String, double[]> afterCal2 = read("cal2_expected");
    Calibration calibration =
        Calibration.of(
            Arrays.stream(in.get("burst_power_cor_ku_l1a_echo_sar_ku")).map(Math::sqrt).toArray(),
            in.get("burst_phase_cor_ku_l1a_echo_sar_ku"),
            Arrays.stream(read("cal2_inputs").get("gprw_meas_ku_l1a_echo_sar_ku"))
                .map(power -> 1 / Math.sqrt(power))
                .toArray());
    // DeDop's own amplitude factor, which is no part of the calibration.
    double gain =
        Math.pow(
            10,
            (in.get("sig0_cal_ku_l1a_echo_sar_ku")[0] - in.get("agc_ku_l1a_echo_sar_ku")[0]) / 20);
    Table samples =
        Table.ofSize(1)
            .with(Field.ECHO_I, row(in.get("wfm_cal_gain_uncorrected_i")))
            .with(Field.ECHO_Q, row(in.get("wfm_cal_gain_uncorrected_q")));
    Pulses pulses = new Pulses(BurstWindow.NONE);
    assertTrue(pulses.load(samples, 0, calibration));
    Rows rows = new Rows(64, 128);
    pulses.steer(0, gain, rows);
    RangeCompressor compressor = new RangeCompressor(64, 1);
    for (int pulse = 0; pulse < 64; pulse++) {
      compressor.add(rows.re[pulse], rows.im[pulse], calibration, 0, 1);
    }
    compressor.compress();
    for (int pulse = 0; pulse < 64; pulse++) {
      double[] spectrum = new double[256];
      for (int n = 0; n < 128; n++) {
        assertEquals(
            afterCal1.get("wfm_gain_cal1_corrected_i")[128 * pulse + n], rows.re[pulse][n], 1e-6);
        assertEquals(
            afterCal1.get("wfm_gain_cal1_corrected_q")[128 * pulse + n], rows.im[pulse][n], 1e-6);
        spectrum[2 * n] = afterCal2.get("wfm_gain_cal1_cal2_corrected_i")[128 * pulse + n] / 128;
        spectrum[2 * n + 1] =
            afterCal2.get("wfm_gain_cal1_cal2_corrected_q")[128 * pulse + n] / 128;
      }
      Fft.forward(spectrum);
      for (int gate = 0; gate < 128; gate++) {
        assertEquals(spectrum[2 * ((gate + 64) % 128)], compressor.re(pulse, gate), 1e-6);
        assertEquals(spectrum[2 * ((gate + 64) % 128) + 1], compressor.im(pulse, gate), 1e-6);
      }
    }
  }
}
