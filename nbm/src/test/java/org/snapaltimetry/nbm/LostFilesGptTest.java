package org.snapaltimetry.nbm;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;

/** A real gpt costs the user no file. */
public class LostFilesGptTest {
  private static final String PASS =
      "sentinel3/l2_standard/S3A_20230502_BC005.02_standard_measurement.nc";

  @Rule public final TemporaryFolder folder = new TemporaryFolder();

  @Test
  public void anAgencysProductThatIsNotOpenIsKept() throws Exception {
    Path home = folder.getRoot().toPath();
    Gpt gpt = new Gpt(home);
    Path pass = SharedData.file(PASS);
    Path copy = Files.write(home.resolve("copy.nc"), Files.readAllBytes(pass));
    String log =
        gpt.fail(
            "Altimetry-Average", "-Ssource=" + pass, "-t", "copy.nc", "-f", "Altimetry-NetCDF");
    assertTrue(log, log.contains("agency's product"));
    assertEquals(-1, Files.mismatch(pass, copy));
  }

  @Test
  public void aUsersTableGivesWayToASeriesOnlyWithOverwrite() throws Exception {
    Path home = folder.getRoot().toPath();
    Gpt gpt = new Gpt(home);
    String inputs = "-Pinputs=" + SharedData.file(PASS);
    String stations = "-Pstations=" + SharedData.file("faults/stations.geojson");
    Path table = Files.writeString(home.resolve("gauge.csv"), "mine");
    String log = gpt.fail("Altimetry-Series", inputs, stations, "-Poutput=gauge.csv");
    assertTrue(log, log.contains("overwrite=true"));
    assertEquals("mine", Files.readString(table));
    gpt.run("Altimetry-Series", inputs, stations, "-Poutput=gauge.csv", "-Poverwrite=true");
    assertTrue(Files.readString(table).startsWith("station,"));
  }
}
