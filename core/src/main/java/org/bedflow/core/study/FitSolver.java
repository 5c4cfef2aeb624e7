package org.bedflow.core.study;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.bedflow.api.ErrorCode;
import org.bedflow.api.SolveException;
import org.bedflow.core.internal.search.Foothold;
import org.bedflow.core.internal.search.Newton;
import org.bedflow.core.internal.search.Setback;
import org.bedflow.core.internal.search.Trial;
import org.hipparchus.exception.MathIllegalStateException;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;
import org.hipparchus.optim.nonlinear.vector.leastsquares.LeastSquaresBuilder;
import org.hipparchus.optim.nonlinear.vector.leastsquares.LevenbergMarquardtOptimizer;
import org.hipparchus.util.Pair;
import org.jspecify.annotations.Nullable;

/**
 * Minimises a fit's residuals. On a logarithmic scale, Levenberg-Marquardt can shrink a term so far
 * that it never returns. So it runs in rounds, each within a box around the last and tied to it by
 * a spring, which is slackened until it no longer counts (a proximal-point method).
 */
final class FitSolver {
  private static final double BOX = 1.5;
  private static final int MAX_ROUNDS = 100;
  private static final double SLACK = 1e-3;
  private static final int MAX_EVALUATIONS = 400;
  private static final double DIFFERENCE = 5e-4;
  private static final double FARTHEST = 16;

  private final FitProblem problem;
  private Trial best;
  private double spring;
  private @Nullable Setback obstacle;

  FitSolver(FitProblem problem) {
    this.problem = problem;
    Trial start = problem.at(new double[problem.unknowns()]);
    best = Foothold.find(problem::at, start);
    if (!best.works()) {
      throw (best.setback().progress() > start.setback().progress() ? best : start)
          .setback()
          .failure();
    }
  }

  FitResult solve(List<Reading> leftOut, List<String> unusedColumns) {
    requireDistinguishableSomewhere();
    boolean settled = false;
    double stiffness = 1;
    for (int round = 0;
        round < MAX_ROUNDS && !settled && Newton.norm(best.place()) < FARTHEST;
        round++) {
      double[] centre = best.place();
      spring = stiffness * Math.sqrt(cost(best));
      if (minimiseAround(centre)) {
        settled = stiffness < SLACK && distance(best.place(), centre) < 1e-4;
        stiffness /= 5;
      }
    }
    FitStatistics statistics = new FitStatistics(problem, best, derivatives(best));
    statistics.requireInsideRanges();
    statistics.requireDistinguishable();
    if (!settled || !statistics.isAtMinimum()) {
      String cause =
          obstacle == null
              ? "Start nearer the answer, or fit fewer inputs."
              : "What stops it: " + obstacle.failure().getMessage();
      throw new SolveException(
          ErrorCode.NOT_CONVERGED, () -> "the fit does not reach a minimum.\n  " + cause);
    }
    return statistics.result(leftOut, unusedColumns);
  }

  // Asked first, since the search would drift along such a valley until it met something else.
  private void requireDistinguishableSomewhere() {
    FitStatistics here = new FitStatistics(problem, best, derivatives(best));
    if (here.isDistinguishable()) {
      return;
    }
    for (double shift : new double[] {1, -1, 4, -4}) {
      double[] place = best.place().clone();
      Arrays.setAll(place, i -> place[i] + (i % 2 == 0 ? shift : -shift / 3));
      Trial there = problem.at(place);
      if (there.works()
          && new FitStatistics(problem, there, derivatives(there)).isDistinguishable()) {
        return;
      }
    }
    here.requireDistinguishable();
  }

  // Returns whether the optimizer ended by itself.
  private boolean minimiseAround(double[] centre) {
    obstacle = null;
    try {
      new LevenbergMarquardtOptimizer()
          .withCostRelativeTolerance(1e-13)
          .withParameterRelativeTolerance(1e-11)
          .optimize(
              new LeastSquaresBuilder()
                  .start(centre)
                  .target(new double[best.residuals().length + centre.length])
                  .model(point -> evaluate(point.toArray(), centre))
                  .maxEvaluations(MAX_EVALUATIONS)
                  .maxIterations(MAX_EVALUATIONS)
                  .build());
      return true;
    } catch (AtTheEdge e) {
      return false;
    } catch (MathIllegalStateException noFurtherProgress) {
      // Rounding, or the limit of evaluations. The test of the minimum decides what it is worth.
      return true;
    }
  }

  // A trial that fails, or leaves the box, is reported as far worse, so that the step is shortened.
  private Pair<RealVector, RealMatrix> evaluate(double[] place, double[] centre) {
    Trial trial = distance(place, centre) <= BOX ? problem.at(place) : null;
    int rows = best.residuals().length + place.length;
    if (trial == null || !trial.works()) {
      obstacle = trial == null ? obstacle : trial.setback();
      return new Pair<>(
          new ArrayRealVector(rows, 1e3 * (1 + best.worst())),
          new Array2DRowRealMatrix(rows, place.length));
    }
    if (cost(trial) <= cost(best)) {
      best = trial;
      if (distance(place, centre) > BOX / 2) {
        throw new AtTheEdge();
      }
    }
    RealVector pull =
        new ArrayRealVector(place).subtract(new ArrayRealVector(centre)).mapMultiply(spring);
    RealMatrix derivatives = new Array2DRowRealMatrix(rows, place.length);
    derivatives.setSubMatrix(derivatives(trial).getData(), 0, 0);
    IntStream.range(0, place.length)
        .forEach(i -> derivatives.setEntry(rows - place.length + i, i, spring));
    return new Pair<>(new ArrayRealVector(trial.residuals()).append(pull), derivatives);
  }

  private RealMatrix derivatives(Trial at) {
    RealMatrix derivatives = new Array2DRowRealMatrix(at.residuals().length, problem.unknowns());
    for (int column = 0; column < problem.unknowns(); column++) {
      Trial above = beside(at, column, DIFFERENCE);
      Trial below = beside(at, column, -DIFFERENCE);
      double width = above.place()[column] - below.place()[column];
      for (int row = 0; row < at.residuals().length && width > 0; row++) {
        derivatives.setEntry(
            row, column, (above.residuals()[row] - below.residuals()[row]) / width);
      }
    }
    return derivatives;
  }

  // Where one side fails, the difference is one-sided.
  private Trial beside(Trial at, int axis, double step) {
    double[] place = at.place().clone();
    place[axis] += step;
    Trial moved = problem.at(place);
    return moved.works() ? moved : at;
  }

  private static double cost(Trial trial) {
    return Arrays.stream(trial.residuals()).map(residual -> residual * residual).sum();
  }

  private static double distance(double[] a, double[] b) {
    return new ArrayRealVector(a, false).getLInfDistance(new ArrayRealVector(b, false));
  }

  /** Ends a round whose best trial nears the edge of its box. */
  private static final class AtTheEdge extends RuntimeException {
    private static final long serialVersionUID = 1L;

    AtTheEdge() {
      super(null, null, false, false);
    }
  }
}
