package org.bedflow.units.internal.axial;

import java.util.HashMap;
import java.util.Map;
import java.util.OptionalDouble;
import org.bedflow.api.ErrorCode;
import org.bedflow.api.SolveException;
import org.bedflow.api.fluid.FluidState;
import org.bedflow.api.fluid.Phase;
import org.bedflow.api.fluid.Stream;
import org.bedflow.api.quantity.Dimension;
import org.bedflow.api.quantity.Figures;

/** Puts a blockage in words and figures. Nothing is worked out until it is asked for. */
final class Obstruction {
  private static final double FLOW_TOLERANCE = 1e-8;
  private static final int MAX_REDUCTIONS = 400;

  private final Axis axis;
  private final Stream inlet;
  private final Blockage blockage;
  private final double position;

  private Obstruction(Axis axis, Stream inlet, Blockage blockage, double position) {
    this.axis = axis;
    this.inlet = inlet;
    this.blockage = blockage;
    this.position = position;
  }

  static SolveException of(Axis axis, Stream inlet, Blockage blockage, double position) {
    Obstruction obstruction = new Obstruction(axis, inlet, blockage, position);
    // Blocked at the very inlet, only the speed still says how bad it is.
    double excess = 1 - position / axis.length() + Math.log(Math.max(1, blockage.machSquared));
    SolveException failure =
        new SolveException(
                blockage.component == null ? ErrorCode.CHOKED : ErrorCode.PHASE_CHANGE,
                obstruction::reason)
            .withExcess(excess)
            .withDetails(obstruction::details);
    return obstruction.hasLength()
        ? failure.withProfile(() -> axis.profile(inlet, position))
        : failure;
  }

  private boolean hasLength() {
    return axis.kind() != Axis.Kind.FILTER;
  }

  private String reason() {
    Axis.Kind kind = axis.kind();
    FluidState state = blockage.state;
    String place =
        hasLength()
            ? ", " + Figures.brief(position) + " m into its " + Figures.brief(axis.length()) + " m"
            : "";
    OptionalDouble most = maxMassFlow();
    String passes =
        most.isPresent()
            ? "It passes at most "
                + Dimension.MASS_FLOW.format(most.getAsDouble())
                + " at this inlet pressure. "
            : "";
    String remedy = "Lower the flow, raise the pressure, or " + kind.remedy + ".";
    if (blockage.component == null) {
      return "the "
          + kind.noun
          + " chokes at "
          + Dimension.MASS_FLOW.format(inlet.massFlow())
          + place
          + ".\n  "
          + passes
          + remedy;
    }
    boolean gas = state.phase() == Phase.GAS;
    boolean ranOut = !gas && state.vaporPressure() == 0;
    return blockage.component
        + (gas ? " condenses" : " boils")
        + " in the "
        + kind.noun
        + place
        + ", at "
        + Dimension.TEMPERATURE.format(state.temperature())
        + " and "
        + (ranOut ? "no pressure left" : Dimension.PRESSURE.format(state.pressure()))
        + ".\n  "
        + passes
        + (gas
            ? "Keep the gas warmer or drier."
            : most.isPresent() ? remedy : "Raise the pressure, or keep the liquid cooler.");
  }

  private Map<String, Double> details() {
    Map<String, Double> details = new HashMap<>();
    if (hasLength()) {
      details.put("maxLength", position);
    }
    maxMassFlow().ifPresent(flow -> details.put("maxMassFlow", flow));
    return details;
  }

  // Empty if no flow passes: a lift that is too high, or a cooling that goes too far.
  private OptionalDouble maxMassFlow() {
    if (!axis.passes(inlet.withMassFlow(0))) {
      return OptionalDouble.empty();
    }
    double blocked = inlet.massFlow();
    double passing = blocked / 8;
    for (int i = 0; !axis.passes(inlet.withMassFlow(passing)); i++) {
      if (i == MAX_REDUCTIONS) {
        return OptionalDouble.empty();
      }
      blocked = passing;
      passing /= 8;
    }
    while (blocked - passing > FLOW_TOLERANCE * blocked && passing > Double.MIN_NORMAL) {
      double middle = (passing + blocked) / 2;
      if (axis.passes(inlet.withMassFlow(middle))) {
        passing = middle;
      } else {
        blocked = middle;
      }
    }
    return OptionalDouble.of(passing);
  }
}
