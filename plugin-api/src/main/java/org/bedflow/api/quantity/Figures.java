package org.bedflow.api.quantity;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** Prints numbers for people, the same in every locale. */
public final class Figures {
  private Figures() {}

  /** Returns four significant figures, keeping trailing zeros: {@code 5.000}, {@code 20910}. */
  public static String four(double value) {
    return print(value, 4, true);
  }

  /** Returns four significant figures at most: {@code 5}, {@code 1.822}. */
  public static String brief(double value) {
    return print(value, 4, false);
  }

  /** Returns the given number of significant figures at most. */
  public static String brief(double value, int figures) {
    return print(value, figures, false);
  }

  private static String print(double value, int figures, boolean padded) {
    if (value == 0 || !Double.isFinite(value)) {
      return value == 0 ? "0" : Double.toString(value);
    }
    BigDecimal rounded = BigDecimal.valueOf(value).round(new MathContext(figures));
    int exponent = rounded.precision() - rounded.scale() - 1;
    boolean plain = exponent >= -4 && exponent < 9;
    BigDecimal shown = plain ? rounded : rounded.movePointLeft(exponent);
    shown =
        padded
            ? shown.setScale(
                Math.max(0, figures - 1 - (plain ? exponent : 0)), RoundingMode.HALF_UP)
            : shown.stripTrailingZeros();
    return shown.toPlainString() + (plain ? "" : "e" + exponent);
  }
}
