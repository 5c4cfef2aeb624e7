package org.bedflow.core.internal.search;

import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.DecompositionSolver;
import org.hipparchus.linear.LUDecomposition;
import org.jspecify.annotations.Nullable;

/**
 * Newton's method for several unknowns, which backs away from trials that fail. A step is taken if
 * the next one would be shorter (Deuflhard's test), so the residuals' units do not matter.
 */
public final class Newton {
  private static final int MAX_ITERATIONS = 80;
  private static final int MAX_BLOCKED = 25;
  private static final double[] DAMPINGS = {1, 0.9, 0.5, 0.25, 0.1, 0.03, 0.01, 1e-3};

  /** A set of equations. */
  public interface Equations {
    Trial at(double[] place);

    /** Returns whether the residuals are small enough: to stop, or to accept once stalled. */
    boolean isClosed(Trial trial, boolean stalled);

    /** Returns the step for a difference quotient. */
    double differenceStep(double[] place);

    /** Returns how far one step may move any unknown. */
    double longestStep();
  }

  /**
   * The end of an iteration.
   *
   * @param closed whether the equations hold
   * @param last the best trial
   * @param obstacle the last full step, if it failed
   */
  public record Outcome(boolean closed, Trial last, @Nullable Trial obstacle) {}

  private final Equations equations;
  private Trial current;
  private @Nullable Trial obstacle;
  private double[] rowScales = {};
  private @Nullable DecompositionSolver jacobian;

  private Newton(Equations equations, Trial start) {
    this.equations = equations;
    this.current = start;
  }

  /** Iterates from a trial that works. */
  public static Outcome solve(Equations equations, Trial start) {
    Newton newton = new Newton(equations, start);
    int blocked = 0;
    for (int i = 0;
        i < MAX_ITERATIONS && blocked < MAX_BLOCKED && !equations.isClosed(newton.current, false);
        i++) {
      boolean fresh = newton.jacobian == null;
      if (!newton.step() && (fresh || equations.isClosed(newton.current, true))) {
        break;
      }
      blocked += newton.obstacle == null ? 0 : 1;
    }
    return new Outcome(equations.isClosed(newton.current, true), newton.current, newton.obstacle);
  }

  /** Returns the derivatives, a row for each residual. A column is zero if neither side works. */
  public static double[][] derivatives(Equations equations, Trial at) {
    int size = at.place().length;
    double[][] derivatives = new double[size][size];
    double step = equations.differenceStep(at.place());
    for (int column = 0; column < size; column++) {
      for (double move : new double[] {step, -step}) {
        double[] place = at.place().clone();
        place[column] += move;
        Trial moved = equations.at(place);
        if (moved.works()) {
          for (int row = 0; row < size; row++) {
            derivatives[row][column] = (moved.residuals()[row] - at.residuals()[row]) / move;
          }
          break;
        }
      }
    }
    return derivatives;
  }

  private boolean step() {
    boolean fresh = jacobian == null;
    DecompositionSolver solver = jacobian == null ? factorize() : jacobian;
    jacobian = null;
    if (!solver.isNonSingular()) {
      return false;
    }
    double[] step = correction(solver, current);
    double length = norm(step);
    double cut = Math.min(1, equations.longestStep() / length);
    obstacle = null;
    for (double damping : DAMPINGS) {
      double[] place = current.place().clone();
      for (int i = 0; i < place.length; i++) {
        place[i] -= cut * damping * step[i];
      }
      Trial trial = equations.at(place);
      if (!trial.works()) {
        obstacle = obstacle == null ? trial : obstacle;
        continue;
      }
      double next = norm(correction(solver, trial));
      if (next < length * (1 - 0.1 * cut * damping)) {
        current = trial;
        // While it converges this fast, the same derivatives serve again.
        jacobian = next < 0.02 * length ? solver : null;
        return true;
      }
      if (!fresh || equations.isClosed(current, true)) {
        break;
      }
    }
    return false;
  }

  private DecompositionSolver factorize() {
    double[][] derivatives = derivatives(equations, current);
    rowScales = new double[derivatives.length];
    for (int row = 0; row < derivatives.length; row++) {
      double largest = norm(derivatives[row]);
      rowScales[row] = largest > 0 ? 1 / largest : 1;
      for (int column = 0; column < derivatives.length; column++) {
        derivatives[row][column] *= rowScales[row];
      }
    }
    return new LUDecomposition(new Array2DRowRealMatrix(derivatives, false), 1e-14).getSolver();
  }

  private double[] correction(DecompositionSolver solver, Trial trial) {
    double[] scaled = trial.residuals().clone();
    for (int i = 0; i < scaled.length; i++) {
      scaled[i] *= rowScales[i];
    }
    return solver.solve(new ArrayRealVector(scaled, false)).toArray();
  }

  /** Returns the largest item, whatever its sign. */
  public static double norm(double[] vector) {
    double largest = 0;
    for (double item : vector) {
      largest = Math.max(largest, Math.abs(item));
    }
    return largest;
  }
}
