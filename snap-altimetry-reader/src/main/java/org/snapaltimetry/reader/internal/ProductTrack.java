package org.snapaltimetry.reader.internal;

import java.awt.Rectangle;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.esa.snap.core.datamodel.Band;
import org.esa.snap.core.datamodel.Product;
import org.snapaltimetry.core.AltimetryException;
import org.snapaltimetry.core.Field;
import org.snapaltimetry.core.Level;
import org.snapaltimetry.core.QualityFlag;
import org.snapaltimetry.core.Table;
import org.snapaltimetry.core.Track;
import org.snapaltimetry.core.internal.height.StoredBudget;
import org.snapaltimetry.core.internal.track.Bounds;
import org.snapaltimetry.core.internal.track.LazyTrack;
import org.snapaltimetry.core.internal.track.RecordFlags;

/**
 * The track in a product, whatever SNAP has done to it since we made it. A band that bears a
 * field's name has the last word on that field, so that band maths takes effect. Any other is among
 * the {@link UserBands}.
 */
final class ProductTrack {
  /** What Collocate adds, by default, to the names of its reference's bands. */
  private static final String REFERENCE_SUFFIX = "_M";

  private final Product product;
  private final UserBands userBands;
  private final TrackMetadata metadata;
  private final RasterLayout layout;
  private final int firstRecord;
  private final Map<Field, Band> bands = new EnumMap<>(Field.class);
  private final Map<Field, Integer> streamed = new EnumMap<>(Field.class);
  private final List<String> dropped = new ArrayList<>();

  /** Refuses a product that would give wrong values. Reads no sample. */
  ProductTrack(Product product) {
    this.product = product;
    metadata = TrackMetadata.read(product);
    layout = new RasterLayout(metadata.header().level(), metadata.streamed());
    firstRecord = RowIndex.firstRecord(product, metadata.columns().size());
    String suffix = suffix();
    for (Field field : Field.values()) {
      String name = layout.slot(field).band();
      Band band = product.getBand(name + suffix);
      boolean wasStreamed = layout.streamed().contains(field);
      if (band != null && (wasStreamed || !field.isVector())) {
        requireSceneSize(band);
        bands.put(field, band);
        if (wasStreamed) {
          streamed.put(field, layout.slot(field).width());
        }
      } else if (wasStreamed && !dropped.contains(name)) {
        dropped.add(name);
      }
    }
    if (!dropped.isEmpty() && metadata.header().level() != Level.L2) {
      throw new AltimetryException(
          "the product lacks the bands "
              + String.join(", ", dropped)
              + "; keep them in Subset or Merge");
    }
    if (dropped.contains(Field.QUALITY_FLAG.id())) {
      throw new AltimetryException(
          "the band quality_flag was dropped, so bad records would pass for good; keep it in Subset or Merge");
    }
    if (streamed.keySet().stream().anyMatch(Field::isVector)) {
      RowIndex.requireWholeRows(product, layout.width());
    }
    Set<Band> ours = new HashSet<>(bands.values());
    Set<Band> echoes = new HashSet<>();
    bands.keySet().stream().filter(Field::isVector).map(bands::get).forEach(echoes::add);
    Bands.AUXILIARY.forEach(name -> ours.add(product.getBand(name + suffix)));
    userBands = new UserBands(product, ours, echoes);
  }

  /** The ending that most of our bands have: none, or one for each Collocate. */
  private String suffix() {
    String best = "";
    for (String suffix = REFERENCE_SUFFIX; isEnding(suffix); suffix += REFERENCE_SUFFIX) {
      // A tie is another track, collocated with this one and not renamed.
      best = fieldsFound(suffix) >= Math.max(1, fieldsFound(best)) ? suffix : best;
    }
    return best;
  }

  private boolean isEnding(String suffix) {
    return Arrays.stream(product.getBands()).anyMatch(band -> band.getName().endsWith(suffix));
  }

  private long fieldsFound(String suffix) {
    return Arrays.stream(Field.values())
        .filter(field -> product.getBand(layout.slot(field).band() + suffix) != null)
        .count();
  }

  /** The warning about the user's bands that are known to be left out. */
  Optional<String> leftOut() {
    return userBands.warning();
  }

  /** Each band that the track needs, with the number of leading samples of a row that it takes. */
  Map<Band, Integer> usedWidths() {
    Map<Band, Integer> widths = userBands.usedWidths();
    bands.forEach((field, band) -> widths.merge(band, layout.slot(field).end(), Math::max));
    return widths;
  }

  /** Whether the streamed fields are still just what our reader or operator made. */
  boolean isUntouched() {
    return untouchedRaster().isPresent();
  }

  /** The track, straight from its origin if it is untouched and else from the bands. */
  Track track() {
    LazyTrack.Reader reader =
        untouchedRaster()
            .<LazyTrack.Reader>map(raster -> raster::read)
            .orElse((from, to) -> read(streamed.keySet(), BandSamples.OF_PRODUCT, from, to));
    return userBands.addLazily(track(BandSamples.OF_PRODUCT, reader));
  }

  /** The track, from a copy of the bands' samples. */
  Track track(BandSamples samples) {
    return userBands.add(
        track(samples, (from, to) -> read(streamed.keySet(), samples, from, to)), samples);
  }

  private Track track(BandSamples samples, LazyTrack.Reader reader) {
    int rows = product.getSceneRasterHeight();
    Set<Field> columnBands = EnumSet.noneOf(Field.class);
    columnBands.addAll(bands.keySet());
    columnBands.removeAll(streamed.keySet());
    Table columns =
        metadata
            .columns()
            .slice(firstRecord, firstRecord + rows)
            .with(read(columnBands, samples, 0, rows));
    Track stored = new LazyTrack(metadata.header(), columns, streamed, reader, () -> {});
    return Bounds.flag(StoredBudget.migrate(stored, metadata.version()));
  }

  private Optional<TrackRaster> untouchedRaster() {
    return TrackReader.rasterOf(product)
        .filter(raster -> firstRecord == 0 && dropped.isEmpty())
        .filter(
            raster ->
                streamed.keySet().stream()
                    .allMatch(field -> raster.shows(bands.get(field), field)));
  }

  private Table read(Set<Field> fields, BandSamples samples, int from, int to) {
    Table table = Table.ofSize(to - from);
    for (Field field : fields) {
      RasterLayout.Slot slot = layout.slot(field);
      double[] values =
          samples.values(bands.get(field), new Rectangle(slot.x(), from, slot.width(), to - from));
      if (RecordFlags.FIELDS.contains(field)) {
        Arrays.setAll(
            values, i -> Double.isNaN(values[i]) ? QualityFlag.BAD_INPUT.mask() : values[i]);
      }
      table =
          field.isVector()
              ? table.with(field, rows(values, slot.width()))
              : table.with(field, values);
    }
    return table;
  }

  private static float[][] rows(double[] values, int width) {
    float[][] rows = new float[values.length / width][width];
    for (int row = 0; row < rows.length; row++) {
      for (int x = 0; x < width; x++) {
        rows[row][x] = (float) values[row * width + x];
      }
    }
    return rows;
  }

  private void requireSceneSize(Band band) {
    if (band.getRasterWidth() != product.getSceneRasterWidth()
        || band.getRasterHeight() != product.getSceneRasterHeight()) {
      throw new AltimetryException("the band " + band.getName() + " is not of the product's size");
    }
  }
}
