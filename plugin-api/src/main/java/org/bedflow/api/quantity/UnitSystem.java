package org.bedflow.api.quantity;

/** The units in which results are shown. */
public enum UnitSystem {
  /** Pa, K, kg/s, W. */
  SI,
  /** bar, °C, kg/h, kW. */
  METRIC,
  /** psi, °F, lb/h, hp. */
  US
}
