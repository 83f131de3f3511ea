/**
 * Delay-Doppler processing: surface locations, beams, stacks and their mean. Bursts go in;
 * waveforms or complex stacks come out. It uses burst, dsp, geometry and track, retrack and model
 * for the waves' motion, and the radar budget.
 */
package org.snapaltimetry.core.internal.delaydoppler;
