package org.snapaltimetry.io.internal.side;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;

/** Finds the columns of a table against time by their headings, which may state a unit. */
final class TimeHeadings {
  static final String TIME = "time";

  private static final Map<String, String> SYNONYMS =
      Map.of(
          "utc",
          TIME,
          "datetime",
          TIME,
          "timestamp",
          TIME,
          "lat",
          "latitude",
          "lon",
          "longitude",
          "long",
          "longitude",
          "alt",
          "altitude");

  /** What may stand beside a name and leave it in the unit that we take. */
  private static final Set<String> OUR_UNITS =
      Set.of(
          ("m metre metres meter meters deg degree degrees angle north east n e s sec seconds time"
                  + " date since 2000 01 00 1 iso iso8601 8601 in above wgs wgs84 84 ecef itrf"
                  + " geodetic ratio fraction share relative")
              .split(" "));

  /** What makes a heading that of another quantity, which is passed over. */
  private static final Set<String> OTHER_QUANTITIES =
      Set.of("rate", "vel", "velocity", "v", "dot", "sigma", "std", "err", "error", "flag", "bias");

  private TimeHeadings() {}

  /** Whether a row names the time and any of these, in whatever unit. */
  static boolean areIn(Row row, List<String> wanted) {
    return row.filled().size() > 1
        && row.cells().stream().anyMatch(cell -> mentions(cell, TIME))
        && row.cells().stream().anyMatch(cell -> wanted.stream().anyMatch(w -> mentions(cell, w)));
  }

  /** The column of a name. A heading that has the name, but cannot be trusted, is refused. */
  static OptionalInt find(Row headings, String name) {
    List<Integer> sure = new ArrayList<>();
    List<String> doubtful = new ArrayList<>();
    for (int column = 0; column < headings.cells().size(); column++) {
      String cell = headings.cell(column);
      List<String> rest = words(cell);
      rest.removeAll(Cells.words(name));
      if (mentions(cell, name) && Collections.disjoint(rest, OTHER_QUANTITIES)) {
        if (OUR_UNITS.containsAll(rest)) {
          sure.add(column);
        } else {
          doubtful.add(cell);
        }
      }
    }
    if (sure.size() > 1) {
      throw headings.error("two columns are headed " + name + "; rename one");
    }
    if (sure.isEmpty() && !doubtful.isEmpty()) {
      throw headings.error(
          "times must be UTC, lengths in metres and angles in degrees; if they are, write the"
              + (" heading " + name + " with no more words"));
    }
    return sure.stream().mapToInt(Integer::intValue).findFirst();
  }

  private static boolean mentions(String cell, String name) {
    return words(cell).containsAll(Cells.words(name));
  }

  private static List<String> words(String cell) {
    List<String> words = new ArrayList<>(Cells.words(cell));
    words.replaceAll(word -> SYNONYMS.getOrDefault(word, word));
    return words;
  }
}
