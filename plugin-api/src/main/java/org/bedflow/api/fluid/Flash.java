package org.bedflow.api.fluid;

import java.util.Optional;
import org.bedflow.api.ErrorCode;
import org.bedflow.api.SolveException;
import org.bedflow.api.quantity.Dimension;

/** Finds the temperature at which a single phase has a given enthalpy or entropy. */
enum Flash {
  ENTHALPY,
  ENTROPY;

  // Tight, because a 99 % recycle multiplies what is left of the energy balance by a hundred.
  private static final double TOLERANCE = 2e-13;
  private static final double NOISE = 1e-10;
  private static final double COLDEST = 1;
  private static final double HOTTEST = 1e4;
  private static final int NEWTON_STEPS = 8;
  private static final int BRACKET_STEPS = 200;

  FluidState solve(FluidState from, double target, double pressure) {
    FluidState state = from;
    try {
      for (int i = 0; i < NEWTON_STEPS; i++) {
        double next = predict(state, target, pressure);
        if (state.pressure() == pressure
            && Math.abs(next - state.temperature()) <= TOLERANCE * next) {
          if (state.changingComponent().isEmpty()) {
            return state;
          }
          break;
        }
        if (!(next > COLDEST && next < HOTTEST)) {
          break;
        }
        state = from.fluid().state(from.phase(), next, pressure);
      }
    } catch (SolveException outsideThePhase) {
      // Newton's method left the model's domain. The bracketed search decides, and reports.
      return bracket(from, target, pressure);
    }
    return bracket(from, target, pressure);
  }

  // One Newton step from dh = cp dT + v (1 − Tβ) dP, or ds = cp dT/T − v β dP.
  private double predict(FluidState state, double target, double pressure) {
    double t = state.temperature();
    double work = 0;
    if (pressure != state.pressure()) {
      // ∫v dP, with v as 1/P in a gas
      double change = pressure - state.pressure();
      boolean gas = state.phase() == Phase.GAS;
      work =
          (gas ? state.pressure() * Math.log1p(change / state.pressure()) : change)
              / state.density();
    }
    if (this == ENTHALPY) {
      return t
          + (target - state.enthalpy() - work * (1 - t * state.expansivity()))
              / state.heatCapacity();
    }
    double logRatio =
        (target - state.entropy() + work * state.expansivity()) / state.heatCapacity();
    return Math.abs(logRatio) < 1e-5
        ? t + t * logRatio * (1 + logRatio / 2)
        : t * Math.exp(logRatio);
  }

  // A gas is stable above one temperature and a liquid below one, so an unstable trial is a bound.
  private FluidState bracket(FluidState from, double target, double pressure) {
    double low = COLDEST;
    double high = HOTTEST;
    double t = from.temperature();
    SolveException obstacle = null;
    double lastStable = Double.NaN;
    double shortfall = 1;
    for (int i = 0; i < BRACKET_STEPS && high - low > TOLERANCE * high; i++) {
      double next = Double.NaN;
      boolean tooCold;
      try {
        FluidState state = stable(from.fluid().state(from.phase(), t, pressure));
        lastStable = t;
        next = predict(state, target, pressure);
        shortfall = Math.abs(next - t) / t;
        if (shortfall <= (i < NEWTON_STEPS ? TOLERANCE : NOISE / 100)) {
          return state;
        }
        tooCold = next > t;
      } catch (SolveException unstable) {
        // Until some trial is stable, the first failure is the one that names the cause.
        boolean searching = Double.isNaN(lastStable);
        obstacle = (searching && obstacle != null) ? obstacle : unstable;
        boolean changesPhase = unstable.code() == ErrorCode.PHASE_CHANGE;
        tooCold = (searching || changesPhase) ? from.phase() == Phase.GAS : t < lastStable;
      }
      if (tooCold) {
        low = t;
      } else {
        high = t;
      }
      double middle = Math.max(t / 1.25, Math.min(t * 1.25, Math.sqrt(low * high)));
      t = next > low && next < high && i % 8 != 7 ? next : middle;
    }
    if (shortfall <= NOISE) {
      return stable(from.fluid().state(from.phase(), t, pressure));
    }
    if (obstacle != null) {
      throw obstacle.withExcess(shortfall);
    }
    throw new SolveException(
            ErrorCode.INFEASIBLE,
            () ->
                from.fluid().name()
                    + " would leave the range of temperatures that its model covers, at "
                    + Dimension.PRESSURE.format(pressure)
                    + ". Check the duty and the efficiency against the flow.")
        .withExcess(shortfall);
  }

  static FluidState stable(FluidState state) {
    Optional<String> component = state.changingComponent();
    if (component.isEmpty()) {
      return state;
    }
    boolean gas = state.phase() == Phase.GAS;
    throw new SolveException(
        ErrorCode.PHASE_CHANGE,
        () ->
            component.get()
                + (gas ? " would condense at " : " would boil at ")
                + Dimension.TEMPERATURE.format(state.temperature())
                + " and "
                + Dimension.PRESSURE.format(state.pressure())
                + ".\n  Streams are single-phase: keep it "
                + (gas
                    ? "warmer, drier or at a lower pressure."
                    : "cooler, or at a higher pressure."));
  }
}
