/**
 * Decides each record's surface class: from masks and ice marks before any processing, and then
 * from the echoes. It uses track.
 */
package org.snapaltimetry.core.internal.surface;
