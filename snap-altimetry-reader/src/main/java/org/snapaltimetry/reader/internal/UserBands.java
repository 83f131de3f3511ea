package org.snapaltimetry.reader.internal;

import java.awt.Rectangle;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.esa.snap.core.datamodel.Band;
import org.esa.snap.core.datamodel.Product;
import org.esa.snap.core.datamodel.VirtualBand;
import org.snapaltimetry.core.AltimetryException;
import org.snapaltimetry.core.Column;
import org.snapaltimetry.core.Field;
import org.snapaltimetry.core.Header;
import org.snapaltimetry.core.Table;
import org.snapaltimetry.core.Track;
import org.snapaltimetry.core.internal.track.LazyTrack;

/**
 * The bands of a product that hold no field. Each is an extra column, unless it varies along its
 * row, as one made from a waveform does.
 */
final class UserBands {
  private static final Pattern NAME = Pattern.compile("'([^']+)'|[\\p{L}_][\\p{L}\\p{N}_]*");
  private static final int SAMPLES_AT_ONCE = 1 << 17;

  private final Product product;
  private final Map<Column, Band> bands = new LinkedHashMap<>();
  private final List<String> leftOut = new ArrayList<>();

  /**
   * Reads no sample.
   *
   * @param ours the bands that are not the user's
   * @param echoes those of them that vary along a row
   */
  UserBands(Product product, Set<Band> ours, Set<Band> echoes) {
    this.product = product;
    for (Band band : product.getBands()) {
      if (ours.contains(band)) {
        continue;
      }
      if (band.getRasterWidth() != product.getSceneRasterWidth()
          || band.getRasterHeight() != product.getSceneRasterHeight()
          || isMadeFrom(band, new HashSet<>(), echoes)) {
        leftOut.add(band.getName());
      } else {
        bands.put(column(band), band);
      }
    }
  }

  /** Each band, with the number of leading samples of a row that are looked at. */
  Map<Band, Integer> usedWidths() {
    Map<Band, Integer> widths = new HashMap<>();
    bands.values().forEach(band -> widths.put(band, width()));
    return widths;
  }

  /** The warning about the bands that are known to be no columns without reading them. */
  Optional<String> warning() {
    return warning(leftOut);
  }

  /**
   * The track with columns that read their bands when asked. By then it is too late to withdraw
   * one, so a band that turns out to vary fails the run.
   */
  Track addLazily(Track track) {
    Table columns = track.columns();
    for (Map.Entry<Column, Band> entry : bands.entrySet()) {
      Band band = entry.getValue();
      columns =
          columns.with(
              entry.getKey(),
              () -> read(band, BandSamples.OF_PRODUCT).orElseThrow(() -> varies(band)));
    }
    return with(track, columns, leftOut);
  }

  /** The track with columns that are read now. */
  Track add(Track track, BandSamples samples) {
    Table columns = track.columns();
    List<String> varying = new ArrayList<>(leftOut);
    for (Map.Entry<Column, Band> entry : bands.entrySet()) {
      Optional<double[]> values = read(entry.getValue(), samples);
      if (values.isPresent()) {
        columns = columns.with(entry.getKey(), values::get);
      } else {
        varying.add(entry.getValue().getName());
      }
    }
    return with(track, columns, varying);
  }

  private static Track with(Track track, Table columns, List<String> leftOut) {
    Header header = warning(leftOut).map(track.header()::withWarning).orElse(track.header());
    return LazyTrack.relabel(track, header, columns);
  }

  private static Optional<String> warning(List<String> names) {
    return names.isEmpty()
        ? Optional.empty()
        : Optional.of(
            "added bands that have more than one value a record are left out: "
                + String.join(", ", names));
  }

  private AltimetryException varies(Band band) {
    return new AltimetryException(
        Messages.about(
            product.getName(),
            "the band "
                + band.getName()
                + " varies along its row, so no operator can carry it; drop it with Subset first"));
  }

  /** A row's last pixel lies beside the record, so a collocated grid may differ there. */
  private int width() {
    return Math.max(1, product.getSceneRasterWidth() - 1);
  }

  /** One value a row, or nothing if a row has several. */
  private Optional<double[]> read(Band band, BandSamples samples) {
    int width = width();
    double[] column = new double[band.getRasterHeight()];
    int step = Math.max(1, SAMPLES_AT_ONCE / width);
    for (int first = 0; first < column.length; first += step) {
      int rows = Math.min(step, column.length - first);
      double[] values = samples.values(band, new Rectangle(0, first, width, rows));
      for (int row = 0; row < rows; row++) {
        double value = values[row * width];
        for (int x = 1; x < width; x++) {
          if (Double.compare(value, values[row * width + x]) != 0) {
            return Optional.empty();
          }
        }
        column[first + row] = value;
      }
    }
    return Optional.of(column);
  }

  /** Whether a band is one of the sources, or a virtual band whose expression leads to one. */
  private boolean isMadeFrom(Band band, Set<Band> seen, Set<Band> sources) {
    return sources.contains(band)
        || (band instanceof VirtualBand virtual
            && seen.add(band)
            && NAME.matcher(virtual.getExpression())
                .results()
                .map(name -> product.getBand(name.group(name.group(1) == null ? 0 : 1)))
                .anyMatch(used -> used != null && isMadeFrom(used, seen, sources)));
  }

  private Column column(Band band) {
    String name = band.getName();
    for (int copy = 2; Field.withId(name).isPresent() || isAnothers(name, band); copy++) {
      name = band.getName() + "_" + copy;
    }
    return new Column(
        name,
        Objects.requireNonNullElse(band.getUnit(), ""),
        Objects.requireNonNullElse(band.getDescription(), ""));
  }

  private boolean isAnothers(String name, Band band) {
    return !name.equals(band.getName()) && product.getBand(name) != null;
  }
}
