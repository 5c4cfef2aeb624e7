package org.bedflow.api.quantity;

/** Physical constants, in SI. */
public final class Constants {
  /** Standard gravity, m/s². */
  public static final double GRAVITY = 9.80665;

  /** The molar gas constant, J/(mol K). */
  public static final double GAS_CONSTANT = 8.314462618;

  /** The standard atmosphere, Pa. */
  public static final double ATMOSPHERE = 101_325;

  private Constants() {}
}
