package org.bedflow.core.study;

import java.util.OptionalDouble;
import org.bedflow.api.quantity.Dimension;
import org.bedflow.api.quantity.Quantity;

/** One fitted number, in SI. It has no error if there were only as many readings as unknowns. */
public final class Estimate {
  private final String path;
  private final Quantity value;
  private final double standardError;
  private final double studentT;

  Estimate(String path, Quantity value, double standardError, double studentT) {
    this.path = path;
    this.value = value;
    this.standardError = standardError;
    this.studentT = studentT;
  }

  /** Returns the input's path, or {@code offset}. */
  public String path() {
    return path;
  }

  /** Returns the best value. */
  public double value() {
    return value.value();
  }

  /** Returns what it measures. */
  public Dimension dimension() {
    return value.dimension();
  }

  /** Returns the standard error. */
  public OptionalDouble standardError() {
    return ifKnown(standardError);
  }

  /** Returns the lower end of the 95 % interval. */
  public OptionalDouble low95() {
    return ifKnown(value() - studentT * standardError);
  }

  /** Returns the upper end of the 95 % interval. */
  public OptionalDouble high95() {
    return ifKnown(value() + studentT * standardError);
  }

  private static OptionalDouble ifKnown(double value) {
    return Double.isFinite(value) ? OptionalDouble.of(value) : OptionalDouble.empty();
  }
}
