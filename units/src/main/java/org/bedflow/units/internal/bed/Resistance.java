package org.bedflow.units.internal.bed;

import java.util.function.DoubleUnaryOperator;
import org.bedflow.units.internal.axial.Segment;

/** How a layer resists the flow. */
sealed interface Resistance extends Segment.Friction {
  /** Returns the permeability in creeping flow; infinite for a law with no viscous term. */
  double permeability();

  /** Returns the share of the friction that creeping flow would have too. */
  double viscousShare(double massFlux, double viscosity);

  /** F = μ u / k. */
  record Darcy(double permeability) implements Resistance {
    @Override
    public double gradient(double massFlux, double density, double viscosity) {
      return viscosity * massFlux / (density * permeability);
    }

    @Override
    public double viscousShare(double massFlux, double viscosity) {
      return 1;
    }
  }

  /**
   * F = f_v(Re) μ u (1−ε)² / (ε³ d²).
   *
   * @param law f_v
   * @param poreLength d/(1−ε), which makes Re = G poreLength / μ
   * @param shapeFactor (1−ε)² / (ε³ d²)
   */
  record Granular(DoubleUnaryOperator law, double poreLength, double shapeFactor)
      implements Resistance {
    static Granular of(DoubleUnaryOperator law, double diameter, double voidage) {
      double poreLength = diameter / (1 - voidage);
      return new Granular(
          law, poreLength, 1 / (voidage * voidage * voidage * poreLength * poreLength));
    }

    @Override
    public double gradient(double massFlux, double density, double viscosity) {
      return factor(massFlux, viscosity) * viscosity * massFlux * shapeFactor / density;
    }

    @Override
    public double permeability() {
      return 1 / (law.applyAsDouble(0) * shapeFactor);
    }

    @Override
    public double viscousShare(double massFlux, double viscosity) {
      return law.applyAsDouble(0) / factor(massFlux, viscosity);
    }

    private double factor(double massFlux, double viscosity) {
      double reynolds = massFlux * poreLength / viscosity;
      return Double.isFinite(reynolds) ? law.applyAsDouble(reynolds) : Double.POSITIVE_INFINITY;
    }
  }
}
