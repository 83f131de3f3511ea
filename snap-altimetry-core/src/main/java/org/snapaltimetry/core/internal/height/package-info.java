/**
 * The height budget: altitude less range less named terms. Every corrected height, by any command,
 * is made here. It uses surface and track.
 */
package org.snapaltimetry.core.internal.height;
