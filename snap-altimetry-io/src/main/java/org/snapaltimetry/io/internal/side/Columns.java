package org.snapaltimetry.io.internal.side;

import java.util.regex.Pattern;

/** What a table's two columns hold: the words of its messages, and those of its headings. */
enum Columns {
  ANGLES(
      "angle",
      "an angle and a value",
      "angle and weight, gain or value",
      "angles?|theta|deg|degrees?|\\u03b8|x",
      "weight(s|ing)?|values?|gain|sigma0?|pattern|factor|amplitude|power|y",
      "[mu\\u03bc]?rad(ians?)?|db[iw]?|decibels?|arc(sec|min)\\w*",
      "angles must be in degrees, and values linear rather than in dB"),
  WIDTHS(
      "wave height",
      "a wave height and a width",
      "swh and width",
      "swh|waves?|heights?|hs|x",
      "widths?|alpha|ptr|sigma|values?|\\u03b1|y",
      "[cm]m|ft|feet|ns",
      "wave heights must be in metres, and widths in gates");

  final String argument;
  final String both;
  final String headings;
  final Pattern argumentName;
  final Pattern valueName;
  final Pattern otherUnit;
  final String units;

  Columns(
      String argument,
      String both,
      String headings,
      String argumentName,
      String valueName,
      String otherUnit,
      String units) {
    this.argument = argument;
    this.both = both;
    this.headings = headings;
    this.argumentName = Pattern.compile(argumentName);
    this.valueName = Pattern.compile(valueName);
    this.otherUnit = Pattern.compile(otherUnit);
    this.units = units;
  }

  /** The first cell of a row that has such a word, or -1. */
  static int find(Pattern word, Row headings) {
    for (int column = 0; column < headings.cells().size(); column++) {
      if (Cells.words(headings.cell(column)).stream().anyMatch(word.asMatchPredicate())) {
        return column;
      }
    }
    return -1;
  }

  /** Whether a row names both columns, in cells of their own. */
  boolean areNamedIn(Row row) {
    int first = find(argumentName, row);
    int second = find(valueName, row);
    return first >= 0 && second >= 0 && first != second;
  }
}
