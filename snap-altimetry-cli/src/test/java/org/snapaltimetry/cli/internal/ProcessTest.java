package org.snapaltimetry.cli.internal;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import java.awt.Color;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import javax.imageio.ImageIO;
import org.junit.BeforeClass;
import org.junit.ClassRule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import org.snapaltimetry.core.Field;
import org.snapaltimetry.core.Table;
import org.snapaltimetry.core.internal.dsp.Robust;

/** The commands on the samples, from file to file. */
public class ProcessTest {
  @ClassRule public static final TemporaryFolder FOLDER = new TemporaryFolder();

  private static Run direct;
  private static Table estimates;

  private static Path file(String name) {
    return FOLDER.getRoot().toPath().resolve(name);
  }

  @BeforeClass
  public static void processTheSample() {
    direct = Run.ok("process", Run.SENTINEL_3, "-o", file("l2.nc"), "--plot", file("l2.png"));
    estimates = Run.read(file("l2.nc"));
    Run.ok("l1b", Run.SENTINEL_3, "-o", file("l1b.nc"), "--threads 3");
  }

  @Test
  public void recoversTheSamplesTruth() {
    Table good = Run.good(estimates);
    assertTrue(good.size() > 40);
    assertEquals(20, Run.mean(good, Field.SSH_UNCORRECTED), 0.02);
    assertEquals(2, Run.mean(good, Field.SWH), 0.2);
    assertEquals(11, Run.mean(good, Field.SIGMA0), 0.3);
  }

  @Test
  public void theSummaryTellsWhatTheFileHolds() {
    Table good = Run.good(estimates);
    direct.assertPrinted(estimates.size() + ", of which " + good.size() + " good");
    direct.assertPrinted(estimates.size() - good.size() + " incomplete_stack");
    direct.assertPrinted(Terminal.format("median %.3f m", Robust.median(good.scalars(Field.SWH))));
    direct.assertWarnedOnce("--corrections-file");
  }

  @Test
  public void thePlotShowsGoodAndFlaggedRecords() throws IOException {
    BufferedImage image = ImageIO.read(file("l2.png").toFile());
    // Below the legend and the radargram.
    int[] pixels = image.getRGB(0, 330, image.getWidth(), 220, null, 0, image.getWidth());
    assertTrue(Arrays.stream(pixels).filter(rgb -> (rgb & 0xffffff) == 0x0b5fa5).count() > 200);
    assertTrue(
        Arrays.stream(pixels)
            .mapToObj(Color::new)
            .anyMatch(colour -> colour.getRed() > 200 && colour.getBlue() < 80));
  }

  @Test
  public void ourL1bGivesTheSameL2OnAnyNumberOfThreads() {
    Run.assertSameEstimates(estimates, Run.process(file("l1b.nc"), file("two.nc"), "--threads 1"));
  }

  @Test
  public void anL2KeepsItsEarlierSigma0Options() {
    Table biased = Run.process(file("l2.nc"), file("biased.nc"), "--sigma0-bias -1.5");
    assertEquals(estimates.get(Field.SIGMA0, 50) - 1.5, biased.get(Field.SIGMA0, 50), 1e-9);
    Run.assertSameEstimates(biased, Run.process(file("biased.nc"), file("copy.nc")));
    Table more = Run.process(file("biased.nc"), file("more.nc"), "--atmospheric-correction=false");
    Run.assertSameEstimates(biased, more);
  }

  @Test
  public void aFlagTakesAnOptionalValueAndLeavesTheInputAlone() {
    Run.ok("process --include-waveforms", file("l1b.nc"), "-o", file("on.nc"));
    Run.ok("process --include-waveforms=false", file("l1b.nc"), "-o", file("off.nc"));
    assertTrue(Run.read(file("on.nc")).has(Field.FITTED_WAVEFORM));
    assertFalse(Run.read(file("off.nc")).has(Field.FITTED_WAVEFORM));
  }

  @Test
  public void aRegionCutsEveryLevelAlike() {
    long inside = Arrays.stream(estimates.scalars(Field.LATITUDE)).filter(v -> v >= 35.1).count();
    assertTrue(inside > 10 && inside < estimates.size() - 10);
    for (Path input : List.of(Run.SENTINEL_3, file("l1b.nc"), file("l2.nc"))) {
      assertEquals(inside, Run.process(input, file("cut.nc"), "--region -31,35.1,-29,36").size());
    }
  }

  @Test
  public void anAverageRateGivesAverages() {
    Table averages = Run.process(file("l1b.nc"), file("mean.nc"), "--average-rate 1");
    assertTrue(averages.size() <= 6 && averages.has(Field.SSH_COUNT));
    assertEquals(20, Run.mean(Run.good(averages), Field.SSH_UNCORRECTED), 0.03);
  }

  @Test
  public void csvHasARowForEachRecord() throws IOException {
    Run.ok("process", file("l2.nc"), "-o", file("l2.csv"));
    assertEquals(estimates.size() + 1, Files.readAllLines(file("l2.csv")).size());
  }

  @Test
  public void anOptionThatNoStepReadsIsReported() {
    Run run =
        Run.ok(
            "process",
            file("l1b.nc"),
            "-o",
            file("x.nc"),
            "--burst-window hamming --estimator mle4 --basis-functions exact --range-bias 1");
    List.of("--burst-window", "--estimator", "--basis-functions")
        .forEach(option -> run.assertWarnedOnce(option + " has no effect"));
    assertFalse(run.err().contains("--range-bias"));
    Run again =
        Run.ok("process", file("l2.nc"), "-o", file("x.nc"), "--preset coastal --retracker ocog");
    again.assertWarnedOnce("--preset has no effect");
    again.assertWarnedOnce("--retracker has no effect");
  }

  @Test
  public void stacksAreWrittenByL1bAndGoNoFurther() {
    Path stacks = file("stacks.nc");
    Run.ok("l1b", Run.SENTINEL_3, "-o", stacks, "--output-stacks --region -31,35.12,-29,35.13");
    assertTrue(Run.read(stacks).has(Field.STACK_I));
    Run.of("process", stacks, "-o", file("no.nc")).assertRefused(stacks, "L1B-S");
  }

  @Test
  public void cryosatBurstsGoThroughRdsar() {
    Table good = Run.good(Run.process(Run.CRYOSAT, file("cs.nc"), "--chain rdsar"));
    assertEquals(-12, Run.mean(good, Field.SSH_UNCORRECTED), 0.15);
    assertEquals(10, Run.mean(good, Field.SIGMA0), 0.3);
  }

  @Test
  public void infoTellsWhatAProductIs() {
    Run info = Run.ok("info", Run.SENTINEL_3);
    List.of("Sentinel-3A", "L1A", "360", "latitude 35.0000, longitude -30.0000", "echo_i")
        .forEach(info::assertPrinted);
    Run.ok("info", file("l2.nc")).assertPrinted("samosa_options");
  }

  @Test
  public void aSimulatedSeaAcrossLongitude180IsRecovered() {
    Path sea = file("sea.nc");
    Run simulated =
        Run.ok(
            "simulate -o",
            sea,
            "--mission sentinel-3b --bursts 400 --scatterers 5000 --swh 5 --ssh -7 --sigma0 9",
            "--latitude 75 --longitude -179.5 --heading -60 --altitude-rate -18 --pitch 0.1");
    assertTrue(simulated.out(), simulated.out().matches("(?s).*ssh_m +-7\\R.*"));
    Table good = Run.good(Run.process(sea, file("sea_l2.nc")));
    assertTrue(good.get(Field.LONGITUDE, 0) < 0 && good.get(Field.LONGITUDE, good.size() - 1) > 0);
    assertEquals(-7, Run.mean(good, Field.SSH_UNCORRECTED), 0.03);
    assertEquals(5, Run.mean(good, Field.SWH), 0.2);
    assertEquals(9, Run.mean(good, Field.SIGMA0), 0.3);
  }
}
