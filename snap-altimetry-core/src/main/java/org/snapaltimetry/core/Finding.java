package org.snapaltimetry.core;

/**
 * Something known against a track's values. Steps go by its concern; the warning is for people.
 *
 * @param warning one line
 */
public record Finding(Concern concern, String warning) {}
