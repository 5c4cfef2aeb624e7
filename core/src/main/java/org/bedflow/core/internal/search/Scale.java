package org.bedflow.core.internal.search;

import java.util.OptionalDouble;
import org.bedflow.api.unit.Range;

/**
 * Spreads a range over the real line, so that no step of a search leaves it and a step of 1 means
 * "about a factor of e" for any input. Place 0 is the start.
 */
public final class Scale {
  /** How far from the start a search may go: fourteen decades, or an end to within rounding. */
  public static final double REACH = 32;

  private final Range range;
  private final double unit;
  private final double origin;

  /**
   * A start that is not well inside the range is moved into it. Typical gives the size of a step.
   */
  public Scale(Range range, double start, double typical) {
    this.range = range;
    double size = Math.abs(typical) > 0 ? Math.abs(typical) : 1;
    double below = start - range.min();
    double above = range.max() - start;
    if (Double.isFinite(below) && Double.isFinite(above)) {
      unit = range.max() - range.min();
      origin =
          below > 0 && above > 0 ? Math.log(below / above) : below == 0 ? -3 : above == 0 ? 3 : 0;
    } else if (Double.isFinite(below) || Double.isFinite(above)) {
      double gap = Math.min(below, above);
      unit = gap > 0 ? gap : Math.max(size, -gap) / 4;
      origin = 0;
    } else {
      unit = Math.max(size, Math.abs(start));
      origin = Math.log(start / unit + Math.hypot(start / unit, 1));
    }
  }

  /** Returns the value at a place. */
  public double value(double place) {
    double x = origin + place;
    if (Double.isFinite(range.min()) && Double.isFinite(range.max())) {
      return x < 0
          ? range.min() + unit / (1 + Math.exp(-x))
          : range.max() - unit / (1 + Math.exp(x));
    }
    if (Double.isFinite(range.min())) {
      return range.min() + unit * Math.exp(x);
    }
    return Double.isFinite(range.max()) ? range.max() - unit * Math.exp(-x) : unit * Math.sinh(x);
  }

  /** Returns how fast the value changes with the place. */
  public double slope(double place) {
    double x = origin + place;
    if (Double.isFinite(range.min()) && Double.isFinite(range.max())) {
      return unit / (2 + 2 * Math.cosh(x));
    }
    if (Double.isFinite(range.min()) || Double.isFinite(range.max())) {
      return unit * Math.exp(Double.isFinite(range.min()) ? x : -x);
    }
    return unit * Math.cosh(x);
  }

  /** Returns the end of the range that a place has all but reached, if it has. */
  public OptionalDouble endNear(double place) {
    if (Math.abs(place) < 12) {
      return OptionalDouble.empty();
    }
    double end = place < 0 ? range.min() : range.max();
    return Math.abs(value(place) - end) <= 1e-5 * Math.abs(value(0) - end) && Double.isFinite(end)
        ? OptionalDouble.of(end)
        : OptionalDouble.empty();
  }

  public Range range() {
    return range;
  }
}
