package org.snapaltimetry.core;

/**
 * Something known against a track's values. Steps go by its concern; the warning is for people.
 *
 * @param warning one line
 */
public record Finding(Concern concern, String warning) {
  // Linking the methods that a record is given costs a small run some 30 ms.
  @Override
  public boolean equals(Object other) {
    return other instanceof Finding that && concern == that.concern && warning.equals(that.warning);
  }

  @Override
  public int hashCode() {
    return warning.hashCode();
  }
}
