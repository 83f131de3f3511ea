package org.snapaltimetry.ui.internal;

import static org.junit.Assert.assertEquals;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import org.snapaltimetry.io.internal.output.OutputKind;

/** What a dialog asks about before it writes. */
public class OutputFilesTest {
  @Rule public final TemporaryFolder folder = new TemporaryFolder();

  @Test
  public void aFolderThatBeamDimapWouldReplaceIsAskedAbout() throws IOException {
    Path data = folder.newFolder("lake.data").toPath();
    assertEquals(
        List.of(data), OutputFiles.replaced(data.resolveSibling("lake.dim"), OutputKind.DIMAP));
    assertEquals(
        List.of(), OutputFiles.replaced(data.resolveSibling("lake.nc"), OutputKind.NETCDF));
  }
}
