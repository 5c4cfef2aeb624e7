package org.bedflow.units.internal.machine;

import java.util.OptionalDouble;
import org.bedflow.api.ErrorCode;
import org.bedflow.api.SolveException;
import org.bedflow.api.fluid.FluidState;
import org.hipparchus.exception.MathIllegalArgumentException;
import org.hipparchus.exception.MathIllegalStateException;
import org.hipparchus.ode.ODEState;
import org.hipparchus.ode.OrdinaryDifferentialEquation;
import org.hipparchus.ode.nonstiff.DormandPrince853Integrator;

/** The work of raising one kilogram's pressure, J/kg, along each kind of path. */
final class Work {
  // Below this relative change of volume, a difference of two enthalpies would be mostly rounding,
  // while two terms of the series are exact to 1e-10.
  private static final double SMALL = 1e-5;

  private Work() {}

  /** h(P₂, s₁) − h₁. */
  static double isentropic(FluidState inlet, double rise) {
    double squeeze = pathCompressibility(inlet, 1) * rise;
    if (Math.abs(squeeze) < SMALL) {
      return series(inlet, rise, squeeze);
    }
    double entropy = inlet.entropy();
    FluidState outlet = inlet.atEntropy(entropy, inlet.pressure() + rise);
    return outlet.enthalpy()
        - inlet.enthalpy()
        + outlet.temperature() * (entropy - outlet.entropy());
  }

  /** ∫v dP at the inlet's temperature; empty if the gas has no such path, as steam has not. */
  static OptionalDouble isothermal(FluidState inlet, double rise) {
    double squeeze = inlet.compressibility() * rise;
    if (squeeze < SMALL) {
      return OptionalDouble.of(series(inlet, rise, squeeze));
    }
    try {
      FluidState outlet =
          inlet.fluid().state(inlet.phase(), inlet.temperature(), inlet.pressure() + rise);
      return OptionalDouble.of(
          outlet.enthalpy()
              - inlet.enthalpy()
              - inlet.temperature() * (outlet.entropy() - inlet.entropy()));
    } catch (SolveException condenses) {
      return OptionalDouble.empty();
    }
  }

  /** ∫v dP / η along the path on which dh = v dP / η. */
  static double polytropic(FluidState inlet, double rise, double efficiency) {
    double squeeze = pathCompressibility(inlet, efficiency) * rise;
    if (Math.abs(squeeze) < SMALL && rise < SMALL * inlet.pressure()) {
      return series(inlet, rise, squeeze) / efficiency;
    }
    try {
      return new PolytropicPath(inlet, Math.log1p(rise / inlet.pressure()), efficiency).work();
    } catch (MathIllegalArgumentException | MathIllegalStateException e) {
      throw new SolveException(
          ErrorCode.NOT_CONVERGED,
          () ->
              "the polytropic path cannot be integrated ("
                  + e.getMessage()
                  + "). Check the pressures and the efficiency.");
    }
  }

  private static double series(FluidState inlet, double rise, double squeeze) {
    return rise / inlet.density() * (1 - squeeze / 2);
  }

  // −(dv/dP)/v = κ − β dT/dP
  private static double pathCompressibility(FluidState state, double efficiency) {
    return state.compressibility() - state.expansivity() * warming(state, efficiency);
  }

  // dT/dP, from cp dT + v (1 − Tβ) dP = v dP / η
  private static double warming(FluidState state, double efficiency) {
    return (1 / efficiency - 1 + state.temperature() * state.expansivity())
        / (state.density() * state.heatCapacity());
  }

  /** ln(T/T₁) and the work over P₁v₁ ln(P₂/P₁), against the share of ln(P₂/P₁) covered. */
  private record PolytropicPath(FluidState inlet, double logRatio, double efficiency)
      implements OrdinaryDifferentialEquation {
    double work() {
      DormandPrince853Integrator integrator =
          new DormandPrince853Integrator(1e-12, 1, 1e-12, 1e-12);
      integrator.setInitialStepSize(Math.min(1, 0.5 / logRatio));
      integrator.setMaxEvaluations(20_000);
      double[] end =
          integrator.integrate(this, new ODEState(0, new double[2]), 1).getPrimaryState();
      return end[1] * logRatio * inlet.pressure() / inlet.density();
    }

    @Override
    public int getDimension() {
      return 2;
    }

    @Override
    public double[] computeDerivatives(double share, double[] y) {
      double ratio = Math.exp(share * logRatio);
      FluidState state =
          inlet
              .fluid()
              .state(inlet.phase(), inlet.temperature() * Math.exp(y[0]), inlet.pressure() * ratio);
      return new double[] {
        logRatio * state.pressure() * warming(state, efficiency) / state.temperature(),
        ratio * inlet.density() / (state.density() * efficiency)
      };
    }
  }
}
