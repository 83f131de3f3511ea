package org.snapaltimetry.cli.internal;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertNotEquals;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import org.snapaltimetry.core.Field;
import org.snapaltimetry.core.Header;
import org.snapaltimetry.core.Track;
import org.snapaltimetry.core.internal.track.HeaderText;
import org.snapaltimetry.core.internal.track.LazyTrack;
import org.snapaltimetry.core.internal.track.SideFile;
import org.snapaltimetry.core.options.SeaLevelOptions;
import org.snapaltimetry.io.Products;
import org.snapaltimetry.io.Progress;
import org.snapaltimetry.io.SideFiles;

/** A side file is recorded by its name and checksum, and compared by its content. */
public class SideFileRecordTest {
  private static final String SECRET = "private_folder";

  @Rule public final TemporaryFolder folder = new TemporaryFolder();

  private Path file(String name) throws IOException {
    Path file = folder.getRoot().toPath().resolve(name);
    Files.createDirectories(file.getParent());
    return file;
  }

  /** A GTX grid of the whole Earth, at one height. */
  private Path grid(String name, float height) throws IOException {
    ByteBuffer bytes = ByteBuffer.allocate(40 + 4 * 3 * 5);
    bytes.putDouble(-90).putDouble(-180).putDouble(90).putDouble(90).putInt(3).putInt(5);
    while (bytes.hasRemaining()) {
      bytes.putFloat(height);
    }
    return Files.write(file(SECRET + "/" + name), bytes.array());
  }

  private static Header header(Path product) {
    try (Track track = Products.open(product)) {
      return track.header();
    }
  }

  private static void assertNoFolderIn(Path place) throws IOException {
    try (Stream<Path> files = Files.walk(place)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        assertFalse(
            file.toString(), Files.readString(file, StandardCharsets.ISO_8859_1).contains(SECRET));
      }
    }
  }

  @Test
  public void aGridStaysOnRecordWithoutItsFolderAndIsNotNeededAgain() throws IOException {
    Path grid = grid("my mss.gtx", 20);
    Run.ok("process", Run.SENTINEL_3, "--chain rdsar -o", file("out/a.nc"), "--geoid-file", grid);
    Files.delete(grid);
    Run.ok("process", file("out/a.nc"), "--time-tag-bias 1 -o", file("out/b.nc"));
    Run.ok("process", file("out/b.nc"), "--sigma0-bias 1 -o", file("out/c.csv"));
    assertEquals(20, Run.mean(Run.read(file("out/b.nc")), Field.GEOID), 1e-6);
    for (String name : List.of("out/a.nc", "out/b.nc")) {
      String options = header(file(name)).note("sea_level_options").orElseThrow();
      assertTrue(options, options.matches(".*geoidFile=my mss.gtx sha256:[0-9a-f]{64} .*"));
    }
    assertNoFolderIn(file("out"));
  }

  @Test
  public void aRadsFileNamesTheGridAndNoFolder() throws IOException {
    Path product = SharedData.file("faults/sar_l2i.nc");
    Run.ok("batch", product, "-o", file("l2"), "--mean-sea-surface-file", grid("mss.gtx", 20));
    Run.ok("rads", file("l2"), "-o", file("rads"));
    assertNoFolderIn(file("rads"));
  }

  @Test
  public void anOrbitIsComparedByContent() throws IOException {
    Path bursts = SharedData.file("sentinel3/simulated_sea");
    Path orbit = Files.copy(SharedData.file("faults/orbit.csv"), file(SECRET + "/o.csv"));
    Run.ok("l1b", bursts, "--chain rdsar --orbit-file", orbit, "-o", file("l1b.nc"));
    double before = height(file("l1b.nc"), orbit);
    Files.delete(orbit);
    Files.copy(SharedData.file("faults/orbit_1m_higher.csv"), orbit);
    assertEquals(before + 1, height(file("l1b.nc"), orbit), 1e-3);
  }

  private double height(Path waveforms, Path orbit) throws IOException {
    return Run.mean(
        Run.good(Run.process(waveforms, file("l2.nc"), "--orbit-file", orbit)),
        Field.SSH_UNCORRECTED);
  }

  @Test
  public void thePathsOfAnEarlierReleaseAreNotPassedOn() throws IOException {
    Run.ok("process", Run.SENTINEL_3, "--chain rdsar -o", file("new.nc"));
    String orbit = "C:\\" + SECRET + "\\my orbit.csv";
    try (Track track = Products.open(file("new.nc"))) {
      Header stored =
          track
              .header()
              .withNote(
                  "rdsar_options",
                  "zeroPadding=2 orbitFile=" + orbit + " landMaskFile=../" + SECRET + "/m.nc")
              .withWarning(
                  "records flagged as bad input, because " + orbit + " does not cover them: 3")
              .withWarning(
                  "a characterisation file was passed over: /"
                      + SECRET
                      + "/cs_users_characterization.nc: cut short");
      Products.write(
          LazyTrack.relabel(track, stored, track.columns()), file("old.nc"), Progress.NONE);
    }
    Run run = Run.ok("process", file("old.nc"), "--range-bias 1 -o", file("out/again.nc"));
    run.assertWarnedOnce("because my orbit.csv does not");
    assertNoFolderIn(file("out"));
    Map<String, String> text = HeaderText.format(header(file("out/again.nc")));
    assertEquals(
        "zeroPadding=2 orbitFile=my orbit.csv landMaskFile=m.nc", text.get("rdsar_options"));
  }

  @Test
  public void ofALargeGridItsSizeAndASampleCount() throws IOException {
    Path grid = file("large.gtx");
    try (RandomAccessFile bytes = new RandomAccessFile(grid.toFile(), "rw")) {
      bytes.setLength(20 << 20);
      SideFile first = identified(grid);
      assertTrue(first.checksum(), first.checksum().startsWith("sampled-sha256:"));
      assertEquals(first, SideFile.parse(first.toString()));
      bytes.seek(bytes.length() - 1);
      bytes.write(1);
      assertNotEquals(first, identified(grid));
      bytes.setLength((20 << 20) - 1);
      assertNotEquals(first, identified(grid));
    }
  }

  private static SideFile identified(Path grid) {
    return new SideFiles().identify(SeaLevelOptions.GEOID_FILE, grid.toString());
  }
}
