package org.snapaltimetry.io.internal.rads;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;
import static org.snapaltimetry.io.internal.cryosat.Checks.agencyFile;
import static org.snapaltimetry.io.internal.rads.KnownSea.ANOMALY;
import static org.snapaltimetry.io.internal.rads.KnownSea.averaged;
import static org.snapaltimetry.io.internal.rads.KnownSea.granule;
import static org.snapaltimetry.io.internal.rads.KnownSea.lrm;
import static org.snapaltimetry.io.internal.rads.KnownSea.sea;
import static org.snapaltimetry.io.internal.rads.KnownSea.with;
import static org.snapaltimetry.io.internal.rads.KnownSea.withWaveforms;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import org.snapaltimetry.core.AltimetryException;
import org.snapaltimetry.core.Field;
import org.snapaltimetry.core.Processing;
import org.snapaltimetry.core.Table;
import org.snapaltimetry.core.Track;
import org.snapaltimetry.core.Workers;
import org.snapaltimetry.core.internal.track.LazyTrack;
import org.snapaltimetry.core.options.L2Options;
import org.snapaltimetry.core.options.Settings;
import org.snapaltimetry.core.options.Step;
import org.snapaltimetry.io.Products;
import org.snapaltimetry.io.SideFiles;
import org.snapaltimetry.io.internal.common.Columns;
import org.snapaltimetry.io.internal.common.NetcdfInputs;
import org.snapaltimetry.io.internal.netcdf.NcFile;
import org.snapaltimetry.io.internal.netcdf.NcVariable;
import org.snapaltimetry.io.internal.sentinel3.AgencyEstimates;

/** Pass files, against the facts of RADS's format and a sea whose anomaly is known. */
public class RadsFilesTest {
  private static final Overflight SENTINEL_3 = Overflight.SENTINEL_3;
  private static final Overflight CRYOSAT = Overflight.CRYOSAT;

  /** What RADS takes from the altitude for its sla; of alternatives, the first that a file has. */
  private static final List<String> SLA =
      List.of(
          "range_ku",
          "dry_tropo_ecmwf",
          "wet_tropo_rad wet_tropo_ecmwf",
          "iono_alt_smooth iono_gim",
          "inv_bar_mog2d",
          "tide_solid",
          "tide_ocean_fes14",
          "tide_load_fes14",
          "tide_pole",
          "ssb_cls",
          "mss_dtu15");

  @Rule public final TemporaryFolder folder = new TemporaryFolder();
  private final List<String> warnings = new ArrayList<>();

  private Path root(String name) {
    return folder.getRoot().toPath().resolve(name);
  }

  private List<RadsFiles.Written> merge(String root, Track track, boolean waveforms) {
    List<RadsFiles.Written> written = new ArrayList<>();
    RadsFiles files = new RadsFiles(track, waveforms);
    files.mergeInto(root(root), "", written::add);
    warnings.addAll(files.warnings());
    return written;
  }

  private Path merged(String root, List<Track> tracks) {
    return tracks.stream().map(track -> merge(root, track, false).get(0).path()).toList().get(0);
  }

  private static double[] read(Path path, String names) {
    try (NcFile file = NetcdfInputs.open(path)) {
      return file.variable(
              Stream.of(names.split(" ", -1)).filter(file::has).findFirst().orElseThrow())
          .doubles();
    }
  }

  private static double[] finite(Path path, String name) {
    return Arrays.stream(read(path, name)).filter(Double::isFinite).toArray();
  }

  private static double[] sla(Path path) {
    return SLA.stream()
        .map(name -> read(path, name))
        .reduce(read(path, "alt_gdrf"), Columns::difference);
  }

  private void assertWarned(String text) {
    assertTrue(warnings.toString(), warnings.stream().anyMatch(line -> line.contains(text)));
  }

  @Test
  public void theTermsAddUpToOurOneHertzAnomaly() {
    Table sea =
        with(sea(SENTINEL_3.places(8000, 8400, 0.049), 0.05), Field.QUALITY_FLAG, 30, 37, 32);
    Track track = granule(SENTINEL_3, "a", sea);
    Path path = merged("r", List.of(track));
    assertEquals(root("r").resolve("3a/a/c118/3ap0341c118.nc"), path);
    Table expected = KnownSea.asRows(track);
    assertArrayEquals(expected.scalars(Field.SSHA), sla(path), 1e-3);
    double[] sla = sla(path);
    // The first and the last second are half empty: too few records for an anomaly.
    sla[0] = Double.NaN;
    sla[sla.length - 1] = Double.NaN;
    assertArrayEquals(sla, read(path, "ssha"), 1e-6);
    assertArrayEquals(expected.scalars(Field.SWH), read(path, "swh_ku"), 1e-3);
    assertArrayEquals(expected.scalars(Field.SSH_COUNT), read(path, "range_numval_ku"), 0);
    assertEquals(400 - 7, finite(path, "ssha_20hz").length);
    // 1985 to 2000 are 5478 days, and TOPEX's ellipsoid is 0.7 m smaller and a little flatter.
    assertEquals(sea.get(Field.TIME, 0) + 5478 * 86_400.0, read(path, "time_20hz")[0], 1e-6);
    double sine = Math.sin(Math.toRadians(sea.get(Field.LATITUDE, 0)));
    assertEquals(780_000.7 + 0.01368 * sine * sine, read(path, "alt_cnes_20hz")[0], 1e-4);
    try (NcFile file = NetcdfInputs.open(path)) {
      assertEquals(
          "wet_troposphere_radiometer",
          file.variable("wet_tropo_rad").attributes().text("source").orElseThrow());
      assertEquals(
          "ocean_tide + internal_tide",
          file.variable("tide_ocean_fes14").attributes().text("source").orElseThrow());
      assertEquals(28.674, file.attributes().numbers("equator_longitude")[0], 0.05);
      assertTrue(
          file.attributes()
              .text("equator_time")
              .orElseThrow()
              .matches("2024-10-20 20:05:3\\d\\.\\d{6}"));
    }
    assertTrue(Products.probe(path).isEmpty());
  }

  @Test
  public void anyCutInAnyOrderGivesTheSameValues() throws IOException {
    Random random = new Random(1);
    for (Overflight flight : List.of(SENTINEL_3, CRYOSAT)) {
      Table sea = sea(flight.places(100, 400, flight == CRYOSAT ? 0.0472 : 0.049), 0.05);
      Path whole = merged("whole", List.of(granule(flight, "all", sea)));
      assertEquals(300, finite(whole, "time_20hz").length);
      for (int trial = 0; trial < 3; trial++) {
        int one = 20 + random.nextInt(100);
        int two = 170 + random.nextInt(100);
        List<Track> parts =
            new ArrayList<>(
                List.of(
                    granule(flight, "a", sea.slice(0, one)),
                    granule(flight, "b", sea.slice(one, two + 15)),
                    granule(flight, "c", sea.slice(two, 300))));
        Path forwards = merged("forwards" + trial, parts);
        Collections.rotate(parts, 1 + trial % 2);
        Collections.reverse(parts);
        assertEquals(-1, Files.mismatch(forwards, merged("shuffled" + trial, parts)));
        for (String name : List.of("time", "ssha", "range_ku", "range_rms_ku", "range_20hz_ku")) {
          assertArrayEquals(name, read(whole, name), read(forwards, name), 0);
        }
        assertFalse(merge("forwards" + trial, parts.get(0), false).get(0).changed());
      }
    }
  }

  @Test
  public void sarWinsAnOverlapAndLrmFillsItsGaps() throws IOException {
    Table sea = sea(CRYOSAT.places(0, 300, 0.0472), 0);
    Track sar =
        granule(CRYOSAT, "sar", Table.join(List.of(sea.slice(45, 100), sea.slice(200, 250))));
    Track lrm = lrm("lrm", sea.slice(0, 260));
    Track seconds = averaged(lrm("seconds", sea), 1);
    Path path = merged("one", List.of(sar, lrm, seconds));
    assertWarned("105 records give way to those of sar");
    assertEquals(-1, Files.mismatch(path, merged("two", List.of(seconds, lrm, sar))));
    assertEquals(-1, Files.mismatch(path, merged("three", List.of(lrm, seconds, sar))));
    assertEquals(260, finite(path, "time_20hz").length);
    double[] counts = read(path, "range_numval_ku");
    double[] flags = read(path, "flags");
    double[] slots = read(path, "time_20hz");
    assertEquals(
        105,
        IntStream.range(0, slots.length)
            .filter(i -> slots[i] > 0 && flags[i / 20] % 2 == 1)
            .count());
    assertTrue(Arrays.stream(counts).allMatch(count -> count <= 20));
    // The averages alone reach beyond 12.3 s.
    assertEquals(
        Overflight.seconds(CRYOSAT.node()) + 473_299_200 + 14.08,
        read(path, "time")[flags.length - 1],
        0.05);
  }

  @Test
  public void aFinalProductWinsOverAHastyOneOfALaterName() {
    Table sea = sea(SENTINEL_3.places(0, 40, 0.049), 0);
    Track hasty = granule(SENTINEL_3, "z_NR_", with(sea, Field.SWH, 0, 40, 5));
    assertEquals(
        2, read(merged("r", List.of(granule(SENTINEL_3, "a_NT_", sea), hasty)), "swh_ku")[0], 1e-9);
  }

  @Test
  public void aProcessingWithAnAnomalyOrWaveformsReplacesOneWithout() {
    Table sea = sea(CRYOSAT.places(0, 20, 0.0472), 0);
    Track bare = granule(CRYOSAT, "z", sea.without(Set.of(Field.MEAN_SEA_SURFACE, Field.SSHA)));
    Path path = merged("r", List.of(bare, granule(CRYOSAT, "a", sea)));
    assertWarned("no sla from it, for want of mss_dtu15");
    assertEquals(ANOMALY, sla(path)[0], 1e-3);
    merge("r", granule(CRYOSAT, "a", withWaveforms(sea, 128)), true);
    assertWarned("it replaces 20 records of another processing of it");
    assertEquals(20 * 128, finite(path, "waveform_20hz").length);
  }

  @Test
  public void aLaterProcessingReplacesTheEarlierWhereItHasRecords() {
    Table sea = sea(CRYOSAT.places(0, 60, 0.0472), 0);
    Path path = merged("r", List.of(granule(CRYOSAT, "a", sea)));
    for (double waves : new double[] {3, 4, 3, 5, 1}) {
      assertTrue(
          merge("r", granule(CRYOSAT, "a", with(sea, Field.SWH, 0, 60, waves)), false)
              .get(0)
              .changed());
      assertArrayEquals(new double[] {waves, waves, waves}, read(path, "swh_ku"), 1e-9);
    }
    assertWarned("it replaces 60 records of another processing of it");
    Track middle = granule(CRYOSAT, "a", sea.slice(20, 40));
    merge("r", middle, false);
    assertArrayEquals(new double[] {1, 2, 1}, read(path, "swh_ku"), 1e-9);
    assertFalse(merge("r", middle, false).get(0).changed());
    merge("r", granule(CRYOSAT, "a", with(sea, Field.SWH, 0, 60, 1)), false);
    assertArrayEquals(new double[] {1, 1, 1}, read(path, "swh_ku"), 1e-9);
  }

  @Test
  public void aLaterProcessingOfLowerRankLeavesNoHole() {
    Table sea = sea(CRYOSAT.places(0, 60, 0.0472), 0);
    Path path = merged("r", List.of(granule(CRYOSAT, "a", sea), lrm("lrm", sea)));
    merge(
        "r", granule(CRYOSAT, "a", sea.without(Set.of(Field.MEAN_SEA_SURFACE, Field.SSHA))), false);
    assertEquals(60, finite(path, "time_20hz").length);
  }

  @Test
  public void fastRecordsAndAveragesKeepWithinRadsCounts() {
    Track fast = granule(SENTINEL_3, "fast", sea(SENTINEL_3.places(40, 840, 0.0125), 0));
    Track whole = granule(SENTINEL_3, "fast", sea(SENTINEL_3.places(0, 800, 0.0125), 0));
    for (Track track : List.of(fast, averaged(whole, 1))) {
      Path path = merged("r" + track.size(), List.of(track));
      assertArrayEquals(Columns.of(10, i -> ANOMALY), sla(path), 1e-3);
      assertTrue(Arrays.stream(read(path, "range_numval_ku")).allMatch(n -> n >= 17 && n <= 20));
    }
    assertThrows(AltimetryException.class, () -> merge("r", averaged(fast, 5), false));
  }

  @Test
  public void flagsTellOfLandIceAndBadRanges() {
    Table sea = sea(CRYOSAT.places(0, 100, 0.0472), 0);
    sea = with(with(sea, Field.SURFACE_TYPE, 20, 40, 3), Field.SURFACE_TYPE, 40, 60, 2);
    sea = with(with(sea, Field.SURFACE_TYPE, 60, 80, 1), Field.QUALITY_FLAG, 80, 100, 128);
    sea = sea.with(Field.SURFACE_CLASS, sea.scalars(Field.SURFACE_TYPE));
    Path path = merged("r", List.of(granule(CRYOSAT, "a", sea)));
    assertArrayEquals(
        new double[] {1, 1 + 48 + 0x1000, 1 + 52 + 0x1800, 1 + 32, (short) (1 + 0x3800 + 0x8000)},
        read(path, "flags"),
        0);
    assertArrayEquals(new double[] {ANOMALY}, finite(path, "ssha"), 1e-3);
  }

  @Test
  public void radsGetsNoAnomalyWhereTheInputHasNone() {
    Table sea = sea(CRYOSAT.places(0, 60, 0.0472), 0);
    sea = sea.with(Field.SSHA, Columns.map(sea.scalars(Field.SSHA), anomaly -> anomaly + 0.002));
    sea = with(with(sea, Field.SSHA, 8, 40, Double.NaN), Field.SSH, 8, 40, Double.NaN);
    Path path =
        merged(
            "r",
            List.of(granule(CRYOSAT, "a", with(sea, Field.IONOSPHERE_GIM, 8, 20, Double.NaN))));
    assertArrayEquals(new double[] {Double.NaN, Double.NaN, ANOMALY + 0.002}, sla(path), 5e-4);
  }

  @Test
  public void aTermThatWasAppliedAndCutAwayIsNotTakenForZero() {
    Table cut =
        sea(CRYOSAT.places(0, 20, 0.0472), 0)
            .without(Set.of(Field.OCEAN_TIDE, Field.IONOSPHERE_GIM));
    try (NcFile file = NetcdfInputs.open(merged("r", List.of(granule(CRYOSAT, "a", cut))))) {
      assertFalse(file.has("tide_ocean_fes14") || file.has("ssha"));
    }
    assertWarned("for want of iono_gim");
  }

  @Test
  public void aStormKeepsItsWaveHeightAndIsFlagged() {
    Table storm = with(sea(CRYOSAT.places(0, 20, 0.0472), 0), Field.SWH, 0, 20, 13);
    Path path = merged("r", List.of(granule(CRYOSAT, "a", storm)));
    assertEquals(13, read(path, "swh_ku")[0], 1e-9);
    assertEquals(1 + 0x800, read(path, "flags")[0], 0);
  }

  @Test
  public void aValueBeyondThePackingIsLeftOutAndAnUnappliedTermIsZero() {
    Table sea = with(sea(CRYOSAT.places(0, 20, 0.0472), 0), Field.SWH, 3, 5, 40);
    Track track = granule(CRYOSAT, "a", sea);
    Settings unbiased =
        Settings.defaults()
            .with(L2Options.CORRECTION_SET, L2Options.CorrectionSet.OCEAN_WITHOUT_SSB);
    Path path =
        merged(
            "r",
            List.of(
                Processing.apply(Step.SEA_LEVEL, track, unbiased, new SideFiles(), Workers.of(1))));
    assertWarned("2 values of swh_ku are beyond");
    assertWarned("ssb_cls is 0");
    assertEquals(18, finite(path, "swh_20hz_ku").length);
    assertEquals(ANOMALY - 0.08, read(path, "ssha")[0], 2e-3);
  }

  @Test
  public void aTrackOverThePoleMakesTwoFilesAndTheDateLineNoJump() throws IOException {
    Track polar = granule(SENTINEL_3, "a", sea(SENTINEL_3.places(30_200, 30_500, 0.05), 0));
    List<RadsFiles.Written> files = merge("r", polar, false);
    assertEquals(96, finite(files.get(0).path(), "time_20hz").length);
    assertEquals(204, finite(files.get(1).path(), "time_20hz").length);
    new RadsFiles(polar, false).writeTo(root("one.nc"));
    assertEquals(-1, Files.mismatch(root("one.nc"), files.get(1).path()));
    assertEquals(-1, Files.mismatch(root("one_3ap0341c118.nc"), files.get(0).path()));
    assertEquals(-179.99, Row.mean(Quantity.LONGITUDE, new double[] {179.99, -179.97}), 1e-9);
  }

  @Test
  public void waveformsOfTwoLengthsSurviveARunWithoutThem() {
    Table sea = sea(CRYOSAT.places(0, 60, 0.0472), 0);
    Track sar = granule(CRYOSAT, "sar", withWaveforms(sea.slice(0, 20), 256));
    Path path = merge("r", sar, false).get(0).path();
    assertTrue(merge("r", sar, true).get(0).changed());
    assertFalse(merge("r", sar, false).get(0).changed());
    merge("r", lrm("lrm", withWaveforms(sea.slice(20, 40), 128)), true);
    merge("r", lrm("last", withWaveforms(sea.slice(40, 60), 128)), false);
    double[] counts = read(path, "waveform_20hz");
    assertEquals(20 * (256 + 128), Arrays.stream(counts).filter(Double::isFinite).count());
    // Gate 100 of the first LRM record holds 100 units of -15 dB, less the ATBD's loss by altitude.
    double height = sea.get(Field.ALTITUDE, 20) / 1000;
    assertEquals(
        5 - 10 * Math.log10((6371 + height) / (6371 + 735) * Math.pow(height / 735, 3)),
        10 * Math.log10(counts[20 * 256 + 100]) + read(path, "waveform_scale_20hz")[20],
        2e-3);
    assertEquals(64, read(path, "reference_gate_20hz")[20], 1e-9);
  }

  @Test
  public void aFileThatIsNotJustAsWeWroteItIsLeftAlone() throws IOException {
    Table sea = sea(SENTINEL_3.places(0, 80, 0.049), 0);
    Track next = granule(SENTINEL_3, "b", sea.slice(40, 80));
    Path path = merged("r", List.of(granule(SENTINEL_3, "a", sea.slice(0, 40))));
    assertThrows(AltimetryException.class, () -> new RadsFiles(next, false).writeTo(path));
    byte[] whole = Files.readAllBytes(path);
    byte[] edited = whole.clone();
    edited[edited.length - 500]++;
    byte[] otherPass =
        Files.readAllBytes(
            merged("r", List.of(granule(CRYOSAT, "c", sea(CRYOSAT.places(0, 20, 0.05), 0)))));
    for (byte[] bytes :
        List.of(edited, Arrays.copyOf(whole, whole.length - 8), otherPass, new byte[3])) {
      Files.write(path, bytes);
      String message =
          assertThrows(AltimetryException.class, () -> merge("r", next, false)).getMessage();
      assertTrue(message, message.startsWith(path.toString()));
      assertArrayEquals(bytes, Files.readAllBytes(path));
    }
  }

  @Test
  public void aRealPassHasTheLayoutAndOrbitOfAFileThatRadsReads() throws IOException {
    Path sample = agencyFile("rads", "3ap0427c098.nc");
    try (Track track = Products.open(agencyFile("sentinel3/l2_standard", ".nc"))) {
      // From 51 S to 50 S, which the sample lies in.
      double start = read(sample, "time")[0] - 473_299_200;
      int first = -Arrays.binarySearch(track.columns().scalars(Field.TIME), start - 5);
      Track cut = LazyTrack.of(track.header(), track.records(first, first + 400));
      Path path = merged("r", List.of(cut));
      assertSameLayout(sample, path, Set.of("iono_gim", "wet_tropo_ecmwf", "wind_speed_alt"));
      assertArrayEquals(KnownSea.asRows(cut).scalars(Field.SSHA), sla(path), 1e-3);
      double[] times = finite(path, "time_20hz");
      double[] altitudes = finite(path, "alt_cnes_20hz");
      int after = -Arrays.binarySearch(times, start + 473_299_200) - 1;
      double share = (start + 473_299_200 - times[after - 1]) / (times[after] - times[after - 1]);
      assertEquals(
          read(sample, "alt_gdrf")[0],
          altitudes[after - 1] + share * (altitudes[after] - altitudes[after - 1]),
          1e-3);

      Files.write(path, Files.readAllBytes(sample));
      assertThrows(AltimetryException.class, () -> merge("r", cut, false));
      assertThrows(AltimetryException.class, () -> new RadsFiles(cut, false).writeTo(path));
      assertEquals(-1, Files.mismatch(sample, path));
    }
  }

  @Test
  public void cryosatHasTheLayoutOfAFileThatRadsReads() throws IOException {
    Path path = merged("r", List.of(granule(CRYOSAT, "a", sea(CRYOSAT.places(0, 40, 0.0472), 0))));
    assertSameLayout(agencyFile("rads", "c2p0414c164.nc"), path, Set.of());
  }

  @Test
  public void anEnhancedProductGivesTheAgencysRangesWithItsWaveforms() throws IOException {
    Path product = agencyFile("sentinel3/coastal_l2", ".nc");
    try (Track track = Products.open(product)) {
      Track estimates = AgencyEstimates.of(track, product);
      Path path =
          merge("r", LazyTrack.of(estimates.header(), estimates.records(0, 1)), true).get(0).path();
      assertEquals("3ap0520c040.nc", path.toFile().getName());
      assertEquals(read(product, "range_ocean_20_ku")[0], read(path, "range_20hz_ku")[0], 1e-4);
      assertEquals(128, finite(path, "waveform_20hz").length);
    }
  }

  private static void assertSameLayout(Path sample, Path path, Set<String> except) {
    try (NcFile theirs = NetcdfInputs.open(sample);
        NcFile ours = NetcdfInputs.open(path)) {
      for (String name : theirs.names().stream().filter(name -> !except.contains(name)).toList()) {
        NcVariable expected = theirs.variable(name);
        NcVariable actual = ours.variable(name);
        assertEquals(name, expected.type(), actual.type());
        assertEquals(name, expected.dimensions(), actual.dimensions());
        assertEquals(name, expected.rowLength(), actual.rowLength());
        for (String key : List.of("scale_factor", "add_offset", "_FillValue")) {
          expected
              .attributes()
              .number(key)
              .ifPresent(
                  value -> assertEquals(name, value, actual.attributes().numbers(key)[0], 0));
        }
      }
      theirs
          .attributes()
          .texts()
          .forEach(
              (key, text) ->
                  assertEquals(text.length(), ours.attributes().text(key).orElseThrow().length()));
    }
  }
}
