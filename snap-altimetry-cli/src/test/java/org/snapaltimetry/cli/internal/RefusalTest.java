package org.snapaltimetry.cli.internal;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import org.snapaltimetry.core.Field;
import org.snapaltimetry.core.Table;
import org.snapaltimetry.core.Track;
import org.snapaltimetry.core.internal.track.LazyTrack;
import org.snapaltimetry.io.Products;
import org.snapaltimetry.io.Progress;

/** Bad input and bad requests give one line and change no file. */
public class RefusalTest {
  @Rule public final TemporaryFolder folder = new TemporaryFolder();

  private Path file(String name) {
    return folder.getRoot().toPath().resolve(name);
  }

  private Path waveforms() {
    Run.ok("l1b", Run.CRYOSAT, "--chain rdsar -o", file("l1b.nc"));
    return file("l1b.nc");
  }

  private void assertRefused(Path input, String options, Object... words) {
    List<String> before = Run.names(folder.getRoot().toPath());
    Run.of("process", input, "-o", file("out.nc"), "--plot", file("out.png"), options)
        .assertRefused(words);
    assertEquals(before, Run.names(folder.getRoot().toPath()));
  }

  @Test
  public void aDamagedFileGivesOneLineAndNoOutput() throws IOException {
    byte[] whole = Files.readAllBytes(waveforms());
    Path cut = Files.write(file("cut.nc"), Arrays.copyOf(whole, whole.length - 100));
    assertRefused(cut, "", cut, "truncated");
    assertRefused(Files.createFile(file("empty.nc")), "", file("empty.nc"), "empty");
    assertRefused(Files.writeString(file("a.nc"), "hello"), "", file("a.nc"), "not a Sentinel-3");
    assertRefused(file("absent.nc"), "", file("absent.nc"), "no such file");
  }

  @Test
  public void aFileWithoutOneUsableEchoIsRefusedAtEveryRate() {
    Path blank = file("blank.nc");
    try (Track track = Products.open(waveforms())) {
      float[][] zeros = new float[track.size()][track.header().layout().gates()];
      Table records = track.records(0, track.size()).with(Field.WAVEFORM, zeros);
      Products.write(LazyTrack.of(track.header(), records), blank, Progress.NONE);
    }
    assertRefused(blank, "", blank, "no usable record");
    assertRefused(blank, "--average-rate 1", blank, "no usable record");
    Run.of("l1b", blank, "-o", file("out.nc")).assertRefused(blank, "no usable record");
  }

  @Test
  public void aChoiceThatDoesNotSuitTheInputNamesIt() {
    Path input = waveforms();
    assertRefused(input, "--retracker samosa", input, "use brown");
    assertRefused(input, "--chain sar", input, "pulse-limited");
    assertRefused(input, "--region 10,10,11,11", input, "no record lies in the region");
    assertRefused(input, "--system-bias", input, "--sigma0-bias");
  }

  @Test
  public void aMistypedOptionIsAUsageError() {
    assertRefused(Run.CRYOSAT, "--zero-padding 3", "--zero-padding '3'", "1, 2, 4, 8");
    assertRefused(Run.CRYOSAT, "--zero-pading 2", "did you mean --zero-padding");
    assertRefused(Run.CRYOSAT, "--threads 0", "threads must be");
    assertEquals(Main.USAGE, Run.of("process", Run.CRYOSAT).status());
    Run.of("simulate --swh 99 -o", file("x.nc")).assertRefused("swh", "outside");
    Run.of("simulate --target 1,2 -o", file("x.nc")).assertRefused("four numbers");
  }

  @Test
  public void noInputOrSideFileIsEverReplaced() throws IOException {
    Path input = waveforms();
    byte[] before = Files.readAllBytes(input);
    Path link = Files.createSymbolicLink(file("link.nc"), input);
    Run.of("process", input, "-o", link).assertRefused(link, "an input");
    assertArrayEquals(before, Files.readAllBytes(input));
    Path table = Files.writeString(file("weights.csv"), "-1,1\n1,1\n");
    Run.of("process", Run.CRYOSAT, "--surface-weight-file", table, "-o", table)
        .assertRefused(table, "an input");
    assertEquals("-1,1\n1,1\n", Files.readString(table));
    Run.ok("simulate --bursts 2 -o", file("l1a.nc"));
    Run.of("process", input, "-o", file("l1a.nc")).assertRefused("agency's product");
  }

  @Test
  public void aPlotThatCannotBeWrittenStopsTheRunBeforeItsWork() {
    Run.of("process", Run.CRYOSAT, "-o", file("out.nc"), "--plot", file("none/out.png"))
        .assertRefused("folder does not exist");
    assertFalse(Files.exists(file("out.nc")));
  }

  @Test
  public void aFileNameCannotSendEscapesToTheTerminal() {
    Run run = Run.of("info", file("a\u001b[2J\nb.nc"));
    run.assertRefused("no such file");
    assertFalse(run.err().contains("\u001b"));
  }
}
