/**
 * Water levels: one robust height for each station and overpass, from any L2. It uses station and
 * height, and no files.
 */
package org.snapaltimetry.core.internal.series;
