package org.snapaltimetry.io.internal.grid;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.snapaltimetry.core.AltimetryException;
import org.snapaltimetry.core.Field;
import org.snapaltimetry.core.Table;
import org.snapaltimetry.core.internal.track.Plausible;
import org.snapaltimetry.io.internal.files.Messages;

/** What the values of a mask mean, and the surface type that each gives a record. */
final class LandMask {
  private static final int OCEAN = 0;
  private static final int LAKE = 1;
  private static final int ICE = 2;
  private static final int LAND = 3;

  /** A meaning is of the first class whose words it has. */
  private enum Cover {
    NEGATED("^(no|not|non)_"),
    INLAND_WATER("lake|river|inland|enclosed|pond|reservoir"),
    SEA_ICE("sea_?ice"),
    ICE("(?<![a-z])ice|glacier|snow"),
    SEA("ocean|(?<![a-z])sea"),
    WATER("water|wet(?!land)"),
    DRY("land|ground|dry|continent|salt|veget");

    private final Pattern words;

    Cover(String words) {
      this.words = Pattern.compile(words);
    }
  }

  private static final Set<Cover> WET =
      EnumSet.of(Cover.INLAND_WATER, Cover.SEA_ICE, Cover.SEA, Cover.WATER);

  private final Map<Double, Cover> classes = new HashMap<>();
  private final boolean countsSea;
  private final boolean statesMeaning;
  private final double whole;
  private final Grid grid;
  private Optional<Boolean> fillIsLand = Optional.empty();

  LandMask(GridFile file) {
    grid = file.grid();
    double[] values = file.numbers("flag_values");
    String meanings = file.text("flag_meanings");
    String[] words = meanings.toLowerCase(Locale.ROOT).split("[\\s,]+", -1);
    if (!meanings.isEmpty() && words.length != values.length) {
      throw new AltimetryException("its flag_meanings and numeric flag_values do not pair up");
    }
    for (int i = 0; i < values.length && !meanings.isEmpty(); i++) {
      classes.put(values[i], cover(words[i]));
    }
    countsSea = file.text("standard_name").matches("sea_(binary_mask|area_fraction)");
    statesMeaning =
        !classes.isEmpty()
            || file.text("standard_name").matches("(sea|land)_(binary_mask|area_fraction)");
    whole = file.text("units").matches("%|percent") ? 100 : 1;
  }

  /** Whether the file says which of its values is water, by its attributes or by its fill. */
  boolean statesMeaning() {
    return statesMeaning || fillIsLand();
  }

  private static Cover cover(String meaning) {
    for (Cover cover : Cover.values()) {
      if (cover.words.matcher(meaning).find()) {
        return cover != Cover.NEGATED
            ? cover
            : cover(meaning.replaceFirst("[a-z]+_", "")) == Cover.DRY ? Cover.WATER : Cover.DRY;
      }
    }
    throw new AltimetryException(
        "the flag meaning "
            + Messages.plain(meaning)
            + " is none of ocean, lake, water, ice, land");
  }

  /**
   * The surface type of a record. A mask that has no class for lakes or for ice does not overrule
   * the product's, and one that says nothing of the place leaves the product's type.
   */
  double surface(double value, Table records, int record) {
    double stated = records.get(Field.SURFACE_TYPE, record);
    if (Double.isNaN(value) && !(covers(records, record) && fillIsLand())) {
      return stated;
    }
    boolean staysLake = stated == LAKE && !classes.containsValue(Cover.INLAND_WATER);
    boolean staysIce = stated == ICE && !classes.containsValue(Cover.ICE);
    return switch (Double.isNaN(value) ? Cover.DRY : cover(value)) {
      case INLAND_WATER -> LAKE;
      case ICE -> ICE;
      case SEA, SEA_ICE, WATER ->
          staysLake || (stated != OCEAN && !Plausible.atSeaLevel(records, record)) ? LAKE : OCEAN;
      case DRY, NEGATED -> staysLake || staysIce ? stated : LAND;
    };
  }

  /** Whether a record lies under fill that could be land or water. */
  boolean isGap(double value, Table records, int record) {
    return Double.isNaN(value) && covers(records, record) && !fillIsLand();
  }

  private boolean covers(Table records, int record) {
    return grid.covers(records.get(Field.LATITUDE, record), records.get(Field.LONGITUDE, record));
  }

  /** A mask that holds nothing else but water marks the land by fill. */
  private boolean fillIsLand() {
    if (fillIsLand.isEmpty()) {
      double[] values = Arrays.stream(grid.overview()).filter(v -> !Double.isNaN(v)).toArray();
      fillIsLand =
          Optional.of(
              values.length > 0 && Arrays.stream(values).allMatch(v -> WET.contains(cover(v))));
    }
    return fillIsLand.get();
  }

  private Cover cover(double value) {
    if (classes.containsKey(value)) {
      return classes.get(value);
    }
    // Packing can leave a share a little outside its range.
    if (!classes.isEmpty() || Math.abs(value / whole - 0.5) > 0.51) {
      throw new AltimetryException(
          "it holds "
              + value
              + ", which is not 0 to 1; say what that is in flag_values and flag_meanings");
    }
    return (value / whole >= 0.5) == countsSea ? Cover.WATER : Cover.DRY;
  }
}
