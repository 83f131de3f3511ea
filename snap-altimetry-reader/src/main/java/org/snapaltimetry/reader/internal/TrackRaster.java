package org.snapaltimetry.reader.internal;

import com.bc.ceres.multilevel.MultiLevelImage;
import java.awt.Rectangle;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.esa.snap.core.dataio.AbstractProductReader;
import org.esa.snap.core.datamodel.Band;
import org.esa.snap.core.datamodel.Product;
import org.esa.snap.core.datamodel.ProductData;
import org.snapaltimetry.core.AltimetryException;
import org.snapaltimetry.core.Column;
import org.snapaltimetry.core.Field;
import org.snapaltimetry.core.Header;
import org.snapaltimetry.core.Level;
import org.snapaltimetry.core.Table;
import org.snapaltimetry.core.Track;
import org.snapaltimetry.core.internal.track.BlockCache;

/** A track as a SNAP product with one row a record. */
final class TrackRaster {
  /** What a band was made with, to tell later whether it is still the same. */
  private record Origin(Set<Field> fields, MultiLevelImage image) {}

  private static final int TILE_RECORDS = 512;

  private final Track track;
  private final RasterLayout layout;
  private final BlockCache cache;
  private final Product product;
  private final Map<Band, Origin> origins = new HashMap<>();
  private final Map<Band, Column> extras;

  TrackRaster(Track track, String name, TrackReader reader) {
    if (track.size() == 0) {
      throw new AltimetryException(Messages.about(name, "there is no record"));
    }
    this.track = track;
    Header header = track.header();
    layout = new RasterLayout(header.level(), track.streamed());
    cache = new BlockCache(track, TILE_RECORDS);
    product = new Product(name, "ALTIMETRY_" + header.level(), layout.width(), track.size());
    product.setProductReader(reader);
    product.setDescription(
        header.instrument().mission().title()
            + " "
            + header.layout().mode()
            + " "
            + header.level());
    product.setPreferredTileSize(layout.width(), Math.min(track.size(), cache.blockRecords()));
    AbstractProductReader.configurePreferredTileSize(product);
    TrackMetadata.of(track).addTo(product);
    RowIndex.addTo(product);
    Geolocation.addTo(product, track.columns());
    // With their images made here, GPF passes the bands through and does not compute them itself.
    Bands.addTo(product, track, layout)
        .forEach(
            (bandName, fields) -> {
              Band band = product.getBand(bandName);
              origins.put(band, new Origin(fields, band.getSourceImage()));
            });
    extras = Bands.addExtras(product, track.columns());
    extras.keySet().forEach(Band::getSourceImage);
  }

  Product product() {
    return product;
  }

  /** Whether the band, of any product, still shows exactly what we made of this field. */
  boolean shows(Band band, Field field) {
    return BandSamples.isPlain(band)
        && origins.values().stream()
            .anyMatch(made -> made.fields.contains(field) && made.image == band.getSourceImage());
  }

  /** The streamed fields, without the detour through tiles. */
  Table read(int from, int to) {
    // Bursts are large and read once, and their readers have a cache.
    return track.header().level() == Level.L1A
        ? track.read(from, to)
        : cache.read(layout.streamed(), from, to);
  }

  void fill(Band band, Rectangle area, ProductData data) {
    if (extras.containsKey(band)) {
      double[] values = track.columns().scalars(extras.get(band));
      for (int i = 0; i < area.width * area.height; i++) {
        data.setElemDoubleAt(i, values[area.y + i / area.width]);
      }
      return;
    }
    Set<Field> fields = origins.get(band).fields;
    int end = area.y + area.height;
    Table table =
        layout.streamed().containsAll(fields)
            ? cache.read(fields, area.y, end)
            : track.columns().only(fields).slice(area.y, end);
    double missing =
        band.getDataType() == ProductData.TYPE_INT32 ? Bands.INTEGER_NO_DATA : Double.NaN;
    double[] row = new double[layout.width()];
    Arrays.fill(row, Double.NaN);
    for (int record = 0; record < area.height; record++) {
      for (Field field : fields) {
        put(table, field, record, row);
      }
      for (int x = 0; x < area.width; x++) {
        double value = row[area.x + x];
        data.setElemDoubleAt(record * area.width + x, Double.isNaN(value) ? missing : value);
      }
    }
  }

  private void put(Table table, Field field, int record, double[] row) {
    RasterLayout.Slot slot = layout.slot(field);
    if (field.isVector()) {
      float[] values = table.vectors(field)[record];
      for (int i = 0; i < values.length; i++) {
        row[slot.x() + i] = values[i];
      }
    } else {
      int end = slot.band().equals(RasterLayout.PACKED_BAND) ? slot.end() : row.length;
      Arrays.fill(row, slot.x(), end, table.get(field, record));
    }
  }

  void close() {
    track.close();
  }
}
