package org.snapaltimetry.reader.internal;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import com.bc.ceres.core.ProgressMonitor;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.esa.snap.core.dataio.ProductWriter;
import org.esa.snap.core.datamodel.Band;
import org.esa.snap.core.datamodel.Product;
import org.esa.snap.core.datamodel.ProductData;
import org.junit.Assume;
import org.junit.Before;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import org.snapaltimetry.core.Track;

/** What our writers refuse and report, on real SNAP products. */
public class TrackWriterTest {
  @Rule public final TemporaryFolder folder = new TemporaryFolder();

  private Product product;

  @Before
  public void makeProduct() {
    Assume.assumeTrue("needs a real SNAP", Boolean.getBoolean("snap.real"));
    product = Passes.l2(Passes.orbit(92));
  }

  @Test
  public void noWriterTakesThePlaceOfAUsersFile() throws IOException {
    for (TrackWriterPlugIn format :
        List.of(new NetcdfWriterPlugIn(), new CsvWriterPlugIn(), new RadsWriterPlugIn())) {
      Path mine = Files.writeString(format.target(folder.getRoot() + "/mine"), "mine");
      ProductWriter writer = format.createWriterInstance();
      String message =
          assertThrows(IOException.class, () -> writer.writeProductNodes(product, mine.toFile()))
              .getMessage();
      assertTrue(message, message.contains("not marked"));
      assertEquals("mine", Files.readString(mine));
    }
  }

  @Test
  public void aFailureOfAnyKindIsThrownAgainWhenSnapFlushes() throws IOException {
    TrackWriterPlugIn failing =
        new TrackWriterPlugIn("failing", "failing", ".nc") {
          @Override
          List<String> write(Track track, Path target) {
            throw new OutOfMemoryError("no room");
          }
        };
    ProductWriter writer = failing.createWriterInstance();
    writer.writeProductNodes(product, new File(folder.getRoot(), "out.nc"));
    assertThrows(
        IOException.class,
        () -> {
          for (Band band : product.getBands()) {
            int width = band.getRasterWidth();
            int height = band.getRasterHeight();
            ProductData data = ProductData.createInstance(band.getDataType(), width * height);
            writer.writeBandRasterData(band, 0, 0, width, height, data, ProgressMonitor.NULL);
          }
        });
    assertTrue(assertThrows(IOException.class, writer::flush).getMessage().contains("no room"));
    assertArrayEquals(new String[0], folder.getRoot().list());
  }
}
