package org.bedflow.api.quantity;

/** The rule for fractions that should sum to one: scale them if they are near, else refuse them. */
public final class Totals {
  private Totals() {}

  /** Returns whether the sum is within 1 % of one, and so may be scaled to it. */
  public static boolean isNearOne(double sum) {
    return Math.abs(sum - 1) <= 0.01 + 1e-12;
  }

  /** Returns whether the sum is far enough from one to deserve a warning. */
  public static boolean isBeyondRounding(double sum) {
    return Math.abs(sum - 1) > 5e-4;
  }

  /** Returns the message for a sum that is not near one. */
  public static String fault(double sum) {
    return "the fractions sum to "
        + Figures.brief(100 * sum, 6)
        + " %. Make them sum to 100 %, within 1 %.";
  }

  /** Returns the warning for a sum that was scaled. */
  public static String warning(double sum) {
    return "the fractions sum to "
        + Figures.brief(100 * sum, 6)
        + " %, and were scaled to 100 %. Check that none is missing.";
  }
}
