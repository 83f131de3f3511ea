/**
 * From a retracker's epochs and amplitudes to heights, sigma0 and averages. It uses height,
 * surface, sealevel, retrack, compare, geometry and track.
 */
package org.snapaltimetry.core.internal.l2;
