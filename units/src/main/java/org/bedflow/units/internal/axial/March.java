package org.bedflow.units.internal.axial;

import java.util.Optional;
import org.bedflow.api.ErrorCode;
import org.bedflow.api.SolveException;
import org.bedflow.api.fluid.FluidState;
import org.bedflow.api.fluid.Phase;
import org.jspecify.annotations.Nullable;

/** Integrates one segment with adaptive steps, to its end or to where the fluid is blocked. */
final class March {
  // A fifth of the 1e-8 promised, and on the estimate of fourth order: the result is of fifth.
  private static final double TOLERANCE = 2e-9;
  private static final double PLACE_TOLERANCE = 1e-9;
  private static final double APPROACH = 0.98;
  private static final int MAX_STEPS = 20_000;

  private final Segment segment;
  private final FluidState inlet;
  private final Gradients gradients;
  private final Stepper stepper;
  private final boolean inDetail;

  private FluidState state;
  private double position;
  private double loss;
  private double lossScale;
  private double frictionLoss;
  private double densityIntegral;
  private double machSquared;
  private double reach;

  /** In detail, the error of ∫F dz and ∫ρ dz is controlled too, which takes more steps. */
  March(Segment segment, FluidState inlet, double massFlux, double warming, boolean inDetail) {
    this.segment = segment;
    this.inlet = inlet;
    this.state = inlet;
    this.inDetail = inDetail;
    gradients = new Gradients(segment, inlet, massFlux, warming);
    stepper = new Stepper(gradients);
    boolean open = gradients.evaluate(inlet);
    machSquared = gradients.machSquared;
    if (!open) {
      throw limitReached();
    }
    stepper.restart();
    reach = gradients.reach();
  }

  /** Integrates to the end. The outlet is the last step's state, not yet polished. */
  Passage finish() {
    advanceTo(segment.length());
    return new Passage(
        inlet, state, gradients.pressureDrop(loss), frictionLoss, densityIntegral, machSquared);
  }

  /** Integrates on to a position, and returns the state there. */
  FluidState advanceTo(double end) {
    double step = end - position;
    for (int count = 0; position < end; count++) {
      if (count == MAX_STEPS) {
        throw new SolveException(
            ErrorCode.NOT_CONVERGED,
            () ->
                "the integration along the axis does not end. The fluid may be at its critical"
                    + " point, or a correlation may jump.");
      }
      double remaining = end - position;
      if (reach < remaining) {
        if (reach <= PLACE_TOLERANCE * position) {
          throw limitReached();
        }
        step = Math.min(step, APPROACH * reach);
      }
      step = attempt(Math.min(step, remaining), end);
    }
    return state;
  }

  // Returns the step to try next.
  private double attempt(double step, double end) {
    if (!stepper.attempt(loss, state.temperature(), step)) {
      return shorter(step, null);
    }
    double scale = lossScale + step * gradients.lossScale();
    double error = relativeError(step, scale) / TOLERANCE;
    if (error > 1 && step > PLACE_TOLERANCE * 1e-3 * position) {
      return step * Math.max(0.1, 0.9 * Math.pow(error, -0.2));
    }
    Optional<String> changing = gradients.state.changingComponent();
    if (changing.isPresent()) {
      return shorter(step, changing.get());
    }
    boolean last = step >= end - position;
    position = last ? end : position + step;
    state = gradients.state;
    loss = stepper.loss;
    lossScale = scale;
    frictionLoss += step * stepper.meanFriction();
    densityIntegral += step * stepper.meanDensity();
    machSquared = Math.max(machSquared, gradients.machSquared);
    if (position == segment.length()) {
      return 0;
    }
    stepper.restart();
    reach = gradients.reach();
    return step * Math.min(10, 0.9 * Math.pow(Math.min(error, 1), -0.2));
  }

  private double relativeError(double step, double scale) {
    double error =
        Math.max(
            share(step * stepper.lossError() * gradients.errorGain(), scale),
            step * stepper.temperatureError() / state.temperature());
    if (inDetail) {
      error =
          Math.max(
              error,
              share(step * stepper.frictionError(), frictionLoss + step * gradients.friction));
      error =
          Math.max(
              error,
              share(step * stepper.densityError(), densityIntegral + step * state.density()));
    }
    return error;
  }

  private static double share(double error, double whole) {
    return whole < Double.MIN_NORMAL / TOLERANCE ? 0 : error / whole;
  }

  // Halves a step that the fluid cannot follow, until the place of the obstacle is known.
  private double shorter(double step, @Nullable String changingComponent) {
    if (step
        > PLACE_TOLERANCE * (position > 0 ? position : 1e-6 * Math.min(reach, segment.length()))) {
      return step / 2;
    }
    if (changingComponent != null) {
      throw new Blockage(position, state, machSquared, changingComponent);
    }
    if (gradients.refusal != null) {
      throw gradients.refusal.withExcess(1 - position / segment.length());
    }
    throw limitReached();
  }

  private Blockage limitReached() {
    boolean boils = state.phase() == Phase.LIQUID && machSquared < 1;
    return new Blockage(position, state, machSquared, boils ? state.fluid().name() : null);
  }
}
