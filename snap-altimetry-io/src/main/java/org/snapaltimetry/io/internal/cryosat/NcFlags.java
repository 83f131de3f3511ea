package org.snapaltimetry.io.internal.cryosat;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.snapaltimetry.io.internal.netcdf.NcVariable;

/** A variable of flag bits, read by their CF names: the same bit moves from product to product. */
final class NcFlags {
  private final double[] words;
  private final List<String> meanings;
  private final double[] masks;

  private NcFlags(double[] words, List<String> meanings, double[] masks) {
    this.words = words;
    this.meanings = meanings;
    this.masks = masks;
  }

  /** The first of these variables that the series has. With none, no bit is known or set. */
  static NcFlags of(NcSeries series, String... stems) {
    for (String stem : stems) {
      Optional<NcVariable> found = series.find(stem, 1);
      if (found.isPresent()) {
        NcVariable variable = found.get();
        String meanings = variable.attributes().text("flag_meanings").orElse("");
        return new NcFlags(
            variable.doubles(),
            List.of(meanings.split("\\s+")),
            // ESA spells it so in the classes of echoes.
            Stream.of("flag_masks", "flag_mask")
                .map(variable.attributes()::numbers)
                .filter(masks -> masks.length > 0)
                .findFirst()
                .orElse(new double[0]));
      }
    }
    return new NcFlags(new double[series.size()], List.of(), new double[0]);
  }

  boolean knows(String meaning) {
    return mask(meaning) != 0;
  }

  /** A word that is fill has every known bit set. */
  boolean isSet(String meaning, int record) {
    return (word(record) & mask(meaning)) != 0;
  }

  /** All 32 bits, however the file signs them; all set if the word is fill. */
  int word(int record) {
    return Double.isNaN(words[record]) ? -1 : (int) (long) words[record];
  }

  private int mask(String meaning) {
    int index = meanings.indexOf(meaning);
    return index >= 0 && index < masks.length ? (int) (long) masks[index] : 0;
  }
}
