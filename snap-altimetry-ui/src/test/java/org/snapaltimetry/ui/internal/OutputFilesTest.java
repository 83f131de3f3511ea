package org.snapaltimetry.ui.internal;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import org.snapaltimetry.core.AltimetryException;

/** A dialog's run harms no file. */
public class OutputFilesTest {
  @Rule public final TemporaryFolder folder = new TemporaryFolder();

  private static Path write(Path header, String text) throws IOException {
    Files.writeString(Files.createDirectory(header.resolveSibling("a.data")).resolve(text), text);
    return Files.writeString(header, text);
  }

  private List<String> files() throws IOException {
    try (Stream<Path> files = Files.walk(folder.getRoot().toPath())) {
      return files.skip(1).map(file -> file.getFileName().toString()).sorted().toList();
    }
  }

  @Test
  public void anOlderOutputSurvivesACancelledRunAndIsWhollyReplacedByAFinishedOne()
      throws IOException {
    Path output = folder.getRoot().toPath().resolve("a.dim");
    write(output, "old");
    assertThrows(
        CancellationException.class,
        () ->
            OutputFiles.staged(
                output,
                draft -> {
                  write(draft, "half");
                  throw new CancellationException();
                }));
    assertEquals(List.of("a.data", "a.dim", "old"), files());
    assertEquals("old", Files.readString(output));
    OutputFiles.staged(output, draft -> write(draft, "new"));
    assertEquals(List.of("a.data", "a.dim", "new"), files());
  }

  @Test
  public void anOpenProductsFileIsRefusedUnderAnotherName() throws IOException {
    Path open = folder.newFile("in.nc").toPath();
    OutputFiles.refuseInUse(open.resolveSibling("out.nc"), List.of(open));
    assertThrows(
        AltimetryException.class,
        () -> OutputFiles.refuseInUse(open.resolveSibling("./in.nc"), List.of(open)));
  }
}
