package org.bedflow.units.internal.axial;

import org.bedflow.api.SolveException;
import org.bedflow.api.fluid.Fluid;
import org.bedflow.api.fluid.FluidState;
import org.bedflow.api.fluid.Phase;
import org.bedflow.api.quantity.Constants;
import org.jspecify.annotations.Nullable;

/**
 * The equations of one segment: dP/dz = −F − ρ g s − (G/ε)² dv/dz, and the energy balance.
 *
 * <p>The variable is the loss w: P₀² − P² for a gas, which is nearly linear in z, and P₀ − P for a
 * liquid. Both start at zero, so a tiny drop keeps its digits. An evaluation leaves its results in
 * the fields; one instance serves one integration.
 */
final class Gradients {
  private final Segment segment;
  private final Fluid fluid;
  private final Phase phase;
  private final double inletPressure;
  private final double massFlux;
  private final double openFluxSquared;
  private final double weight;
  private final double warming;

  FluidState state;
  double loss;
  double temperature;
  double friction;
  double machSquared;

  /** Why the last evaluation failed, if the fluid's model refused it. */
  @Nullable SolveException refusal;

  /** The warming is dT/dz, or NaN if the segment is adiabatic. */
  Gradients(Segment segment, FluidState inlet, double massFlux, double warming) {
    this.segment = segment;
    this.fluid = inlet.fluid();
    this.phase = inlet.phase();
    this.inletPressure = inlet.pressure();
    this.massFlux = massFlux;
    double openFlux = massFlux / segment.openShare();
    this.openFluxSquared = openFlux * openFlux;
    this.weight = Constants.GRAVITY * segment.slope();
    this.warming = warming;
    this.state = inlet;
  }

  /** Evaluates at a loss and a temperature. False if the fluid cannot be there. */
  boolean evaluate(double w, double t) {
    double pressure =
        phase == Phase.GAS ? Math.sqrt(inletPressure * inletPressure - w) : inletPressure - w;
    refusal = null;
    if (!(pressure > 0 && t > 0)) {
      return false;
    }
    try {
      return evaluate(fluid.state(phase, t, pressure));
    } catch (SolveException e) {
      refusal = e;
      return false;
    }
  }

  /** Evaluates at a state. False at or past the choking speed. */
  boolean evaluate(FluidState here) {
    state = here;
    double density = here.density();
    double volume = 1 / density;
    friction = massFlux == 0 ? 0 : segment.friction().gradient(massFlux, density, here.viscosity());
    machSquared = openFluxSquared * volume * here.compressibility();

    // dT = a dz + b dP; adiabatic, from cp dT + v (1 − Tβ) dP = −g s dz
    double a = warming;
    double b = 0;
    if (Double.isNaN(warming)) {
      double perCapacity = 1 / here.heatCapacity();
      a = -weight * perCapacity;
      b = -volume * (1 - here.temperature() * here.expansivity()) * perCapacity;
    }
    double fall = friction + density * weight;
    if (segment.accelerates()) {
      // dv = v (β dT − κ dP). A gas that warms as it expands runs away a little below M = 1.
      double thermal = openFluxSquared * volume * here.expansivity();
      double stiffness = 1 - machSquared + thermal * b;
      fall = (fall + thermal * a) / stiffness;
      machSquared = Math.max(machSquared, 1 - stiffness);
    }
    loss = lossPerPressure() * fall;
    temperature = a - b * fall;
    return machSquared < 1 && Double.isFinite(loss);
  }

  /** Returns the size of the terms in dw/dz, which may cancel in down-flow. */
  double lossScale() {
    return Math.max(
        Math.abs(loss), lossPerPressure() * (friction + state.density() * Math.abs(weight)));
  }

  /** Returns the error in the relative pressure drop that a relative error in w makes. */
  double errorGain() {
    return phase == Phase.GAS ? (inletPressure + state.pressure()) / (2 * state.pressure()) : 1;
  }

  /** Returns the distance at which, going straight on, a gas would choke or a liquid boil. */
  double reach() {
    if (!(loss > 0)) {
      return Double.POSITIVE_INFINITY;
    }
    double pressure = state.pressure();
    return (phase == Phase.GAS
            ? pressure * pressure * (1 - machSquared)
            : pressure - state.vaporPressure())
        / loss;
  }

  /** Returns the pressure drop for a loss, which must be the one last evaluated. */
  double pressureDrop(double w) {
    return phase == Phase.GAS ? w / (inletPressure + state.pressure()) : w;
  }

  private double lossPerPressure() {
    return phase == Phase.GAS ? 2 * state.pressure() : 1;
  }
}
