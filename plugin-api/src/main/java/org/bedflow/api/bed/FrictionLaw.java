package org.bedflow.api.bed;

import java.util.function.DoubleUnaryOperator;
import org.bedflow.api.InvalidInputException;

/**
 * Gives the viscous friction factor f_v in F = f_v μ u (1−ε)² / (ε³ d²), where F is the friction
 * gradient. Ergun's is 150 + 1.75 Re.
 */
@FunctionalInterface
public interface FrictionLaw {
  /**
   * Returns f_v as a function of the modified Reynolds number G d / (μ (1−ε)). It must be finite
   * and not negative from Re = 0 on.
   *
   * @throws InvalidInputException if the law cannot be used for this packing
   */
  DoubleUnaryOperator forPacking(Packing packing);
}
