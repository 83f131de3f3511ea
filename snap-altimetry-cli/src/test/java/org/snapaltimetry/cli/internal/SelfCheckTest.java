package org.snapaltimetry.cli.internal;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;
import static org.snapaltimetry.cli.internal.SharedData.hongKong;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import org.snapaltimetry.core.Field;
import org.snapaltimetry.core.QualityFlag;
import org.snapaltimetry.core.Table;
import org.snapaltimetry.core.Track;
import org.snapaltimetry.core.internal.compare.Differences;
import org.snapaltimetry.core.internal.track.Flags;
import org.snapaltimetry.core.internal.track.LazyTrack;
import org.snapaltimetry.core.internal.track.TimeMatch;
import org.snapaltimetry.core.options.Preset;
import org.snapaltimetry.io.Products;
import org.snapaltimetry.io.Progress;
import org.snapaltimetry.io.internal.common.NetcdfInputs;
import org.snapaltimetry.io.internal.netcdf.NcFile;

/** Runs that have an agency's L2 at hand. */
public class SelfCheckTest {
  @Rule public final TemporaryFolder folder = new TemporaryFolder();

  private static Path pass() {
    return SharedData.file("sentinel3/l2_standard/S3A_20230502_BC005.02_standard_measurement.nc");
  }

  private static Path bursts() {
    return SharedData.file("failing/bursts_on_real_pass.nc");
  }

  private Path file(String name) {
    return folder.getRoot().toPath().resolve(name);
  }

  @Test
  public void theCleanCutDoesNotWarnUnderAnyPreset() {
    for (String preset : Preset.OPTION.choices()) {
      Run run = Run.ok("process", hongKong(), "--preset", preset, "-o", file("l2.nc"));
      assertEquals(0, run.number("less the agency +range "), 0.025);
      assertFalse(run.err(), run.err().contains("differs"));
      assertEquals("", Run.ok("compare", file("l2.nc"), hongKong()).err());
    }
  }

  @Test
  public void theCutMovedByOneGateHasNoGoodHeightUntilABiasMendsIt() {
    try (Track clean = Products.open(hongKong())) {
      Table records = clean.records(0, clean.size());
      for (float[] waveform : records.vectors(Field.WAVEFORM)) {
        System.arraycopy(waveform, 0, waveform, 1, waveform.length - 1);
      }
      Products.write(LazyTrack.of(clean.header(), records), file("moved.nc"), Progress.NONE);
    }
    Run run = Run.ok("process", file("moved.nc"), "-o", file("l2.nc"));
    run.assertWarnedOnce("a whole gate");
    assertEquals(0.468, run.number("less the agency +range "), 0.03);
    Run.ok("info", file("l2.nc")).assertWarnedOnce("a whole gate");
    Run.ok("compare", file("l2.nc"), hongKong()).assertWarnedOnce("a whole gate");
    assertEquals(0, run.number("good values +"), 0);
    assertTrue(run.number("heights, ") > 30);
    assertTrue(
        Run.good(Run.process(file("l2.nc"), file("mended.nc"), "--range-bias -0.468")).size() > 30);
    assertEquals(
        0, Run.good(Run.process(file("mended.nc"), file("undone.nc"), "--range-bias 0")).size());
    assertEquals(
        0, Run.good(Run.process(file("moved.nc"), file("thinned.nc"), "--stride 10")).size());
  }

  @Test
  public void rdsarTakesWhatThePassStatesForPlrm() {
    Table plain =
        Run.process(bursts(), file("plain.nc"), "--chain rdsar --corrections-file", pass());
    try (NcFile pass = NetcdfInputs.open(pass())) {
      TimeMatch match =
          new TimeMatch(pass.variable("time_01").doubles(), plain.scalars(Field.TIME), 1.5, 0.5);
      assertArrayEquals(
          match.interpolate(pass.variable("sea_state_bias_01_plrm_ku").doubles()),
          plain.scalars(Field.SEA_STATE_BIAS),
          0.001);
    }
    Table biased =
        Run.process(
            bursts(), file("biased.nc"), "--chain rdsar --system-bias --corrections-file", pass());
    assertEquals(-1.58, biased.get(Field.SIGMA0, 7) - plain.get(Field.SIGMA0, 7), 1e-9);
    assertTrue(plain.has(Field.PRODUCT_RANGE));
  }

  @Test
  public void aManoeuvreThatOnlyThePassesL2TellsOfIsFlagged() {
    try (Track pass = Products.open(pass())) {
      Products.write(
          Flags.set(pass, QualityFlag.PLATFORM_STATE, record -> true),
          file("pass.nc"),
          Progress.NONE);
    }
    Run.ok("process", bursts(), "-o", file("l2.nc"), "--corrections-file", file("pass.nc"))
        .assertWarnedOnce("manoeuvre");
    assertTrue(
        Arrays.stream(Run.read(file("l2.nc")).scalars(Field.QUALITY_FLAG))
            .allMatch(QualityFlag.PLATFORM_STATE::isSet));
  }

  @Test
  public void anAgencyL2IsConvertedCutAndAveraged() {
    Table cut = Run.process(pass(), file("cut.nc"), "--region 0,30,30,46");
    assertEquals(3689, cut.size());
    Table seconds = Run.good(Run.process(pass(), file("seconds.nc"), "--average-rate 1"));
    try (NcFile pass = NetcdfInputs.open(pass())) {
      double[] theirs =
          new TimeMatch(pass.variable("time_01").doubles(), seconds.scalars(Field.TIME), 1.5, 0.5)
              .interpolate(pass.variable("ssha_01_ku").doubles());
      Differences differences =
          Differences.of(MathArrays.ebeSubtract(seconds.scalars(Field.SSHA), theirs));
      assertEquals(0, differences.median(), 0.003);
      assertEquals(0, differences.spread(), 0.02);
    }
  }

  @Test
  public void strayTimesAreFlaggedAndLeftOutOfTheCoverage() {
    Path stray = SharedData.file("failing/stray_times.nc");
    Table records = Run.process(stray, file("l2.nc"), "--retracker ocog");
    assertArrayEquals(
        new int[] {0, 501, 2596},
        IntStream.range(0, records.size())
            .filter(i -> QualityFlag.BAD_TIME.isSet(records.get(Field.QUALITY_FLAG, i)))
            .toArray());
    assertEquals(122.5, Run.ok("info", stray).number("duration +"), 0.5);
    try (NcFile output = NetcdfInputs.open(file("l2.nc"))) {
      assertTrue(
          output
              .attributes()
              .text("time_coverage_start")
              .orElseThrow()
              .startsWith("2022-12-14T02:03"));
      assertTrue(
          output
              .attributes()
              .text("time_coverage_end")
              .orElseThrow()
              .startsWith("2022-12-14T02:05"));
    }
  }

  @Test
  public void anIceSheetBringsTheAdviceToUseOcog() {
    Path iceSheet =
        SharedData.file(
            "cryosat2/sar_l1b/CS_LTA__SIR_SAR_1B_20141118T092303_20141118T092355_D001.nc");
    Run.ok("process", iceSheet, "-o", file("l2.nc")).assertPrinted("--retracker ocog");
  }
}
