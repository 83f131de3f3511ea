package org.snapaltimetry.core.internal.retrack;

import java.util.Optional;
import org.snapaltimetry.core.internal.dsp.Vectors;

/**
 * The Levenberg-Marquardt method in Moré's form, with MINPACK's constants, for a few parameters. It
 * takes the steps of Commons Math's optimiser, its oracle in the tests, without that one's copies
 * and without a Jacobian for the steps that it rejects.
 */
final class TrustRegion {
  private static final double FIRST_RADIUS = 100;
  private static final double LEAST_RADIUS = 1e-8;
  private static final double LEAST_COSINE = 1e-10;
  private static final double LEAST_GAIN = 1e-4;

  /** A step may miss the region's edge by this share. */
  private static final double EDGE_SLACK = 0.1;

  private static final int MOST_DAMPINGS = 11;

  /** Residuals whose sum of squares is to be least. Each call may reuse its arrays. */
  interface Problem {
    /** Moves a point within its bounds, in place, and gives the residuals there. */
    double[] residuals(double[] point);

    /** Their derivatives at the last point, a row for each parameter. */
    double[][] jacobian();
  }

  private final Problem problem;
  private final double tolerance;
  private final double[] scale;
  private final NormalEquations equations;
  private double[] point;
  private double[] residuals;
  private double cost;
  private double radius;
  private double damping;
  private boolean hasMoved;
  private boolean hasSettled;

  private TrustRegion(Problem problem, double[] start, double tolerance) {
    this.problem = problem;
    this.tolerance = tolerance;
    scale = new double[start.length];
    equations = new NormalEquations(start.length);
    point = start.clone();
    residuals = problem.residuals(point);
    cost = Vectors.dot(residuals, residuals);
  }

  /**
   * The best point, unless the search does not settle in so many evaluations.
   *
   * @param tolerance the share of the sum of squares that is no longer worth a step
   */
  static Optional<double[]> minimise(
      Problem problem, double[] start, double tolerance, int evaluations) {
    TrustRegion search = new TrustRegion(problem, start, tolerance);
    search.linearise();
    for (int used = 1; !search.hasSettled && used < evaluations; used++) {
      if (search.tryStep() && !search.hasSettled) {
        search.linearise();
      }
    }
    return search.hasSettled && !Double.isNaN(search.cost)
        ? Optional.of(search.point)
        : Optional.empty();
  }

  private void linearise() {
    equations.set(residuals, problem.jacobian());
    hasSettled = true;
    for (int p = 0; p < scale.length; p++) {
      double norm = equations.norm(p);
      scale[p] = !hasMoved && norm == 0 ? 1 : Math.max(scale[p], norm);
      hasSettled &= Math.abs(equations.gradient(p)) <= LEAST_COSINE * norm * Math.sqrt(cost);
    }
    if (!hasMoved) {
      double size = length(point);
      radius = FIRST_RADIUS * (size == 0 ? 1 : size);
    }
  }

  /** Whether a step within the region lowered the cost, and was taken. */
  private boolean tryStep() {
    double[] step = boundedStep();
    double length = length(step);
    radius = hasMoved ? radius : Math.min(radius, length);
    double[] trial = point.clone();
    Vectors.addScaled(trial, 1, step);
    double[] trialResiduals = problem.residuals(trial);
    double trialCost = Vectors.dot(trialResiduals, trialResiduals);

    boolean soared = !(trialCost < 100 * cost);
    double actual = soared ? -1 : 1 - trialCost / cost;
    double linear = equations.squaredChange(step) / cost;
    double damped = damping * length * length / cost;
    double predicted = linear + 2 * damped;
    double gain = predicted == 0 ? 0 : actual / predicted;
    if (gain <= 0.25) {
      double slope = linear + damped;
      double shrink = actual < 0 ? 0.5 * slope / (slope - 0.5 * actual) : 0.5;
      shrink = soared ? 0.1 : Math.max(0.1, shrink);
      radius = shrink * Math.min(radius, 10 * length);
      damping /= shrink;
    } else if (damping == 0 || gain >= 0.75) {
      radius = 2 * length;
      damping /= 2;
    }
    if (gain >= LEAST_GAIN) {
      point = trial;
      residuals = trialResiduals;
      cost = trialCost;
      hasMoved = true;
    }
    hasSettled =
        (Math.abs(actual) <= tolerance && predicted <= tolerance && gain <= 2)
            || radius <= LEAST_RADIUS * length(point);
    return gain >= LEAST_GAIN;
  }

  /** Gauss-Newton's step if it fits in the region, or else the damped one that reaches its edge. */
  private double[] boundedStep() {
    double[] step = equations.step(0, scale);
    double excess = length(step) - radius;
    if (excess <= EDGE_SLACK * radius) {
      damping = 0;
      return step;
    }
    double steepness = steepness();
    double least = equations.hasFullRank() ? correction(step) : 0;
    double most = steepness / radius;
    damping = Math.min(most, Math.max(damping, least));
    damping = damping == 0 ? steepness / length(step) : damping;
    for (int round = 0; round < MOST_DAMPINGS; round++) {
      step = equations.step(damping, scale);
      double before = excess;
      excess = length(step) - radius;
      if (Math.abs(excess) <= EDGE_SLACK * radius
          || (least == 0 && excess <= before && before < 0)) {
        break;
      }
      least = excess > 0 ? Math.max(least, damping) : least;
      most = excess < 0 ? Math.min(most, damping) : most;
      damping = Math.max(least, damping + correction(step));
      damping = damping == 0 ? 0.001 * most : damping;
    }
    return step;
  }

  /** Newton's change of the damping, towards the one whose step ends on the edge. */
  private double correction(double[] step) {
    double length = length(step);
    double[] direction = new double[step.length];
    for (int p = 0; p < step.length; p++) {
      direction[p] = scale[p] * scale[p] * step[p] / length;
    }
    double[] solved = equations.forward(direction);
    return (length - radius) / (radius * Vectors.dot(solved, solved));
  }

  private double steepness() {
    double sum = 0;
    for (int p = 0; p < scale.length; p++) {
      double slope = equations.gradient(p) / scale[p];
      sum += slope * slope;
    }
    return Math.sqrt(sum);
  }

  private double length(double[] vector) {
    double sum = 0;
    for (int p = 0; p < scale.length; p++) {
      sum += scale[p] * vector[p] * scale[p] * vector[p];
    }
    return Math.sqrt(sum);
  }
}
