package org.snapaltimetry.io.internal.cryosat;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.After;
import org.junit.Before;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import org.snapaltimetry.core.Calibration;
import org.snapaltimetry.core.Header;
import org.snapaltimetry.core.Track;
import org.snapaltimetry.io.Products;
import org.snapaltimetry.io.SideFiles;
import org.snapaltimetry.io.internal.common.Columns;
import org.snapaltimetry.io.internal.netcdf.NcType;
import org.snapaltimetry.io.internal.netcdf.NcWriter;

/** Finding and reading the CAL1 and CAL2 tables of FBR. */
public class CharacterisationTest {
  private static final String NAME = "cs_users_characterization_C002.nc";

  @Rule public final TemporaryFolder folder = new TemporaryFolder();

  private Path bursts;
  private Path auxdata;

  @Before
  public void layOutFolders() throws IOException {
    bursts = new DblBytes("SIR1SAR_FR", 'C', 1).writeTo(folder.newFolder("data").toPath());
    auxdata = folder.newFolder("snap", "auxdata", "altimetry").toPath();
    System.setProperty("snap.userdir", auxdata.getParent().getParent().toString());
  }

  @After
  public void forgetSnap() {
    System.clearProperty("snap.userdir");
  }

  private static Path write(Path path, double factor) throws IOException {
    try (NcWriter writer = new NcWriter(path)) {
      writer.dimension("pulses", 64).dimension("gates", 128);
      var amplitude = writer.variable("cal1_p2p_amplitude_sar", NcType.DOUBLE, "pulses");
      var phase = writer.variable("cal1_p2p_phase_sar", NcType.DOUBLE, "pulses");
      var filter = writer.variable("cal2_lpf_sar", NcType.DOUBLE, "gates");
      amplitude.write(0, Columns.of(64, i -> 1));
      phase.write(0, new double[64]);
      filter.write(0, Columns.of(128, i -> factor));
      writer.finish();
    }
    return path;
  }

  private Header header() {
    try (Track track = Products.open(bursts)) {
      return track.header();
    }
  }

  @Test
  public void looksBesideTheInputThenInAuxdata() throws IOException {
    assertEquals(List.of(), header().calibrations());
    assertEquals(Optional.empty(), header().note("calibration_file"));
    write(auxdata.resolve(NAME), 2);
    assertEquals(2, header().calibrations().get(0).gateAmplitude(0), 0);
    write(bursts.resolveSibling(NAME), 3);
    write(bursts.resolveSibling(NAME.replace("C002", "C001")), 4);
    assertEquals(3, header().calibrations().get(0).gateAmplitude(0), 0);
    assertEquals(Optional.of(NAME), header().note("calibration_file"));
  }

  @Test
  public void aDamagedFileThatWasOnlyFoundIsPassedOverWithAWarning() throws IOException {
    Files.writeString(bursts.resolveSibling(NAME), "<html>Please log in</html>");
    assertEquals(List.of(), header().calibrations());
    assertTrue(header().warnings().get(0).contains(NAME));
  }

  @Test
  public void refusesValuesThatLostTheirScale() throws IOException {
    Path path = write(auxdata.resolve(NAME), 1_707_470);
    Checks.assertRefused(path, "impossible", () -> new SideFiles().calibration(path.toString()));
  }

  @Test
  public void readsEsasFile() throws IOException {
    Path path = Checks.agencyFile("cryosat2/calibration", ".nc");
    Calibration calibration = new SideFiles().calibration(path.toString());
    assertEquals(0.92703, calibration.pulseAmplitude(0), 1e-5);
    assertEquals(0.080007, calibration.pulsePhase(63), 1e-6);
    assertEquals(1.70747, calibration.gateAmplitude(0), 1e-5);
    assertEquals(1.69228, calibration.gateAmplitude(127), 1e-5);
  }
}
