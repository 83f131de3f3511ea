package org.opengis.feature.simple;

public interface SimpleFeature {}
