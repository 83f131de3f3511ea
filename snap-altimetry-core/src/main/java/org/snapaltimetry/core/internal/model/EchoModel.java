package org.snapaltimetry.core.internal.model;

/**
 * The mean echo of a rough surface for one record, at unit amplitude Pu and without noise. Sample i
 * lies at i / zeroPadding gates. One thread uses an instance at a time.
 */
public interface EchoModel {
  /**
   * Fills a curve.
   *
   * @param epoch where the mean surface lies, in unpadded gates from the first
   * @param swhSquared in square metres; noise can make it negative
   * @param shape the model's third parameter, if it has one
   */
  void evaluate(double epoch, double swhSquared, double shape, Curve curve);

  /** The share of the thermal noise that the mask leaves in a sample. */
  double noiseShare(int sample);

  /** The number of looks in a sample. */
  double looks(int sample);

  /**
   * The variance that speckle gives each sample, over the square of its mean.
   *
   * @param noise thermal noise over Pu
   */
  double[] relativeVariance(double epoch, double swhSquared, double noise);
}
