package org.bedflow.core.internal.search;

import org.bedflow.api.BedflowException;
import org.bedflow.api.SolveException;

/**
 * A trial that failed, and how near it came to working.
 *
 * @param failure why it failed
 * @param progress how many units were solved before it did
 */
public record Setback(BedflowException failure, int progress) {
  /** Returns whether it got further along the flowsheet, or missed the same limit by less. */
  public boolean isBetterThan(Setback other) {
    if (progress != other.progress) {
      return progress > other.progress;
    }
    return failure.code() == other.failure.code()
        && excess() < other.excess() - 1e-12 * Math.abs(other.excess());
  }

  private double excess() {
    return failure instanceof SolveException solve ? Math.min(solve.excess(), Double.MAX_VALUE) : 0;
  }
}
