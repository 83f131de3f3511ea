package org.snapaltimetry.io.internal.rads;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;
import static org.snapaltimetry.io.internal.cryosat.Checks.agencyFile;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import org.snapaltimetry.core.Concern;
import org.snapaltimetry.core.Field;
import org.snapaltimetry.core.Header;
import org.snapaltimetry.core.Mission;
import org.snapaltimetry.core.Table;
import org.snapaltimetry.core.Track;
import org.snapaltimetry.core.internal.orbit.Crossing;
import org.snapaltimetry.core.internal.orbit.Node;
import org.snapaltimetry.core.internal.orbit.Pass;
import org.snapaltimetry.core.internal.orbit.Passes;
import org.snapaltimetry.core.internal.track.LazyTrack;
import org.snapaltimetry.io.Products;
import org.snapaltimetry.io.Progress;
import org.snapaltimetry.io.internal.common.NetcdfInputs;
import org.snapaltimetry.io.internal.netcdf.NcFile;

/** Cycle and pass numbers, against those that the agencies, RADS and the ATBD state. */
public class PassNumbersTest {
  private static final Overflight SENTINEL_3 = Overflight.SENTINEL_3;

  @Rule public final TemporaryFolder folder = new TemporaryFolder();

  private static String text(Optional<Pass> pass) {
    return pass.map(p -> p.phase() + " " + p.cycle() + "/" + p.number()).orElse("none");
  }

  private static String main(Header header, Table places) {
    return text(Passes.of(header, places).main());
  }

  private static String atNode(Mission mission, String utc, double longitude) {
    Overflight flight = new Overflight(mission, utc, longitude);
    return main(flight.header(), flight.places(0, 3, 1));
  }

  @Test
  public void sentinel3ProductsGetTheirOwnNumbers() throws IOException {
    for (String name : List.of("l2_standard", "l2_g61", "l2_hydrology")) {
      Path path = agencyFile("sentinel3/" + name, ".nc");
      try (Track track = Products.open(path);
          NcFile file = NetcdfInputs.open(path)) {
        Passes passes = Passes.of(track);
        Pass pass = passes.main().orElseThrow();
        assertEquals(1, passes.counts().size());
        assertEquals(file.attributes().numbers("cycle_number")[0], pass.cycle(), 0);
        assertEquals(file.attributes().numbers("pass_number")[0], pass.number(), 0);
      }
    }
  }

  @Test
  public void cryosatProductsAreNumberedByTheirAbsoluteOrbit() throws IOException {
    // Orbits 4459, 24450, 55559 and 67226 by RADS's rule; the simulated sea has a real header.
    for (String[] product :
        new String[][] {
          {"lrm_l1b", ".DBL", "a 11/674"},
          {"sar_l1b", ".nc", "a 60/367"},
          {"lrm_with_l2", ".nc", "a 136/78"},
          {"lrm_l1b", ".nc", "a 164/414"},
          {"simulated_sea", ".DBL", "none"}
        }) {
      try (Track track = Products.open(agencyFile("cryosat2/" + product[0], product[1]))) {
        assertEquals(product[2], text(Passes.of(track).main()));
        assertTrue(track.header().note("ascending_node").isPresent());
      }
    }
  }

  @Test
  public void theCrossingIsFoundFromFarAway() throws IOException {
    try (Track track = Products.open(agencyFile("sentinel3/l2_standard", ".nc"))) {
      Table at = track.columns();
      Crossing crossing =
          Crossing.from(
              Passes.of(track).main().orElseThrow(),
              at.get(Field.TIME, 0),
              at.get(Field.LATITUDE, 0),
              at.get(Field.LONGITUDE, 0));
      // From 68 S. The product states the node before; a revolution is 27 / 385 days.
      assertEquals(Overflight.seconds("2023-05-02T18:47:02.788Z") + 6059.22, crossing.time(), 1);
      assertEquals(48.3083 - 25.2468, crossing.longitude(), 0.05);
    }
  }

  @Test
  public void cryosatsCycleTenStartsWhenTheAtbdSays() {
    double start = Overflight.seconds("2010-12-19T16:52:57Z");
    Overflight flight = new Overflight(Mission.CRYOSAT_2, "2010-12-19T17:17:46Z", 0.9);
    double since = start - Overflight.seconds(flight.node());
    Passes passes = Passes.of(flight.header(), flight.at(since - 20, since + 20));
    assertEquals("a 9/782", text(passes.at(0)));
    assertEquals("a 10/1", text(passes.at(1)));
  }

  @Test
  public void aLateCryosatProductMustStateItsNode() {
    Overflight flight = new Overflight(Mission.CRYOSAT_2, "2026-01-01T00:00:00Z", 10);
    Table descent = flight.places(2000, 2003, 1);
    assertEquals("none", main(flight.header(), descent));
    // 2 x 83200 - 19 = 15 x 10688 + 2 x 2462 + 840 + 297
    Node node = new Node(83_200, Overflight.seconds(flight.node()), 10);
    assertEquals("a 203/298", main(node.noteIn(flight.header()), descent));
    assertEquals(
        "none",
        main(new Node(83_200, node.time(), 40).noteIn(flight.header()), flight.places(0, 3, 1)));
  }

  @Test
  public void sentinel3bHasTwoPhasesAndNoNumbersWhileItDrifts() {
    Mission b = Mission.SENTINEL_3B;
    assertEquals("a 10/1", atNode(b, "2018-06-27T21:57:35Z", 0.627));
    assertEquals("b 113/233", atNode(b, "2025-11-09T01:14:50Z", 311.533));
    assertEquals("none", atNode(b, "2018-05-30T13:57:33Z", 120.51));
    assertEquals("none", atNode(b, "2018-10-16T10:32:35Z", 171.742));
    assertEquals("none", atNode(b, "2018-11-20T14:49:28Z", 107.613));
    assertEquals("none", atNode(Mission.SENTINEL_3A, "2025-11-09T01:14:50Z", 311.533));
  }

  @Test
  public void anUnknownSatelliteHasNone() {
    Header header = SENTINEL_3.header().with(Concern.UNKNOWN_SATELLITE.finding("Sentinel-3C"));
    assertEquals("none", main(header, SENTINEL_3.places(0, 3, 1)));
  }

  @Test
  public void twoPassesPartAtThePoleAndTheLongerNamesThem() {
    // The turn is at 1514.8 s, nearest to record 30296.
    Table both = SENTINEL_3.places(30_000, 31_000, 0.05);
    Passes passes = Passes.of(SENTINEL_3.header(), both);
    assertEquals("a 118/341", text(passes.at(295)));
    assertEquals("a 118/342", text(passes.at(296)));
    assertEquals("a 118/342", text(passes.main()));
    assertEquals("a 118/341", main(SENTINEL_3.header(), both.slice(0, 400)));
    assertEquals(1, Passes.of(SENTINEL_3.header(), both.slice(0, 296)).counts().size());
    assertEquals(1, Passes.of(SENTINEL_3.header(), both.slice(296, 1000)).counts().size());
  }

  @Test
  public void separateOverpassesHaveNoNumberInCommon() {
    assertEquals("none", main(SENTINEL_3.header(), SENTINEL_3.at(100, 101, 100 + 27 * 86_400)));
  }

  @Test
  public void netcdfNamesTheMainPassAndCsvThatOfEachRow() throws IOException {
    Track track =
        LazyTrack.of(
            SENTINEL_3.header(),
            SENTINEL_3.at(1400, 1600, 1601).with(Field.ALTITUDE, new double[] {8e5, 8e5, 8e5}));
    Path netcdf = folder.getRoot().toPath().resolve("l2.nc");
    Products.write(track, netcdf, Progress.NONE);
    try (NcFile file = NetcdfInputs.open(netcdf)) {
      assertEquals(118, file.attributes().numbers("cycle_number")[0], 0);
      assertEquals(342, file.attributes().numbers("pass_number")[0], 0);
    }
    Path csv = netcdf.resolveSibling("l2.csv");
    Products.write(track, csv, Progress.NONE);
    List<String> lines = Files.readAllLines(csv);
    assertTrue(lines.get(0), lines.get(0).contains(",altitude,cycle_number,pass_number,"));
    assertTrue(lines.get(1), lines.get(1).contains(",800000.0,118,341,"));
    assertTrue(lines.get(2), lines.get(2).contains(",800000.0,118,342,"));
  }
}
