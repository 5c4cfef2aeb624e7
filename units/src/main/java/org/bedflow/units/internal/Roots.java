package org.bedflow.units.internal;

import org.bedflow.api.ErrorCode;
import org.bedflow.api.SolveException;
import org.hipparchus.analysis.UnivariateFunction;
import org.hipparchus.analysis.solvers.BrentSolver;

/** Finds where a rising function of a positive number crosses zero. */
public final class Roots {
  private static final int MAX_WIDENINGS = 2200;
  private static final int MAX_EVALUATIONS = 300;

  private Roots() {}

  /** Returns the root, searching outward from a positive guess by the given factor a step. */
  public static double ofRising(UnivariateFunction function, double guess, double factor) {
    boolean tooHigh = function.value(guess) > 0;
    double near = guess;
    for (int i = 0; i < MAX_WIDENINGS; i++) {
      double far = tooHigh ? near / factor : near * factor;
      if (!(far > 0 && Double.isFinite(far))) {
        break;
      }
      if ((function.value(far) > 0) != tooHigh) {
        return new BrentSolver(1e-14, 0, 0)
            .solve(MAX_EVALUATIONS, function, Math.min(near, far), Math.max(near, far));
      }
      near = far;
    }
    throw new SolveException(
        ErrorCode.NOT_CONVERGED,
        () -> "an inner iteration found no root. Check the inputs for a slip of unit.");
  }
}
