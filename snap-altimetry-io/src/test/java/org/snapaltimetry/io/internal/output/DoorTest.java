package org.snapaltimetry.io.internal.output;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;
import static org.junit.Assume.assumeFalse;
import static org.junit.Assume.assumeTrue;

import java.io.IOException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import org.snapaltimetry.core.AltimetryException;
import org.snapaltimetry.io.internal.common.AtomicOutput;
import org.snapaltimetry.io.internal.locate.Located;

/** What the door publishes, and what it keeps. */
public class DoorTest {
  @Rule public final TemporaryFolder folder = new TemporaryFolder();

  private Path file(String name) {
    return folder.getRoot().toPath().resolve(name);
  }

  private static Output agreed(Path path, OutputKind kind, Path... reads) {
    return new Door(List.of(reads), true).admit(path, kind);
  }

  private static void assertRefused(String words, Runnable action) {
    String message = assertThrows(AltimetryException.class, action::run).getMessage();
    assertTrue(message, message.contains(words));
  }

  private static void dimap(Path header, String text) throws IOException {
    Files.writeString(Files.createDirectory(header.resolveSibling("a.data")).resolve(text), text);
    Files.writeString(header, text);
  }

  private List<String> files() throws IOException {
    try (Stream<Path> files = Files.walk(folder.getRoot().toPath())) {
      return files.skip(1).map(file -> file.getFileName().toString()).sorted().toList();
    }
  }

  private static String mode(Path file) throws IOException {
    return PosixFilePermissions.toString(Files.getPosixFilePermissions(file));
  }

  private static void assumeModes() {
    assumeTrue(FileSystems.getDefault().supportedFileAttributeViews().contains("posix"));
  }

  @Test
  public void aWriterWhoseDraftIsGoneFailsAndKeepsTheOlderFile() throws IOException {
    Path target = Files.writeString(file("a.nc"), "older");
    assertRefused("was removed", () -> agreed(target, OutputKind.NETCDF).write(Files::delete));
    assertEquals("older", Files.readString(target));
    assertEquals(List.of("a.nc"), files());
  }

  @Test
  public void aFileThatComesDuringTheWorkIsKept() throws IOException {
    Output output = new Door(List.of(), false).admit(file("a.nc"), OutputKind.NETCDF);
    assertThrows(
        ConsentNeededException.class,
        () -> output.write(draft -> Files.writeString(file("a.nc"), "theirs")));
    assertEquals("theirs", Files.readString(file("a.nc")));
  }

  @Test
  public void aSweepTakesOnlyItsOwnersDrafts() throws IOException {
    AtomicOutput.Content swept =
        draft -> {
          Files.writeString(draft, "whole");
          Door.sweep(draft.getParent(), "batch");
        };
    agreed(file("mine.nc"), OutputKind.NETCDF).write(swept);
    assertEquals("whole", Files.readString(file("mine.nc")));
    Door batch = new Door(new Reads(List.of()), false, "batch");
    assertRefused("was removed", () -> batch.admit(file("b.nc"), OutputKind.NETCDF).write(swept));
  }

  @Test
  public void aPrivateFileStaysPrivateEvenAsADraft() throws IOException {
    assumeModes();
    Path target = Files.writeString(file("a.nc"), "older");
    Files.setPosixFilePermissions(target, PosixFilePermissions.fromString("rw-------"));
    agreed(target, OutputKind.NETCDF).write(draft -> Files.writeString(draft, mode(draft)));
    assertEquals("rw-------", Files.readString(target));
    assertEquals("rw-------", mode(target));
  }

  @Test
  public void aReadOnlyFileIsRefusedEvenWithConsent() throws IOException {
    Path target = Files.writeString(file("a.nc"), "older");
    assertTrue(target.toFile().setReadOnly());
    assumeFalse("root may write to any file", Files.isWritable(target));
    assertRefused("read-only", () -> agreed(target, OutputKind.NETCDF));
  }

  @Test
  public void aLinkIsWrittenThroughUnlessItLeadsNowhereOrToAnInput() throws IOException {
    assumeModes();
    Path link = Files.createSymbolicLink(file("link.nc"), file("a.nc"));
    assertRefused("does not exist", () -> agreed(link, OutputKind.NETCDF));
    Files.writeString(file("a.nc"), "older");
    assertRefused("an input", () -> agreed(link, OutputKind.NETCDF, file("a.nc")));
    agreed(link, OutputKind.NETCDF).write(draft -> Files.writeString(draft, "new"));
    assertTrue(Files.isSymbolicLink(link));
    assertEquals("new", Files.readString(file("a.nc")));
  }

  @Test
  public void aUsersDataFolderNeedsConsentAndIsKeptIfTheRunReadsFromIt() throws IOException {
    Path notes = Files.writeString(folder.newFolder("a.data").toPath().resolve("notes"), "mine");
    assertThrows(
        ConsentNeededException.class,
        () -> new Door(List.of(), false).admit(file("a.dim"), OutputKind.DIMAP));
    assertRefused("an input", () -> agreed(file("a.dim"), OutputKind.DIMAP, notes));
    assertEquals(List.of("a.data", "notes"), files());
  }

  @Test
  public void severalFilesAreReplacedTogetherOrNotAtAll() throws IOException {
    dimap(file("a.dim"), "old");
    Output output = agreed(file("a.dim"), OutputKind.DIMAP);
    assertThrows(
        CancellationException.class,
        () ->
            output.write(
                draft -> {
                  dimap(draft, "half");
                  throw new CancellationException();
                }));
    // With no folder to move, the exchange fails after the older files have stepped aside.
    assertRefused("cannot be written", () -> output.write(draft -> Files.writeString(draft, "x")));
    assertEquals(List.of("a.data", "a.dim", "old"), files());
    assertEquals("old", Files.readString(file("a.dim")));
    output.write(draft -> dimap(draft, "new"));
    assertEquals(List.of("a.data", "a.dim", "new"), files());
  }

  @Test
  public void whatTheFirstReleaseWroteIsKnownAgain() throws IOException {
    Path stored = Path.of("src/test/resources/own/format-1");
    assertEquals(Optional.of(OutputKind.NETCDF), OutputKind.of(stored.resolve("l2.nc")));
    try (Located simulated = Located.of(stored.resolve("simulated_l1a.zip"))) {
      assertEquals(Optional.of(OutputKind.SIMULATED_L1A), OutputKind.of(simulated.dataFile()));
    }
    Map<String, OutputKind> starts =
        Map.of(
            "input,status,output,records,good_records,mission,baseline,cause,warnings,altimetry_format_version\r\n",
            OutputKind.REPORT,
            "time,latitude,input,baseline,options,warnings,altimetry_format_version\n",
            OutputKind.L2_CSV,
            "PRODUCT=\"CS_TEST_SIR1SAR_FR\"\nPROC_STAGE=T\nSOFTWARE_VER=\"SIMULATED     \"\n",
            OutputKind.SIMULATED_FBR);
    for (Map.Entry<String, OutputKind> start : starts.entrySet()) {
      Path file = Files.writeString(file("old"), start.getKey());
      assertEquals(Optional.of(start.getValue()), OutputKind.of(file));
    }
  }
}
