package org.bedflow.units.internal;

/** Compares pressures that reach a unit by different sums. */
public final class Pressures {
  private Pressures() {}

  /** Returns whether they differ by rounding alone, as 1 barg and 2.01325 bar may. */
  public static boolean areEqual(double a, double b) {
    return Math.abs(a - b) <= 4 * Math.ulp(b);
  }
}
