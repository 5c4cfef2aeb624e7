package org.bedflow.units.internal.axial;

/**
 * A stretch of uniform resistance: a layer of a bed, a pipe, a filter.
 *
 * @param length along the flow, m
 * @param openShare the share of the cross-section that the fluid has: a bed's voidage
 * @param slope the rise for each metre of length: 1 straight up, −1 straight down
 * @param accelerates whether the pressure spent on speeding up the fluid counts
 * @param friction the law of resistance
 */
public record Segment(
    double length, double openShare, double slope, boolean accelerates, Friction friction) {
  /** A law of resistance. */
  @FunctionalInterface
  public interface Friction {
    /** Returns the friction gradient, Pa/m, at a superficial mass flux in kg/(m² s). */
    double gradient(double massFlux, double density, double viscosity);
  }
}
