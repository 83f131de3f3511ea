/**
 * The one door for outputs: what a run may replace, and how a finished file takes its place. It
 * knows formats only well enough to tell ours from anyone else's.
 */
package org.snapaltimetry.io.internal.output;
