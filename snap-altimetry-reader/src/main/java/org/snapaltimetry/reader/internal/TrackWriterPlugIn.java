package org.snapaltimetry.reader.internal;

import java.nio.file.Path;
import java.util.List;
import org.esa.snap.core.dataio.EncodeQualification;
import org.esa.snap.core.dataio.ProductWriter;
import org.esa.snap.core.dataio.ProductWriterPlugIn;
import org.esa.snap.core.datamodel.Product;
import org.snapaltimetry.core.Level;
import org.snapaltimetry.core.Track;
import org.snapaltimetry.io.Products;
import org.snapaltimetry.io.Progress;
import org.snapaltimetry.io.internal.output.Door;
import org.snapaltimetry.io.internal.own.OwnProducts;

/** A format that we write. */
public abstract class TrackWriterPlugIn extends FormatPlugIn implements ProductWriterPlugIn {
  private final String extension;

  /**
   * Without {@code -f}, gpt takes any writer that lists the target's extension. Ours list a double
   * one, so that they are never taken for another instrument's product.
   */
  protected TrackWriterPlugIn(String name, String description, String extension) {
    super(name, description, ".alt" + extension);
    this.extension = extension;
  }

  @Override
  public EncodeQualification getEncodeQualification(Product product) {
    return TrackWriter.qualification(product);
  }

  @Override
  public Class<?>[] getOutputTypes() {
    return fileTypes();
  }

  @Override
  public ProductWriter createWriterInstance() {
    return new TrackWriter(this);
  }

  /** The extension is added to a name that ends in neither .nc nor .csv. */
  Path target(String name) {
    return Path.of(name.matches("(?is).*\\.(nc|csv)") ? name : name + extension);
  }

  /** Refuses, before the tiles are computed, a target that {@link #write} would refuse. */
  void check(Path target, Level level) {
    OwnProducts.admit(new Door(List.of(), false), target, level);
  }

  /** Writes the track, and returns all the warnings about it. */
  List<String> write(Track track, Path target) {
    Products.write(track, target, Progress.NONE);
    return track.header().warnings();
  }
}
