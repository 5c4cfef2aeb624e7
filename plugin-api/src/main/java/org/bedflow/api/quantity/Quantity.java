package org.bedflow.api.quantity;

/**
 * A value in SI and what it measures. A flow is a mass, molar or volume flow, as it was given.
 *
 * @param value the value in SI; a pressure is absolute
 * @param dimension what it measures
 */
public record Quantity(double value, Dimension dimension) {
  @Override
  public String toString() {
    return dimension.format(value);
  }
}
