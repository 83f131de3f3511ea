package org.snapaltimetry.reader.internal;

import java.awt.Color;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.esa.snap.core.datamodel.Band;
import org.esa.snap.core.datamodel.FlagCoding;
import org.esa.snap.core.datamodel.IndexCoding;
import org.esa.snap.core.datamodel.Product;
import org.esa.snap.core.datamodel.ProductData;
import org.snapaltimetry.core.Column;
import org.snapaltimetry.core.Field;
import org.snapaltimetry.core.Level;
import org.snapaltimetry.core.QualityFlag;
import org.snapaltimetry.core.SurfaceClass;
import org.snapaltimetry.core.Table;
import org.snapaltimetry.core.Track;
import org.snapaltimetry.core.internal.track.Codings;
import org.snapaltimetry.core.internal.track.RecordFlags;

/** Declares a track's bands, flags and masks. */
final class Bands {
  static final int INTEGER_NO_DATA = -Integer.MAX_VALUE;

  private static final String ECHO_POWER = "echo_power";
  private static final String STACK_POWER = "stack_power";

  /** The bands that are not fields and are ours all the same. */
  static final Set<String> AUXILIARY = Set.of(ECHO_POWER, STACK_POWER, RasterLayout.PACKED_BAND);

  private static final double MASK_TRANSPARENCY = 0.5;

  private Bands() {}

  /** Adds the bands, and gives the fields that each of them holds. */
  static Map<String, Set<Field>> addTo(Product product, Track track, RasterLayout layout) {
    Map<String, Set<Field>> contents = new HashMap<>();
    for (Field field : track.fields()) {
      if (track.header().level() == Level.L2
          || layout.streamed().contains(field)
          || field == Field.QUALITY_FLAG) {
        String name = layout.slot(field).band();
        if (!contents.containsKey(name)) {
          add(product, name, field);
        }
        contents.computeIfAbsent(name, absent -> EnumSet.noneOf(Field.class)).add(field);
      }
    }
    addPower(product, ECHO_POWER, Field.ECHO_I, Field.ECHO_Q, "Raw power, pulse after pulse");
    addPower(product, STACK_POWER, Field.STACK_I, Field.STACK_Q, "Stack power, look after look");
    Stream.of(STACK_POWER, ECHO_POWER, Field.WAVEFORM.id(), Field.SSH_UNCORRECTED.id())
        .filter(name -> product.getBand(name) != null)
        .findFirst()
        .ifPresent(product::setQuicklookBandName);
    return contents;
  }

  /** Adds a band for each extra column, after all of our own. */
  static Map<Band, Column> addExtras(Product product, Table columns) {
    Map<Band, Column> added = new HashMap<>();
    for (Column column : columns.extras()) {
      String stem = column.name().strip().replaceAll("^\\.|[\\\\/:*?\"<>|]", "_");
      String name = stem;
      for (int copy = 2; isTaken(product, name); copy++) {
        name = stem + "_" + copy;
      }
      Band band = addBand(product, name, ProductData.TYPE_FLOAT64, column.description());
      band.setUnit(column.unit());
      added.put(band, column);
    }
    return added;
  }

  /** SNAP's names ignore case, and the words of band maths are none. */
  private static boolean isTaken(Product product, String name) {
    String lower = name.toLowerCase(Locale.ROOT);
    return product.containsRasterDataNode(name)
        || Field.withId(lower).isPresent()
        || AUXILIARY.contains(lower)
        || Set.of("and", "or", "not").contains(lower);
  }

  private static void add(Product product, String name, Field field) {
    if (name.equals(RasterLayout.PACKED_BAND)) {
      addBand(product, name, ProductData.TYPE_FLOAT64, "The other fields of each stack, packed");
    } else {
      int type =
          switch (field.kind()) {
            case REAL -> ProductData.TYPE_FLOAT64;
            case INTEGER -> ProductData.TYPE_INT32;
            case VECTOR -> ProductData.TYPE_FLOAT32;
          };
      Band band = addBand(product, name, type, field.description());
      band.setUnit(field.unit());
      addCodes(product, band, Codings.codes(field));
      addBits(product, band, Codings.bits(field));
      if (RecordFlags.FIELDS.contains(field)) {
        addMasks(product, field);
      } else if (field == Field.SURFACE_CLASS) {
        product.addMask(
            "open_sea",
            field.id() + " == " + SurfaceClass.OCEAN.code(),
            "The open sea, free of ice",
            Color.BLUE,
            MASK_TRANSPARENCY);
      }
    }
  }

  private static void addCodes(Product product, Band band, List<Codings.Meaning> codes) {
    if (!codes.isEmpty()) {
      IndexCoding coding = new IndexCoding(band.getName());
      codes.forEach(code -> coding.addIndex(code.name(), code.value(), code.description()));
      product.getIndexCodingGroup().add(coding);
      band.setSampleCoding(coding);
    }
  }

  private static void addBits(Product product, Band band, List<Codings.Meaning> bits) {
    if (!bits.isEmpty()) {
      FlagCoding coding = new FlagCoding(band.getName());
      bits.forEach(bit -> coding.addFlag(bit.name(), bit.value(), bit.description()));
      product.getFlagCodingGroup().add(coding);
      band.setSampleCoding(coding);
    }
  }

  private static Band addBand(Product product, String name, int type, String description) {
    Band band = product.addBand(name, type);
    band.setDescription(description);
    band.setNoDataValue(type == ProductData.TYPE_INT32 ? INTEGER_NO_DATA : Double.NaN);
    band.setNoDataValueUsed(true);
    return band;
  }

  private static void addPower(Product product, String name, Field i, Field q, String description) {
    if (product.getBand(i.id()) != null && product.getBand(q.id()) != null) {
      product.addBand(name, "sq(" + i.id() + ") + sq(" + q.id() + ")").setDescription(description);
    }
  }

  /**
   * The mask {@code good} and one for each bit; for an estimate's flag, such as {@code good_swh}.
   */
  private static void addMasks(Product product, Field flags) {
    String name = flags.id();
    if (flags != Field.QUALITY_FLAG) {
      String mask = "good_" + name.replace("_flag", "");
      product.addMask(mask, name + " == 0", name + " is not set", Color.GREEN, MASK_TRANSPARENCY);
      return;
    }
    product.addMask("good", name + " == 0", "No flag is set", Color.GREEN, MASK_TRANSPARENCY);
    for (QualityFlag flag : QualityFlag.values()) {
      // From red to yellow, and round to blue and violet: green is taken.
      float hue = 0.15f - 0.08f * Integer.numberOfTrailingZeros(flag.mask());
      product.addMask(
          flag.id(),
          name + "." + flag.id(),
          flag.description(),
          Color.getHSBColor(hue, 1, 1),
          MASK_TRANSPARENCY);
    }
  }
}
