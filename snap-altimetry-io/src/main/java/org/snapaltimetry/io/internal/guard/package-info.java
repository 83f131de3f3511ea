/**
 * Checks a reader's conventions against the shape of the sea's echo. Its findings flag values, and
 * change none. It uses the core.
 */
package org.snapaltimetry.io.internal.guard;
