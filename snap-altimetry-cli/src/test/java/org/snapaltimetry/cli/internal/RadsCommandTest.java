package org.snapaltimetry.cli.internal;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;

/** The {@code rads} command; the files themselves are tested in the io module. */
public class RadsCommandTest {

  @Rule public final TemporaryFolder folder = new TemporaryFolder();

  @Test
  public void aBadInputDoesNotStopTheRestAndASecondRunWritesNothing() throws IOException {
    Path root = folder.getRoot().toPath();
    Path broken = Files.writeString(root.resolve("a.nc"), "not netCDF");
    Path product =
        Files.copy(
            SharedData.file(
                "cryosat2/lrm_with_l2/CS_LTA__SIR_LRMI2__20200930T235609_20200930T235758_E001.nc"),
            root.resolve("b.nc"));
    Run first = Run.of("rads", root, "--branch snap -o", root);
    assertEquals(Main.FAILURE, first.status());
    assertTrue(first.err(), first.err().contains("error: " + broken));
    first.assertPrinted("1 merged, 1 failed");
    assertEquals(List.of("c2p0078c136.nc"), Run.names(root.resolve("c2.snap/a/c136")));

    Files.delete(broken);
    Run.ok("rads", root, "--branch snap -o", root).assertPrinted("[1/1] up_to_date");
    assertEquals(78, Run.ok("info", product).number("pass_number +"), 0);
    Run.ok("batch", product, "-o", root.resolve("batch"));
    assertTrue(Files.readString(root.resolve("batch/report.csv")).contains(",136,78,"));
  }

  @Test
  public void theLaterProcessingWinsAndNothingElseIsSaidToBeWritten() throws IOException {
    Path root = folder.getRoot().toPath();
    Path product = SharedData.file("faults/sar_l2i.nc");
    Path first = root.resolve("first.nc");
    Path second = root.resolve("second.nc");
    Run.ok("process", product, "-o", first);
    Run.ok("process", product, "--range-bias 0.5 -o", second);
    Files.setLastModifiedTime(first, FileTime.fromMillis(0));
    Run alone = Run.ok("rads", second, "-o", root.resolve("alone"));
    Path pass =
        root.resolve("alone")
            .relativize(Path.of(alone.out().lines().findFirst().orElseThrow().split(" ", 3)[2]));

    Run.ok("rads", first, "-o", root.resolve("a"));
    Run.ok("rads", second, "-o", root.resolve("a")).assertWarnedOnce("it replaces");
    Run.ok("rads", first, second, "-o", root.resolve("b")).assertPrinted("[2/2] gave_way");
    Run.ok("rads", second, first, "-o", root.resolve("c"));
    assertFalse(Run.ok("rads", first, second, "-o", root.resolve("c")).out().contains("wrote"));
    for (String other : List.of("a", "b", "c")) {
      assertEquals(
          -1,
          Files.mismatch(root.resolve("alone").resolve(pass), root.resolve(other).resolve(pass)));
    }
  }

  @Test
  public void whatCannotBeWrittenIsRefusedWithItsCause() throws IOException {
    Path root = folder.getRoot().toPath();
    assertTrue(Run.of("rads", Run.SENTINEL_3, "-o", root).err().contains("retrack it first"));
    Run.of("rads", Run.SENTINEL_3, "--branch a/b -o", root).assertRefused("--branch");
    Run.of("rads", Run.SENTINEL_3, "-o", folder.newFile().toPath()).assertRefused("it is a file");
    Run.ok("info", Run.SENTINEL_3).assertPrinted("on no numbered orbit");
  }
}
