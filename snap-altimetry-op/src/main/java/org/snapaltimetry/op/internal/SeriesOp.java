package org.snapaltimetry.op.internal;

import com.bc.ceres.core.ProgressMonitor;
import java.io.File;
import java.nio.file.InvalidPathException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.esa.snap.core.datamodel.Product;
import org.esa.snap.core.datamodel.VectorDataNode;
import org.esa.snap.core.gpf.Operator;
import org.esa.snap.core.gpf.OperatorException;
import org.esa.snap.core.gpf.OperatorSpi;
import org.esa.snap.core.gpf.annotations.OperatorMetadata;
import org.esa.snap.core.gpf.annotations.Parameter;
import org.esa.snap.core.gpf.annotations.SourceProducts;
import org.esa.snap.core.util.SystemUtils;
import org.snapaltimetry.core.AltimetryException;
import org.snapaltimetry.core.internal.station.Stations;
import org.snapaltimetry.core.options.SeriesOptions;
import org.snapaltimetry.core.options.Settings;
import org.snapaltimetry.io.SideFiles;
import org.snapaltimetry.io.internal.output.ConsentNeededException;
import org.snapaltimetry.io.internal.output.Door;
import org.snapaltimetry.io.internal.output.OutputKind;
import org.snapaltimetry.job.internal.run.LocalPaths;
import org.snapaltimetry.job.internal.series.SeriesJob;
import org.snapaltimetry.reader.internal.TrackProducts;

/** Water levels at stations. Like SNAP's PixEx, it writes a table and has no product to give. */
@OperatorMetadata(
    alias = SeriesOp.ALIAS,
    category = "Radar/Altimetry",
    authors = "SNAP Altimetry",
    copyright = "GPL-3.0-or-later",
    description = "Writes the water level at stations for each overpass as CSV, from any L2.",
    autoWriteDisabled = true)
public final class SeriesOp extends Operator {
  public static final String ALIAS = "Altimetry-Series";

  @SourceProducts(description = "L2 products, and any other product that holds stationVector.")
  private Product[] sourceProducts;

  @Parameter(description = "More L2, opened one at a time: products, folders to search, or lists.")
  String[] inputs;

  @Parameter(description = "GeoJSON with polygons, or points with a radius in metres.")
  File stations;

  @Parameter(description = "In place of stations: a source's vector data by name, such as pins.")
  String stationVector;

  @Parameter(
      description = "The radius of pins, and of points in vector data that have none.",
      defaultValue = "1000",
      interval = "[1,100000]",
      unit = "m")
  Double pointRadius;

  @Parameter(description = "The CSV file, which gets a row for each station and overpass.")
  File output;

  @Parameter(
      description = "Replace an output file that is not an earlier table of water levels of ours.",
      defaultValue = "false")
  Boolean overwrite;

  @Parameter(
      description =
          "The corrections of the heights, at stations that have no property corrections. auto:"
              + " ocean for a station that is mostly at sea, else inland.",
      defaultValue = "auto",
      valueSet = {"auto", "ocean", "inland", "none"})
  String corrections;

  @Parameter(
      description =
          "Which heights to take from a Sentinel-3 L2 of the agency's. auto: ocean at sea, else"
              + " ocog.",
      defaultValue = "auto",
      valueSet = {"auto", "ocean", "ocog"})
  String agencyRetracker;

  /** An open product, as an input of a series. */
  public static SeriesJob.Input input(Product product) {
    return new SeriesJob.Input(
        product.getName(),
        Stream.ofNullable(product.getFileLocation()).map(File::toPath).toList(),
        () -> TrackProducts.track(product));
  }

  /** Runs a job with progress, unless the user cancels it. */
  public static SeriesJob.Summary run(SeriesJob job, ProgressMonitor monitor) {
    monitor.beginTask("Reading the products", job.inputs().size());
    return job.run(
        (done, total) -> {
          if (monitor.isCanceled()) {
            throw new AltimetryException("Cancelled. Nothing was written.");
          }
          monitor.worked(done > 0 ? 1 : 0);
        });
  }

  @Override
  public void initialize() {
    if (output == null
        || (stations == null) == (stationVector == null || stationVector.isBlank())) {
      throw new OperatorException("Give output, and either stations or stationVector.");
    }
    setTargetProduct(new Product("series", "series", 1, 1));
  }

  @Override
  public void doExecute(ProgressMonitor monitor) {
    try {
      SeriesJob.Summary summary = run(job(), monitor);
      summary.warnings().forEach(warning -> SystemUtils.LOG.warning(warning));
      summary.failures().forEach(failure -> SystemUtils.LOG.severe(failure));
      SystemUtils.LOG.info(output + ": " + summary.count());
      if (!summary.failures().isEmpty()) {
        throw new AltimetryException(
            output
                + " is written, but not every input could be read: "
                + summary.failures().get(0));
      }
    } catch (ConsentNeededException e) {
      throw new OperatorException(e.advising("overwrite=true"), e);
    } catch (AltimetryException | InvalidPathException e) {
      throw new OperatorException(e.getMessage(), e);
    }
  }

  private SeriesJob job() {
    Settings settings =
        Settings.defaults()
            .withText(SeriesOptions.CORRECTIONS, corrections)
            .withText(SeriesOptions.AGENCY_RETRACKER, agencyRetracker);
    List<Product> sources = sourceProducts == null ? List.of() : List.of(sourceProducts);
    Optional<VectorDataNode> vector =
        sources.stream()
            .flatMap(product -> VectorStations.nodes(product).stream())
            .filter(node -> node.getName().equals(stationVector))
            .findFirst();
    if (stations == null && vector.isEmpty()) {
      throw new AltimetryException("no source has polygons or points named " + stationVector);
    }
    Stations places =
        vector.isPresent()
            ? VectorStations.of(vector.get(), pointRadius)
            : new SideFiles().stations(stations.getPath());
    List<SeriesJob.Input> all = new ArrayList<>();
    for (Product source : sources) {
      if (TrackProducts.isAltimetry(source)
          || !vector.map(VectorDataNode::getProduct).equals(Optional.of(source))) {
        all.add(input(source));
      }
    }
    all.addAll(SeriesJob.find(inputs == null ? List.of() : List.of(inputs)));
    Door door =
        SeriesJob.door(
            all, Optional.ofNullable(stations).map(File::toPath), Boolean.TRUE.equals(overwrite));
    return new SeriesJob(
        all, places, settings, door.admit(LocalPaths.of(output.getPath()), OutputKind.SERIES));
  }

  /** Makes the operator known to SNAP. */
  public static final class Spi extends OperatorSpi {
    public Spi() {
      super(SeriesOp.class);
    }
  }
}
