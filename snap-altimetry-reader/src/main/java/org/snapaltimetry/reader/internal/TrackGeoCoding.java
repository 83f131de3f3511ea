package org.snapaltimetry.reader.internal;

import java.awt.Rectangle;
import java.awt.geom.Point2D;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.esa.snap.core.dataio.ProductSubsetDef;
import org.esa.snap.core.datamodel.AbstractGeoCoding;
import org.esa.snap.core.datamodel.GeoCoding;
import org.esa.snap.core.datamodel.GeoPos;
import org.esa.snap.core.datamodel.PixelPos;
import org.esa.snap.core.datamodel.Product;
import org.esa.snap.core.datamodel.Scene;
import org.esa.snap.core.dataop.maptransf.Datum;
import org.esa.snap.core.subset.PixelSubsetRegion;
import org.snapaltimetry.core.Table;
import org.snapaltimetry.reader.internal.TrackPlaces.Place;

/**
 * Puts each pixel at its record, and gives each point the nearest record within the footprint.
 *
 * <p>Subset cuts its region out of the outline through the outer pixels, and asks for the pixels of
 * what is left. So the last column lies a little beside the track, to give the outline an area; and
 * a point in a gap, which the outline bridges, has no pixel.
 */
final class TrackGeoCoding extends AbstractGeoCoding {
  /** Further off the raster than any interpolation reaches. */
  static final double OFF_RASTER = -16;

  private final Table coordinates;
  private final TrackPlaces places;
  private final CoarseOutline outline;
  private final int width;
  private final double radius;
  private final double nowhere;

  private TrackGeoCoding(
      Table coordinates, TrackPlaces places, int width, double radius, double nowhere) {
    this.coordinates = coordinates;
    this.places = places;
    outline =
        Double.isNaN(nowhere)
            ? CoarseOutline.ofRegions(places, width, coordinates.size())
            : CoarseOutline.ofPolygons(places, width, coordinates.size());
    this.width = width;
    this.radius = radius;
    this.nowhere = nowhere;
    if (Double.isNaN(nowhere)) {
      // SNAP clips pins and lines with a polygon that it takes through this CRS. A NaN breaks that.
      setImageCRS(new TrackGeoCoding(coordinates, places, width, radius, OFF_RASTER).getImageCRS());
    }
  }

  /**
   * Nothing if no record has a position.
   *
   * @param coordinates the time, latitude and longitude of each row
   * @param radius of the footprint, in metres
   */
  static Optional<TrackGeoCoding> of(Table coordinates, int width, double radius) {
    return TrackPlaces.of(coordinates)
        .map(places -> new TrackGeoCoding(coordinates, places, width, radius, Double.NaN));
  }

  Table coordinates() {
    return coordinates;
  }

  TrackPlaces places() {
    return places;
  }

  @Override
  public GeoPos getGeoPos(PixelPos pixel, GeoPos reused) {
    GeoPos position = reused == null ? new GeoPos() : reused;
    position.lat = Double.NaN;
    position.lon = Double.NaN;
    int rows = coordinates.size();
    if (pixel.x >= 0 && pixel.x <= width && pixel.y >= 0 && pixel.y <= rows) {
      int row = Math.min(rows - 1, (int) pixel.y);
      Place place = width > 1 && pixel.x >= width - 1 ? places.beside(row) : places.at(row);
      position.lat = place.latitude();
      position.lon = place.longitude();
    }
    return position;
  }

  @Override
  public PixelPos getPixelPos(GeoPos position, PixelPos reused) {
    PixelPos pixel = reused == null ? new PixelPos() : reused;
    Place place = new Place(position.lat, position.lon);
    OptionalInt row = places.nearest(place, radius);
    Optional<Point2D> onOutline = Optional.empty();
    if (!Double.isNaN(nowhere)) {
      onOutline = outline.corner(place, row);
    } else if (row.isEmpty()) {
      onOutline = outline.pixel(place);
    }
    if (onOutline.isPresent()) {
      pixel.setLocation(onOutline.get());
    } else if (row.isEmpty()) {
      pixel.setLocation(nowhere, nowhere);
    } else {
      boolean last = places.beside(row.getAsInt()).to(place).getNorm() < TrackPlaces.WIDTH / 2;
      pixel.setLocation(last ? width - 0.5 : 0.5, row.getAsInt() + 0.5);
    }
    return pixel;
  }

  /** SNAP's operators hand on nothing else of ours, so the times go along with the geocoding. */
  @Override
  public boolean transferGeoCoding(Scene source, Scene target, ProductSubsetDef subset) {
    Rectangle region =
        subset != null && subset.getSubsetRegion() instanceof PixelSubsetRegion pixels
            ? pixels.getPixelRegion()
            : null;
    int first = region == null ? 0 : region.y;
    int end =
        region == null ? coordinates.size() : Math.min(coordinates.size(), first + region.height);
    int step = subset == null ? 1 : subset.getSubSamplingY();
    int[] rows = IntStream.iterate(first, row -> row < end, row -> row + step).toArray();
    if (first < 0 || rows.length != target.getRasterHeight()) {
      return false;
    }
    boolean same = rows.length == coordinates.size() && target.getRasterWidth() == width;
    Table kept = same ? coordinates : coordinates.select(rows);
    TrackGeoCoding coding = same ? this : of(kept, target.getRasterWidth(), radius).orElse(null);
    target.setGeoCoding(coding);
    Product product = target.getProduct();
    if (product != null && Objects.equals(product.getSceneGeoCoding(), coding)) {
      RecordTimes.addCoding(product, kept);
      if (subset != null) {
        RecordTimes.mendSubset(source.getProduct(), product, kept);
        GroundTrack.renew(source.getProduct(), product);
      }
    }
    return true;
  }

  @Override
  public boolean isCrossingMeridianAt180() {
    return places.crossesAntimeridian();
  }

  @Override
  public boolean canGetPixelPos() {
    return true;
  }

  @Override
  public boolean canGetGeoPos() {
    return true;
  }

  @Override
  @SuppressWarnings("deprecation")
  public Datum getDatum() {
    return Datum.WGS_84;
  }

  @Override
  public boolean canClone() {
    return true;
  }

  @Override
  public GeoCoding clone() {
    return new TrackGeoCoding(coordinates, places, width, radius, nowhere);
  }

  /** Holds nothing to release, so products may share it. */
  @Override
  public void dispose() {}
}
