package org.snapaltimetry.io.internal.common;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import org.snapaltimetry.io.internal.cryosat.Checks;
import org.snapaltimetry.io.internal.files.OpenInputs;
import org.snapaltimetry.io.internal.output.Door;
import org.snapaltimetry.io.internal.output.Output;
import org.snapaltimetry.io.internal.output.OutputKind;

/** No failed write may cost a file. */
public class AtomicOutputTest {
  @Rule public final TemporaryFolder folder = new TemporaryFolder();

  @Test
  public void aFullDiskLeavesTheOlderFileAndNothingElse() throws IOException {
    Path target = Files.writeString(folder.getRoot().toPath().resolve("out.nc"), "older");
    AtomicOutput.Content failing =
        file -> {
          Files.writeString(file, "half");
          throw new IOException("No space left on device");
        };
    Checks.assertRefused(target, "No space left", () -> AtomicOutput.write(target, failing));
    assertEquals("older", Files.readString(target));
    assertArrayEquals(new String[] {"out.nc"}, folder.getRoot().list());
  }

  @Test
  public void anOpenInputIsNotReplacedUnderAnyName() throws IOException {
    Path input = Files.writeString(folder.newFolder("in").toPath().resolve("in.nc"), "input");
    Path alias = input.resolveSibling("../in/in.nc");
    Runnable release = OpenInputs.hold(input);
    Checks.assertRefused(alias, "open as an input", () -> AtomicOutput.write(alias, file -> {}));
    release.run();
    assertEquals("input", Files.readString(input));
    Checks.assertRefused(alias, "not marked", () -> AtomicOutput.write(alias, file -> {}));
  }

  @Test
  public void onlyOurOutputOfTheSameKindIsReplaced() throws IOException {
    Path target = folder.getRoot().toPath().resolve("out.csv");
    String series = "station,height_uncertainty,altimetry_format_version\n";
    AtomicOutput.write(target, file -> Files.writeString(file, series));
    AtomicOutput.write(target, file -> Files.writeString(file, "time," + series));
    Checks.assertRefused(
        target,
        "table of water levels",
        () ->
            AtomicOutput.write(
                target, file -> Files.writeString(file, "time,altimetry_format_version\n")));
    assertEquals("time," + series, Files.readString(target));
  }

  @Test
  public void aWriterThatFillsADraftFailsUnderTheOutputsName() {
    Path target = folder.getRoot().toPath().resolve("out.csv");
    Output output = new Door(List.of(), false).admit(target, OutputKind.SERIES);
    AtomicOutput.Content failing =
        file -> {
          throw new IOException("No space left on device");
        };
    Checks.assertRefused(
        target, "No space left", () -> output.write(draft -> AtomicOutput.write(draft, failing)));
    assertArrayEquals(new String[0], folder.getRoot().list());
  }

  @Test
  public void aMissingFolderIsNamed() {
    Path target = folder.getRoot().toPath().resolve("absent/out.nc");
    Checks.assertRefused(
        target, "folder does not exist", () -> AtomicOutput.write(target, file -> {}));
  }
}
