package org.opengis.referencing.crs;

public interface CoordinateReferenceSystem {}
