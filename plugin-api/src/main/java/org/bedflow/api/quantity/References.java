package org.bedflow.api.quantity;

import java.util.OptionalDouble;

/**
 * The states that gauge pressures and standard volumes refer to.
 *
 * @param atmosphere the zero of gauge pressures, in Pa
 * @param standardTemperature replaces 15 °C for Sm3 and 60 °F for scf, in K
 * @param standardPressure replaces 1 atm for Sm3 and scf, in Pa
 */
public record References(
    double atmosphere, OptionalDouble standardTemperature, OptionalDouble standardPressure) {
  /** One atmosphere, and each standard volume's own reference state. */
  public static final References DEFAULT =
      new References(Constants.ATMOSPHERE, OptionalDouble.empty(), OptionalDouble.empty());
}
