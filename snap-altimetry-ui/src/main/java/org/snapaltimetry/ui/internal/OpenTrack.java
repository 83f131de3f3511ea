package org.snapaltimetry.ui.internal;

import java.io.File;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Supplier;
import org.esa.snap.core.datamodel.Product;
import org.snapaltimetry.core.AltimetryException;
import org.snapaltimetry.core.Header;
import org.snapaltimetry.core.Track;
import org.snapaltimetry.core.internal.track.Provenance;
import org.snapaltimetry.core.options.Preset;
import org.snapaltimetry.reader.internal.TrackProducts;

/** An open product. Its header is at hand; its track is made when a worker first asks for it. */
final class OpenTrack {
  private final String name;
  private final Optional<Path> file;
  private final Header header;
  private final Supplier<Track> maker;
  private Track track;

  OpenTrack(String name, Optional<Path> file, Header header, Supplier<Track> maker) {
    this.file = file;
    this.name = name;
    this.header = header;
    this.maker = maker;
  }

  /** Empty for a product that is not ours, or whose header cannot be read. */
  static Optional<OpenTrack> of(Product product) {
    try {
      return TrackProducts.isAltimetry(product)
          ? Optional.of(
              new OpenTrack(
                  product.getDisplayName(),
                  Optional.ofNullable(product.getFileLocation()).map(File::toPath),
                  TrackProducts.header(product),
                  () -> TrackProducts.track(product)))
          : Optional.empty();
    } catch (AltimetryException e) {
      return Optional.empty();
    }
  }

  String name() {
    return name;
  }

  /** Empty until the product is saved. */
  Optional<Path> file() {
    return file;
  }

  Header header() {
    return header;
  }

  Preset preset() {
    return Provenance.preset(header);
  }

  synchronized Track track() {
    if (track == null) {
      track = maker.get();
    }
    return track;
  }
}
