package org.snapaltimetry.nbm;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.BeforeClass;
import org.junit.ClassRule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import org.snapaltimetry.core.Column;
import org.snapaltimetry.core.Field;
import org.snapaltimetry.core.Level;
import org.snapaltimetry.core.Mission;
import org.snapaltimetry.core.Processing;
import org.snapaltimetry.core.Table;
import org.snapaltimetry.core.Track;
import org.snapaltimetry.core.Workers;
import org.snapaltimetry.core.internal.simulate.EchoSimulator;
import org.snapaltimetry.core.internal.simulate.Scene;
import org.snapaltimetry.core.internal.track.LazyTrack;
import org.snapaltimetry.core.options.InputOptions;
import org.snapaltimetry.core.options.L2Options;
import org.snapaltimetry.core.options.Preset;
import org.snapaltimetry.core.options.Settings;
import org.snapaltimetry.core.options.Step;
import org.snapaltimetry.core.options.WaveformOptions;
import org.snapaltimetry.io.Products;
import org.snapaltimetry.io.SideFiles;
import org.snapaltimetry.io.internal.sentinel3.L1aWriter;

/** The NBM in a real gpt. The expected values are those of the core, called without SNAP. */
public class GptTest {
  @ClassRule public static final TemporaryFolder FOLDER = new TemporaryFolder();

  private static final Path GRAPHS = Path.of("..", "graphs").toAbsolutePath();
  private static final Path FORMAT_1 = Path.of("src/test/resources/format-1").toAbsolutePath();

  private static final double STORED_RANGE = 810023.1904059377;
  private static final float STORED_POWER = 10.1982155f;

  private static Gpt gpt;
  private static Path bursts;

  @BeforeClass
  public static void install() throws IOException {
    gpt = new Gpt(FOLDER.getRoot().toPath());
    bursts = file("bursts.nc");
    Scene scene = Scene.of(Mission.SENTINEL_3A).withBursts(330).withScatterers(2000);
    L1aWriter.write(EchoSimulator.bursts(scene, Workers.allCores()), bursts, (done, total) -> {});
  }

  @Test
  public void shippedGraphsGiveTheCoresValues() throws Exception {
    Track sar = process(Products.open(bursts), Step.DELAY_DOPPLER, Step.SAMOSA);
    assertHolds(sar, graph("sar-l1a-to-l2", bursts));
    assertHolds(sar, graph("sar-l1b-to-l2", graph("sar-l1a-to-l1b", bursts)));
    assertHolds(
        process(Products.open(bursts), Step.RDSAR, Step.BROWN), graph("rdsar-l1a-to-l2", bursts));

    gpt.run(GRAPHS + "/sar-region-bandmaths.xml", "-Pinput=" + bursts, "-Poutput=region.dim");
    gpt.run(Chain.read(file("region.dim")).write(file("region.nc")));
    try (Track region = Products.open(file("region.nc"))) {
      assertEquals(
          List.of("swh_good"), region.columns().extras().stream().map(Column::name).toList());
    }
    Settings earth = Settings.defaults().withText(InputOptions.REGION, "-180,-90,180,90");
    Track selected =
        apply(Step.SELECTION, process(Products.open(bursts), Step.DELAY_DOPPLER), earth);
    assertHolds(process(selected, Step.SAMOSA), file("region.nc"));
  }

  @Test
  public void tilesCacheAndThreadsChangeNothing() throws Exception {
    String graph =
        Chain.read(bursts)
            .then("Subset")
            .then(Step.DELAY_DOPPLER)
            .then("Subset")
            .then(Step.SAMOSA)
            .then("Subset")
            .then(Step.AVERAGE)
            .write(file("tiled.nc"));
    Track expected = process(Products.open(bursts), Step.DELAY_DOPPLER, Step.SAMOSA, Step.AVERAGE);
    gpt.run(graph, "-c", "0", "-q", "1");
    assertHolds(expected, file("tiled.nc"));
    gpt.run(
        graph, "-q", "3", "-Dsnap.dataio.reader.tileWidth=50", "-Dsnap.dataio.reader.tileHeight=7");
    assertHolds(expected, file("tiled.nc"));
  }

  @Test
  public void eachLevelAndASubsetOfItSurviveDimap() throws Exception {
    gpt.run(Chain.read(bursts).then("Subset", rows(10, 300)).write(file("l1a.dim")));
    gpt.run(
        Chain.read(file("l1a.dim"))
            .then(Step.DELAY_DOPPLER)
            .then("Subset", rows(5, 40))
            .write(file("l1b.dim")));
    gpt.run(
        Chain.read(file("l1b.dim"))
            .then("Subset", rows(3, 30))
            .then(Step.SAMOSA, "includeWaveforms", "true")
            .write(file("l2.dim")));
    gpt.run(
        Chain.read(file("l2.dim"))
            .then("Subset", rows(29, 1))
            .then(Step.SIGMA0)
            .write(file("last.nc")));
    Track waveforms = cut(process(cut(Products.open(bursts), 10, 300), Step.DELAY_DOPPLER), 8, 30);
    Track l2 =
        apply(Step.SAMOSA, waveforms, Settings.defaults().with(L2Options.INCLUDE_WAVEFORMS, true));
    assertHolds(process(cut(l2, 29, 1), Step.SIGMA0), file("last.nc"));
  }

  @Test
  public void stacksSurviveDimap() throws Exception {
    gpt.run(
        Chain.read(bursts)
            .then(Step.DELAY_DOPPLER, "outputStacks", "true")
            .then("Subset", rows(30, 3))
            .write(file("stacks.dim")));
    gpt.run(Chain.read(file("stacks.dim")).write(file("stacks.nc")));
    Settings settings = Settings.defaults().with(WaveformOptions.OUTPUT_STACKS, true);
    assertHolds(
        cut(apply(Step.DELAY_DOPPLER, Products.open(bursts), settings), 30, 3), file("stacks.nc"));
  }

  @Test
  public void whatWouldGiveWrongValuesIsRefused() throws Exception {
    Map<String, String[]> subsets =
        Map.of(
            "sub-sampled", new String[] {"subSamplingY", "2"},
            "fullSwath=true", new String[] {"region", "0,0,4096,300"},
            "copyMetadata", new String[] {"copyMetadata", "false"},
            "lacks the bands echo_q", new String[] {"sourceBands", "echo_i"});
    Path output = file("refused.nc");
    for (Map.Entry<String, String[]> subset : subsets.entrySet()) {
      String log =
          gpt.fail(
              Chain.read(bursts).then("Subset", subset.getValue()).then(Step.RDSAR).write(output));
      assertTrue(log, log.contains(subset.getKey()));
    }
    String log = gpt.fail(Chain.read(bursts).then(Step.SAMOSA).write(output));
    assertTrue(log, log.contains("run Altimetry-DelayDoppler first"));
    assertFalse(Files.exists(output));
  }

  @Test
  public void anOperatorRunsAloneWithAPresetAndDescribesItself() throws Exception {
    gpt.run(
        "Altimetry-RDSAR",
        "-Ppreset=sentinel3",
        "-PzeroPadding=",
        "-Ssource=" + bursts,
        "-t",
        "alone.nc",
        "-f",
        "Altimetry-NetCDF");
    assertHolds(
        apply(Step.RDSAR, Products.open(bursts), Settings.of(Preset.SENTINEL3)), file("alone.nc"));
    String help = gpt.run("-h", Step.SAMOSA.alias());
    Step.SAMOSA.options().forEach(option -> assertTrue(help, help.contains("-P" + option + "=")));
  }

  /** Never change format-1: the first release wrote it, and users keep such files. */
  @Test
  public void productsAndParametersOfTheFirstReleaseStillOpen() throws Exception {
    gpt.run(Chain.read(FORMAT_1.resolve("l1b.dim")).write(file("stored.nc")));
    try (Track stored = Products.open(file("stored.nc"))) {
      Table records = stored.records(0, stored.size());
      assertEquals(Level.L1B, stored.header().level());
      assertEquals(3, records.size());
      // The numbers are those in the product's XML and in its first image, read by other means.
      assertEquals(STORED_RANGE, records.get(Field.TRACKER_RANGE, 0), 0);
      assertEquals(STORED_POWER, records.vectors(Field.WAVEFORM)[2][50], 0);
    }
    gpt.run(FORMAT_1.resolve("parameters.xml").toString(), "-Pinput=" + bursts, "-Poutput=saved");
    for (String name : List.of("saved-sar.nc", "saved-rdsar.nc", "saved-ocog.nc")) {
      try (Track l2 = Products.open(file(name))) {
        assertEquals(Level.L2, l2.header().level());
      }
    }
  }

  /** Never change l2.zip either. Its numbers here were read from its images by other means. */
  @Test
  public void anL2OfTheFirstReleaseOpensIsCutAndIsWritten() throws Exception {
    for (Map.Entry<String, byte[]> entry :
        Gpt.unzip(Files.readAllBytes(FORMAT_1.resolve("l2.zip"))).entrySet()) {
      Path file = file("first").resolve(entry.getKey());
      Files.createDirectories(file.getParent());
      Files.write(file, entry.getValue());
    }
    gpt.run(
        Chain.read(file("first/l2.dim"))
            .then(Step.SELECTION, "region", "-31,35.028,-29,36")
            .then("Subset", rows(0, 20))
            .write(file("first.nc")));
    try (Track cut = Products.open(file("first.nc"))) {
      Table records = cut.records(0, cut.size());
      assertEquals(20, records.size());
      assertEquals(2.0197471097718505, records.get(Field.SWH, 0), 0);
      assertEquals(35.08513514799643, records.get(Field.LATITUDE, 19), 0);
      assertEquals(730000001.4674826, records.get(Field.TIME, 19), 1e-6);
    }
  }

  @Test
  public void agencyProductsGiveTheCoresValues() throws Exception {
    Path sea = SharedData.file("sentinel3/simulated_sea/measurement_l1a.nc");
    assertHolds(
        process(Products.open(sea), Step.DELAY_DOPPLER, Step.SAMOSA), graph("sar-l1a-to-l2", sea));
    Path fbr =
        SharedData.file(
            "cryosat2/simulated_sea/CS_TEST_SIR1SAR_FR_20150331T034023_20150331T034032_C001.DBL");
    String calibration =
        SharedData.file("cryosat2/calibration/cs_users_characterization_C002.nc").toString();
    gpt.run(
        Chain.read(fbr)
            .then(Step.DELAY_DOPPLER, "calFile", calibration)
            .then(Step.SAMOSA)
            .write(file("fbr.nc")));
    Settings calibrated = Settings.defaults().with(InputOptions.CAL_FILE, calibration);
    assertHolds(
        process(apply(Step.DELAY_DOPPLER, Products.open(fbr), calibrated), Step.SAMOSA),
        file("fbr.nc"));
    for (String name :
        List.of(
            "sentinel3/coastal_l2/enhanced_subset.nc",
            "cryosat2/sar_l1b/CS_LTA__SIR_SAR_1B_20141118T092303_20141118T092355_D001.nc")) {
      Path real = SharedData.file(name);
      assertHolds(process(Products.open(real), Step.SAMOSA), graph("sar-l1b-to-l2", real));
    }
  }

  private static Path file(String name) {
    return FOLDER.getRoot().toPath().resolve(name);
  }

  private static Path graph(String name, Path input) throws Exception {
    Path output = file(name + ".nc");
    gpt.run(GRAPHS.resolve(name + ".xml").toString(), "-Pinput=" + input, "-Poutput=" + output);
    return output;
  }

  private static String[] rows(int first, int count) {
    return new String[] {"region", "0," + first + ",1," + count, "fullSwath", "true"};
  }

  private static Track cut(Track track, int first, int count) {
    return new LazyTrack(
        track.header(),
        track.columns().slice(first, first + count),
        track.streamed(),
        (from, to) -> track.read(first + from, first + to),
        track::close);
  }

  private static Track apply(Step step, Track source, Settings settings) {
    return Processing.apply(step, source, settings, new SideFiles(), Workers.allCores());
  }

  private static Track process(Track source, Step... steps) {
    Track track = source;
    for (Step step : steps) {
      track = apply(step, track, Settings.defaults());
    }
    return track;
  }

  /** Every field, bit for bit. */
  private static void assertHolds(Track expected, Path file) {
    try (Track actual = Products.open(file)) {
      assertEquals(expected.header().notes(), actual.header().notes());
      assertEquals(expected.fields(), actual.fields());
      Table wanted = expected.records(0, expected.size());
      Table found = actual.records(0, actual.size());
      for (Field field : wanted.fields()) {
        if (field.isVector()) {
          assertArrayEquals(field.id(), wanted.vectors(field), found.vectors(field));
        } else {
          assertArrayEquals(field.id(), wanted.scalars(field), found.scalars(field), 0);
        }
      }
    }
  }
}
