package org.snapaltimetry.reader.internal;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import com.bc.ceres.core.ProgressMonitor;
import java.awt.Rectangle;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.esa.snap.core.dataio.DecodeQualification;
import org.esa.snap.core.dataio.EncodeQualification;
import org.esa.snap.core.dataio.ProductReader;
import org.esa.snap.core.dataio.ProductReaderPlugIn;
import org.esa.snap.core.dataio.ProductWriter;
import org.esa.snap.core.datamodel.Band;
import org.esa.snap.core.datamodel.Product;
import org.esa.snap.core.datamodel.ProductData;
import org.junit.Assume;
import org.junit.Before;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import org.snapaltimetry.core.AltimetryException;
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
import org.snapaltimetry.core.options.Settings;
import org.snapaltimetry.core.options.Step;
import org.snapaltimetry.io.Products;
import org.snapaltimetry.io.SideFiles;

/** The mapping and the writer, on real SNAP products. */
public class TrackProductsTest {
  private static final int RECORDS = 700;

  @Rule public final TemporaryFolder folder = new TemporaryFolder();

  private CountingTrack source;
  private Product product;

  @Before
  public void makeProduct() {
    Assume.assumeTrue("needs a real SNAP", Boolean.getBoolean("snap.real"));
    source = CountingTrack.waveforms(RECORDS);
    product = TrackProducts.product(source.track, "counted");
  }

  @Test
  public void mappingComputesNothingAndLosesNothing() {
    Track track = TrackProducts.track(product);
    assertEquals(0, source.recordsRead.get());
    assertTrue(new ProductTrack(product).isUntouched());
    CountingTrack.assertSame(source.track.records(3, 600), track.records(3, 600));
  }

  @Test
  public void aCopyAsTheDesktopsReadMakesItGivesTheSameSamples() {
    Band original = product.getBand("waveform");
    Rectangle area = new Rectangle(2, 500, 20, 30);
    for (ProductReader reader :
        new ProductReader[] {
          product.getProductReader(), new OwnReaderPlugIn().createReaderInstance()
        }) {
      Product copy = new Product("copy", "copy", original.getRasterWidth(), RECORDS);
      Band band = copy.addBand("waveform", original.getDataType());
      band.setSourceImage(original.getSourceImage());
      copy.setProductReader(reader);
      assertArrayEquals(
          BandSamples.OF_PRODUCT.values(original, area),
          BandSamples.OF_PRODUCT.values(band, area),
          0);
    }
  }

  @Test
  public void everyLevelComesBackThroughItsBands() {
    Map<Level, Map<Field, Integer>> levels =
        Map.of(
            Level.L1A, Map.of(Field.ECHO_I, 8192, Field.ECHO_Q, 8192),
            Level.L1BS, Map.of(Field.STACK_I, 512, Field.WAVEFORM, 128, Field.LOOKS, 1),
            Level.L1B, Map.of(Field.WAVEFORM, 128, Field.RANGE_INTEGRATED_POWER, 200),
            Level.L2, Map.of(Field.EPOCH, 1, Field.QUALITY_FLAG, 1));
    levels.forEach(
        (level, streamed) -> {
          for (int records : new int[] {1, 9}) {
            Track track = new CountingTrack(level, records, streamed).track;
            Track back =
                new ProductTrack(TrackProducts.product(track, "p")).track(BandSamples.OF_PRODUCT);
            CountingTrack.assertSame(track.records(0, records), back.records(0, records));
          }
        });
  }

  @Test
  public void aScaledBandIsNotTakenForTheOriginal() {
    product.getBand("waveform").setScalingFactor(2);
    assertEquals(
        2 * 5.25, TrackProducts.track(product).read(5, 6).vectors(Field.WAVEFORM)[0][1], 0);
  }

  @Test
  public void aNewNoDataValueTakesEffect() {
    product.getBand("looks").setNoDataValue(1);
    assertArrayEquals(
        new double[] {0, Double.NaN, 2},
        TrackProducts.track(product).read(0, 3).scalars(Field.LOOKS),
        0);
  }

  @Test
  public void aValidPixelExpressionTakesEffect() {
    product.getBand("stack_width").setValidPixelExpression("looks != 2");
    assertArrayEquals(
        new double[] {0, 1, Double.NaN},
        TrackProducts.track(product).read(0, 3).scalars(Field.STACK_WIDTH),
        0);
  }

  @Test
  public void aBandWithAFieldsNameBecomesThatField() {
    product.addBand("dry_troposphere", "-2.25");
    assertEquals(-2.25, TrackProducts.track(product).columns().get(Field.DRY_TROPOSPHERE, 9), 0);
  }

  @Test
  public void aUsersBandIsALazyColumnAndComesBackAsABand() {
    Band band = product.addBand("twice", "looks * 2");
    band.setUnit("m");
    band.setDescription("Mine");
    Column twice = new Column("twice", "m", "Mine");
    Product next = TrackProducts.product(TrackProducts.track(product), "next");
    Table columns = TrackProducts.track(next).columns();
    assertEquals(List.of(twice), columns.extras());
    assertEquals(0, source.recordsRead.get());
    assertEquals(2 * 600, columns.scalars(twice)[600], 0);
  }

  @Test
  public void aBandThatVariesAlongItsRowIsLeftOutOrFailsByName() {
    product.addBand("decibels", "10 * log10(waveform)");
    product.addBand("shifted", "decibels + 3");
    product.addBand("ramp", "X");
    Track track = TrackProducts.track(product);
    assertTrue(track.header().warnings().get(0).endsWith("left out: decibels, shifted"));
    Column ramp = track.columns().extras().get(0);
    String message =
        assertThrows(AltimetryException.class, () -> track.columns().scalars(ramp)).getMessage();
    assertTrue(message, message.contains("the band ramp varies"));
  }

  @Test
  public void anL2WithoutItsFlagsIsRefused() {
    Track l2 =
        new CountingTrack(
                Level.L2, 9, Map.of(Field.RANGE, 1, Field.QUALITY_FLAG, 1, Field.SSH_FLAG, 1))
            .track;
    Product cut = TrackProducts.product(l2, "cut");
    cut.getBand("quality_flag").setName("other");
    String message =
        assertThrows(AltimetryException.class, () -> TrackProducts.track(cut)).getMessage();
    assertTrue(message, message.contains("quality_flag was dropped"));
  }

  @Test
  public void aColumnNeverTakesTheNameOfAFieldOrAMask() {
    Table columns = source.track.columns();
    for (String name : List.of("SWH", "Record_Index", "a/b", "or")) {
      columns = columns.with(new Column(name, "", ""), () -> new double[RECORDS]);
    }
    Track track = LazyTrack.relabel(source.track, source.track.header(), columns);
    assertEquals(
        List.of("SWH_2", "Record_Index_2", "a_b", "or_2"),
        TrackProducts.track(TrackProducts.product(track, "p")).columns().extras().stream()
            .map(Column::name)
            .toList());
  }

  @Test
  public void afterCollocatesRenamingAnothersBandDoesNotReplaceOurs() {
    Arrays.stream(product.getBands()).forEach(band -> band.setName(band.getName() + "_M"));
    product.addBand("looks", "-1");
    Track track = TrackProducts.track(product);
    assertEquals(5, track.read(5, 6).get(Field.LOOKS, 0), 0);
    assertEquals(-1, track.columns().scalars(track.columns().extras().get(0))[5], 0);
    assertEquals("looks_2", track.columns().extras().get(0).name());
  }

  @Test
  public void aBandOfBurstsReachesTheWaveformsOfBothChains() {
    Scene scene = Scene.of(Mission.SENTINEL_3A).withBursts(300).withScatterers(1);
    Track bursts = EchoSimulator.bursts(scene, Workers.of(1));
    Product l1a = TrackProducts.product(bursts, "bursts");
    l1a.addBand("row", "Y - 0.5");
    double[] burstTimes = bursts.columns().scalars(Field.TIME);
    for (Step step : List.of(Step.DELAY_DOPPLER, Step.RDSAR)) {
      Table columns =
          Processing.apply(
                  step,
                  TrackProducts.track(l1a),
                  Settings.defaults(),
                  new SideFiles(),
                  Workers.of(1))
              .columns();
      int middle = columns.size() / 2;
      int burst = (int) columns.scalars(columns.extras().get(0))[middle];
      assertEquals(
          columns.get(Field.TIME, middle),
          burstTimes[burst],
          0.51 * (burstTimes[1] - burstTimes[0]));
    }
  }

  @Test
  public void writerTakesTilesInAnyOrderAndComputesOnce() throws IOException {
    product.addBand("mine", "looks * 2");
    product.addBand("ramp", "X");
    Path file = folder.getRoot().toPath().resolve("out.nc");
    ProductWriter writer = startWriting(file);
    for (Rectangle tile :
        List.of(
            new Rectangle(50, 0, 78, RECORDS),
            new Rectangle(0, 300, 50, 400),
            new Rectangle(0, 0, 50, 300))) {
      assertFalse(Files.exists(file));
      writeTile(writer, tile);
    }
    writer.close();
    assertEquals(RECORDS, source.recordsRead.get());
    try (Track written = Products.open(file)) {
      CountingTrack.assertSame(source.track.records(0, RECORDS), written.records(0, RECORDS));
      assertTrue(written.header().warnings().get(0).endsWith(": ramp"));
      Column mine = written.columns().extras().get(0);
      assertEquals(List.of("mine"), written.columns().extras().stream().map(Column::name).toList());
      assertEquals(2 * 699, written.columns().scalars(mine)[699], 0);
    }
  }

  @Test
  public void aCancelledWriteLeavesTheOldFileAndNothingElse() throws IOException {
    Path file = folder.getRoot().toPath().resolve("out.nc");
    Products.write(CountingTrack.waveforms(3).track, file, (done, total) -> {});
    byte[] old = Files.readAllBytes(file);
    ProductWriter writer = startWriting(file);
    writeTile(writer, new Rectangle(0, 0, CountingTrack.GATES, 300));
    assertThrows(IOException.class, writer::close);
    writer.deleteOutput();
    assertArrayEquals(old, Files.readAllBytes(file));
    assertArrayEquals(new String[] {"out.nc"}, folder.getRoot().list());
  }

  @Test
  public void foreignFilesAreNotClaimed() throws IOException {
    Path olci = folder.newFolder("S3A_OL_1_EFR____20230502T000000_005.SEN3").toPath();
    Path manifest =
        Files.writeString(
            olci.resolve("xfdumanifest.xml"),
            "<XFDU><productType>OL_1_EFR___</productType></XFDU>");
    Path smos = Files.writeString(folder.getRoot().toPath().resolve("SM_OPER.DBL"), "soil");
    for (ProductReaderPlugIn plugIn :
        List.of(
            new Sentinel3ReaderPlugIn(),
            new CryoSat2ReaderPlugIn(),
            new OwnReaderPlugIn(),
            new PulseLimitedReaderPlugIn())) {
      for (Object input : List.of(olci, manifest.toFile(), smos, folder.newFile(), "no\0name", 7)) {
        assertEquals(DecodeQualification.UNABLE, plugIn.getDecodeQualification(input));
      }
    }
    assertEquals(
        EncodeQualification.Preservation.UNABLE,
        new NetcdfWriterPlugIn()
            .getEncodeQualification(new Product("image", "OLCI", 9, 9))
            .getPreservation());
  }

  private ProductWriter startWriting(Path file) throws IOException {
    ProductWriter writer = new NetcdfWriterPlugIn().createWriterInstance();
    writer.writeProductNodes(product, file.toFile());
    return writer;
  }

  private void writeTile(ProductWriter writer, Rectangle tile) throws IOException {
    for (Band band : product.getBands()) {
      ProductData data = ProductData.createInstance(band.getDataType(), tile.width * tile.height);
      band.readRasterData(tile.x, tile.y, tile.width, tile.height, data, ProgressMonitor.NULL);
      writer.writeBandRasterData(
          band, tile.x, tile.y, tile.width, tile.height, data, ProgressMonitor.NULL);
    }
  }
}
