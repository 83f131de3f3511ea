package org.snapaltimetry.reader.internal;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.esa.snap.core.datamodel.MetadataAttribute;
import org.esa.snap.core.datamodel.MetadataElement;
import org.esa.snap.core.datamodel.Product;
import org.esa.snap.core.datamodel.ProductData;
import org.snapaltimetry.core.AltimetryException;
import org.snapaltimetry.core.Calibration;
import org.snapaltimetry.core.Field;
import org.snapaltimetry.core.Header;
import org.snapaltimetry.core.Level;
import org.snapaltimetry.core.Table;
import org.snapaltimetry.core.Track;
import org.snapaltimetry.core.internal.orbit.Pass;
import org.snapaltimetry.core.internal.orbit.Passes;
import org.snapaltimetry.core.internal.track.HeaderText;

/**
 * What a product's metadata holds of its track. Subset does not crop it, so the columns are those
 * of the whole track, and {@link RowIndex} says which of them the raster has.
 *
 * @param streamed the width of each streamed field
 * @param version the format version that it was stored in
 */
record TrackMetadata(Header header, Table columns, Map<Field, Integer> streamed, int version) {
  static final Set<Field> COORDINATES = Set.of(Field.TIME, Field.LATITUDE, Field.LONGITUDE);

  private static final String ROOT = "Altimetry";
  private static final String HEADER = "Header";
  private static final String RECORDS = "Records";
  private static final String STREAMED = "Band_Widths";
  private static final String CALIBRATIONS = "Calibrations";

  /** At L2 the columns are bands, and only the coordinates and the flags are kept here as well. */
  static TrackMetadata of(Track track) {
    Table columns = track.columns();
    return new TrackMetadata(
        track.header(),
        track.header().level() == Level.L2
            ? columns.only(COORDINATES).with(columns.only(Set.of(Field.QUALITY_FLAG)))
            : columns,
        track.streamed(),
        HeaderText.FORMAT_VERSION);
  }

  static boolean isIn(Product product) {
    return product.getMetadataRoot().getElement(ROOT) != null;
  }

  /** The header without its calibration tables. */
  static Header headerOf(Product product) {
    return HeaderText.parse(text(product));
  }

  private static Map<String, String> text(Product product) {
    Map<String, String> text = new HashMap<>();
    for (MetadataAttribute attribute : attributes(product, HEADER)) {
      text.put(attribute.getName(), attribute.getData().getElemString());
    }
    return text;
  }

  static TrackMetadata read(Product product) {
    Header header =
        HeaderText.parse(
            text(product),
            attributes(product, CALIBRATIONS).stream()
                .map(table -> Calibration.fromArray(numbers(table)))
                .toList());
    Map<Field, double[]> values = fields(product, RECORDS);
    if (!values.keySet().containsAll(COORDINATES)) {
      throw damaged("the times or positions are missing");
    }
    Table columns = Table.ofSize(values.get(Field.TIME).length);
    for (Map.Entry<Field, double[]> column : values.entrySet()) {
      if (column.getKey().isVector() || column.getValue().length != columns.size()) {
        throw damaged(column.getKey().id() + " has the wrong length");
      }
      columns = columns.with(column.getKey(), column.getValue());
    }
    Map<Field, Integer> streamed = new EnumMap<>(Field.class);
    fields(product, STREAMED).forEach((field, width) -> streamed.put(field, (int) width[0]));
    return new TrackMetadata(header, columns, streamed, HeaderText.version(text(product)));
  }

  void addTo(Product product) {
    MetadataElement root = new MetadataElement(ROOT);
    MetadataElement text = child(root, HEADER);
    HeaderText.format(header)
        .forEach((name, value) -> add(text, name, ProductData.createInstance(value)));
    Passes.of(header, columns)
        .main()
        .ifPresent(
            pass -> {
              add(text, Pass.CYCLE_KEY, ProductData.createInstance(String.valueOf(pass.cycle())));
              add(text, Pass.NUMBER_KEY, ProductData.createInstance(String.valueOf(pass.number())));
            });
    MetadataElement records = child(root, RECORDS);
    for (Field field : columns.fields()) {
      MetadataAttribute column =
          add(records, field.id(), ProductData.createInstance(columns.scalars(field)));
      column.setUnit(field.unit());
      column.setDescription(field.description());
    }
    MetadataElement widths = child(root, STREAMED);
    streamed.forEach(
        (field, width) ->
            add(widths, field.id(), ProductData.createInstance(new double[] {width})));
    MetadataElement tables = child(root, CALIBRATIONS);
    for (int table = 0; table < header.calibrations().size(); table++) {
      double[] values = header.calibrations().get(table).toArray();
      add(tables, "table_" + table, ProductData.createInstance(values));
    }
    product.getMetadataRoot().addElement(root);
  }

  private static MetadataElement child(MetadataElement parent, String name) {
    MetadataElement element = new MetadataElement(name);
    parent.addElement(element);
    return element;
  }

  private static MetadataAttribute add(MetadataElement element, String name, ProductData data) {
    MetadataAttribute attribute = new MetadataAttribute(name, data, true);
    element.addAttribute(attribute);
    return attribute;
  }

  private static List<MetadataAttribute> attributes(Product product, String name) {
    if (!isIn(product)) {
      throw new AltimetryException(
          "the product has no altimetry metadata: it was not opened by an Altimetry reader, a Subset"
              + " dropped the metadata (set copyMetadata to true), or a Subset's region missed"
              + " the track");
    }
    MetadataElement element = product.getMetadataRoot().getElement(ROOT).getElement(name);
    return element == null ? List.of() : List.of(element.getAttributes());
  }

  private static Map<Field, double[]> fields(Product product, String name) {
    Map<Field, double[]> fields = new EnumMap<>(Field.class);
    for (MetadataAttribute attribute : attributes(product, name)) {
      Field.withId(attribute.getName()).ifPresent(field -> fields.put(field, numbers(attribute)));
    }
    return fields;
  }

  private static double[] numbers(MetadataAttribute attribute) {
    if (attribute.getData().getElems() instanceof double[] values && values.length > 0) {
      return values;
    }
    throw damaged(attribute.getName() + " is not of type float64");
  }

  private static AltimetryException damaged(String cause) {
    return new AltimetryException("the altimetry metadata is damaged: " + cause);
  }
}
