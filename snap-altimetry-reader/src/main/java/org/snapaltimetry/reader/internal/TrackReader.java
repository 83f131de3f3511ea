package org.snapaltimetry.reader.internal;

import com.bc.ceres.core.ProgressMonitor;
import java.awt.Rectangle;
import java.io.File;
import java.io.IOException;
import java.util.Arrays;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.esa.snap.core.dataio.AbstractProductReader;
import org.esa.snap.core.dataio.ProductReaderPlugIn;
import org.esa.snap.core.dataio.ProductSubsetBuilder;
import org.esa.snap.core.dataio.ProductSubsetDef;
import org.esa.snap.core.datamodel.Band;
import org.esa.snap.core.datamodel.Product;
import org.esa.snap.core.datamodel.ProductData;
import org.esa.snap.core.subset.AbstractSubsetRegion;
import org.esa.snap.core.subset.PixelSubsetRegion;
import org.snapaltimetry.core.AltimetryException;
import org.snapaltimetry.core.Field;
import org.snapaltimetry.core.Header;
import org.snapaltimetry.core.Table;
import org.snapaltimetry.core.Track;
import org.snapaltimetry.core.internal.l2.SeaLevel;
import org.snapaltimetry.core.internal.track.LazyTrack;
import org.snapaltimetry.core.options.Step;
import org.snapaltimetry.io.Products;
import org.snapaltimetry.io.Series;

/** The reader behind every product that we make, from a file or by an operator. */
final class TrackReader extends AbstractProductReader {
  private final Series series;
  private volatile TrackRaster raster;
  private volatile Product served;

  /** A reader of files. */
  TrackReader(ProductReaderPlugIn plugIn, Series series) {
    super(plugIn);
    this.series = series;
  }

  /** The raster of the product's reader, if that is one of ours. */
  static Optional<TrackRaster> rasterOf(Product product) {
    return product.getProductReader() instanceof TrackReader reader
        ? Optional.ofNullable(reader.raster)
        : Optional.empty();
  }

  /** Makes this reader's product, which closes the track. */
  Product serve(Track track, String name) {
    raster = new TrackRaster(track, name, this);
    served = raster.product();
    return served;
  }

  @Override
  protected Product readProductNodesImpl() throws IOException {
    File file = new File(getInput().toString());
    ProductSubsetDef subset = getSubsetDef();
    if (subset != null) {
      Product whole = new TrackReader(getReaderPlugIn(), series).readProductNodes(file, null);
      if (subset.getSubsetRegion() != null
          && !(subset.getSubsetRegion() instanceof PixelSubsetRegion)) {
        subset.setSubsetRegion(inPixels(subset.getSubsetRegion(), whole));
      }
      return ProductSubsetBuilder.createProductSubset(whole, true, subset, whole.getName(), "");
    }
    try {
      Track read = Products.open(file.toPath(), series);
      Track track = finished(read);
      Product product = serve(track, productName(file, read.header()));
      product.setFileLocation(file);
      TrackProducts.logWarnings(product, track.header().warnings());
      return product;
    } catch (AltimetryException e) {
      throw new IOException(Messages.causeFirst(e.getMessage(), file.toPath()), e);
    }
  }

  /** Bands, masks and stock operators see an agency's L2 as every command of ours does. */
  private static Track finished(Track read) {
    if (!SeaLevel.isDue(read)) {
      return read;
    }
    try {
      Track l2 = SeaLevel.finished(read);
      return l2.fields().stream().anyMatch(Field::isVector)
          ? l2
          : new LazyTrack(
              l2.header(),
              l2.records(0, l2.size()),
              Map.of(),
              (from, to) -> Table.ofSize(to - from),
              read::close);
    } catch (RuntimeException e) {
      read.close();
      throw e;
    }
  }

  /** SNAP's builder of subsets would pass over Read's geographic region. */
  private static PixelSubsetRegion inPixels(AbstractSubsetRegion region, Product whole)
      throws IOException {
    int width = whole.getSceneRasterWidth();
    Rectangle rows =
        region.computeProductPixelRegion(
            whole.getSceneGeoCoding(), width, whole.getSceneRasterHeight(), false);
    if (rows.isEmpty()) {
      String message = Messages.about(whole.getName(), "no record lies in the region");
      whole.dispose();
      throw new IOException(message);
    }
    return new PixelSubsetRegion(new Rectangle(0, rows.y, width, rows.height), 0);
  }

  /** An agency product goes by its own name, since every Sentinel-3 data file has the same. */
  private String productName(File file, Header header) {
    boolean processed =
        Arrays.stream(Step.values()).anyMatch(step -> header.note(step.noteName()).isPresent());
    String name = header.note(Header.INPUT).filter(input -> !processed).orElse(file.getName());
    String plain =
        name.replaceFirst("(\\.alt)?\\.\\w{2,4}$", "").replaceAll("[^\\p{L}\\p{N}_.-]", "_");
    return (plain.isEmpty() ? "altimetry" : plain) + (series == Series.PRIMARY ? "" : "_PLRM");
  }

  /** SNAP asks for a step other than 1 only of a reader that says that it can sub-sample. */
  @Override
  protected void readBandRasterDataImpl(
      int sourceX,
      int sourceY,
      int sourceWidth,
      int sourceHeight,
      int stepX,
      int stepY,
      Band band,
      int x,
      int y,
      int width,
      int height,
      ProductData data,
      ProgressMonitor monitor)
      throws IOException {
    Rectangle area = new Rectangle(sourceX, sourceY, width, height);
    // In the desktop, SNAP's Read copies an open product, and gives the copy a reader like this.
    if (!Objects.equals(band.getProduct(), served) && band.isSourceImageSet()) {
      band.getSourceImage()
          .getData(area)
          .getDataElements(sourceX, sourceY, width, height, data.getElems());
      return;
    }
    TrackRaster open = raster;
    if (open == null) {
      throw new IOException("the product of band " + band.getName() + " is closed");
    }
    open.fill(band, area, data);
  }

  @Override
  public void close() throws IOException {
    TrackRaster open = raster;
    raster = null;
    if (open != null) {
      open.close();
    }
    super.close();
  }
}
