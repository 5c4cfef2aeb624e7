package org.bedflow.units.internal.machine;

import java.util.Arrays;

/**
 * A monotone cubic through points, which never overshoots them: the slopes of Fritsch and Butland
 * (SIAM J. Sci. Stat. Comput. 5, 1984), with Moler's shape-preserving ends. Hipparchus has none.
 */
final class Pchip {
  private final double[] x;
  private final double[] y;
  private final double[] slopes;

  /** Takes two points or more, with x rising. */
  Pchip(double[] x, double[] y) {
    this.x = x;
    this.y = y;
    int last = x.length - 1;
    slopes = new double[x.length];
    if (last == 1) {
      Arrays.fill(slopes, secant(0));
      return;
    }
    for (int i = 1; i < last; i++) {
      double before = 2 * width(i) + width(i - 1);
      double after = width(i) + 2 * width(i - 1);
      slopes[i] =
          secant(i - 1) * secant(i) > 0
              ? (before + after) / (before / secant(i - 1) + after / secant(i))
              : 0;
    }
    slopes[0] = endSlope(0, 1);
    slopes[last] = endSlope(last - 1, last - 2);
  }

  double first() {
    return x[0];
  }

  double last() {
    return x[x.length - 1];
  }

  /** Returns whether it is between the ends, give or take the rounding of a unit conversion. */
  boolean covers(double at) {
    return at >= first() * (1 - 1e-12) && at <= last() * (1 + 1e-12);
  }

  /** Returns the x of the highest point. Between points the cubic has no extremes. */
  double peak() {
    int highest = 0;
    for (int i = 1; i < y.length; i++) {
      highest = y[i] > y[highest] ? i : highest;
    }
    return x[highest];
  }

  double value(double at) {
    int found = Arrays.binarySearch(x, at);
    if (found >= 0) {
      return y[found];
    }
    int i = -found - 2;
    if (i < 0 || i == x.length - 1) {
      return y[Math.max(i, 0)];
    }
    double t = (at - x[i]) / width(i);
    double bend = (1 - t) * (slopes[i] - secant(i)) - t * (slopes[i + 1] - secant(i));
    return y[i] + width(i) * t * (secant(i) + (1 - t) * bend);
  }

  private double endSlope(int outer, int inner) {
    double slope =
        ((2 * width(outer) + width(inner)) * secant(outer) - width(outer) * secant(inner))
            / (width(outer) + width(inner));
    if (slope * secant(outer) <= 0) {
      return 0;
    }
    boolean turns = Math.signum(secant(outer)) != Math.signum(secant(inner));
    return turns && Math.abs(slope) > 3 * Math.abs(secant(outer)) ? 3 * secant(outer) : slope;
  }

  private double width(int i) {
    return x[i + 1] - x[i];
  }

  private double secant(int i) {
    return (y[i + 1] - y[i]) / width(i);
  }
}
