package org.snapaltimetry.cli.internal;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import org.snapaltimetry.core.Field;
import org.snapaltimetry.core.Table;

/** Options that meet each other, or a product made earlier. */
public class OptionClashTest {
  @Rule public final TemporaryFolder folder = new TemporaryFolder();

  private Path file(String name) {
    return folder.getRoot().toPath().resolve(name);
  }

  private Run process(Path input, Object... options) {
    return Run.of(
        Stream.concat(Stream.of("process", input, "-o", file("out.nc")), Stream.of(options))
            .toArray());
  }

  @Test
  public void thePresetOfAnL1bStaysInForceUnlessAnotherIsGiven() {
    Run.ok("l1b", Run.SENTINEL_3, "--preset sentinel3 -o", file("l1b.nc"));
    process(file("l1b.nc")).assertPrinted("sentinel3, as the input was made with");
    Run.assertSameEstimates(
        Run.process(Run.SENTINEL_3, file("whole.nc"), "--preset sentinel3"),
        Run.read(file("out.nc")));
    assertEquals(
        11,
        Run.mean(
            Run.good(Run.process(file("l1b.nc"), file("out.nc"), "--preset ocean")), Field.SIGMA0),
        0.1);
  }

  @Test
  public void antennaWeightsFollowThePitchBias() throws IOException {
    Path constants = Files.writeString(file("bias.txt"), "pitch_bias_deg = 0.1");
    Run.assertSameEstimates(
        Run.process(
            Run.SENTINEL_3, file("a.nc"), "--antenna-weighting --instrument-file", constants),
        Run.process(Run.SENTINEL_3, file("b.nc"), "--antenna-weighting --pitch-bias 0.1"));
  }

  @Test
  public void weightsGivenUnderAWrongPitchBiasAreModelledWhereTheyWere() {
    Run.ok("l1b", Run.SENTINEL_3, "--antenna-weighting --pitch-bias 0.2 -o", file("l1b.nc"));
    Table revised = Run.good(Run.process(file("l1b.nc"), file("a.nc"), "--pitch-bias 0"));
    assertEquals(11, Run.mean(revised, Field.SIGMA0), 0.06);
    assertEquals(2, Run.mean(revised, Field.SWH), 0.1);
  }

  @Test
  public void aWaveHeightBiasMovesTheSquareToo() {
    Table good =
        Run.good(Run.process(Run.SENTINEL_3, file("a.nc"), "--preset sentinel3 --swh-bias 0.5"));
    for (int i = 0; i < good.size(); i++) {
      assertEquals(Math.pow(good.get(Field.SWH, i), 2), good.get(Field.SWH_SQUARED, i), 1e-9);
    }
    process(Run.SENTINEL_3, "--retracker ocog --swh-bias 0.5")
        .assertWarnedOnce("--swh-bias has no effect");
  }

  @Test
  public void aPatternIsNotCountedTwice() throws IOException {
    Path pattern = Files.writeString(file("pattern.txt"), "-1 0.5\n0 1\n1 0.5");
    process(Run.SENTINEL_3, "--mean-square-slope 0.0005 --sigma0-pattern-file", pattern)
        .assertRefused("--mean-square-slope", "--sigma0-pattern-file");
  }

  @Test
  public void aPatternIsNoFindingAndNeverIgnored() throws IOException {
    Path pattern = Files.writeString(file("pattern.txt"), "-1 0.5\n0 1\n1 0.5");
    Path bursts = SharedData.file("sentinel3/simulated_sea/measurement_l1a.nc");
    process(bursts, "--sigma0-method product --sigma0-pattern-file", pattern)
        .assertRefused("--sigma0-method", "--sigma0-pattern-file");
    Run run = process(bursts, "--sigma0-pattern-file", pattern);
    run.assertPrinted("measured for 218 wave heights");
    assertFalse(run.err(), run.err().contains("scale factor"));
  }

  @Test
  public void theNumbersOfThePulsesAreNoWindow() throws IOException {
    Path numbers =
        Files.write(
            file("numbers.txt"), IntStream.rangeClosed(1, 64).mapToObj(String::valueOf).toList());
    process(Run.SENTINEL_3, "--burst-window-file", numbers).assertRefused("64 weights");
  }

  @Test
  public void whatDoesNotSuitTheChainIsWarnedOf() {
    process(Run.SENTINEL_3, "--chain rdsar --preset coastal")
        .assertWarnedOnce("coastal has no effect");
    process(Run.SENTINEL_3, "--retracker ocog --preset coastal")
        .assertWarnedOnce("coastal has no effect");
    process(Run.SENTINEL_3, "--radar-cross-section").assertRefused("--max-look-angle");
    assertFalse(
        process(Run.SENTINEL_3, "--chain rdsar --radar-cross-section").err().contains("rcs"));
  }

  @Test
  public void compareMatchesTheTwoChains() throws IOException {
    Run.process(Run.SENTINEL_3, file("sar.nc"), "--ellipsoid topex");
    Run.process(Run.SENTINEL_3, file("rdsar.nc"), "--chain rdsar");
    Run run = Run.ok("compare", file("sar.nc"), file("rdsar.nc"), "--plot", file("plot.png"));
    assertEquals("", run.err());
    assertEquals(0, run.number("ssh_uncorrected \\(m\\) +\\d+ +"), 0.04);
    assertTrue(ImageIO.read(file("plot.png").toFile()).getHeight() > 1000);
    Run.of("compare", file("sar.nc"), Run.SENTINEL_3).assertRefused(Run.SENTINEL_3, "no L2");
    Run.process(Run.CRYOSAT, file("other.nc"), "--chain rdsar");
    Run.of("compare", file("sar.nc"), file("other.nc")).assertRefused("CryoSat-2");
  }
}
