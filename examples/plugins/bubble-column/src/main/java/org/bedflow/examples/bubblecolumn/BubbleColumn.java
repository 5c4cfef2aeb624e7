package org.bedflow.examples.bubblecolumn;

import org.bedflow.api.quantity.Constants;
import org.bedflow.api.quantity.Dimension;
import org.bedflow.api.ErrorCode;
import org.bedflow.api.fluid.FluidState;
import org.bedflow.api.unit.Inputs;
import org.bedflow.api.InvalidInputException;
import org.bedflow.api.unit.Keys;
import java.util.List;
import org.bedflow.api.unit.Parameter;
import org.bedflow.api.fluid.Phase;
import org.bedflow.api.unit.Range;
import org.bedflow.api.unit.Result;
import org.bedflow.api.unit.Rule;
import org.bedflow.api.SolveException;
import org.bedflow.api.fluid.Stream;
import org.bedflow.api.unit.UnitOperation;
import org.bedflow.api.unit.UnitReport;
import org.bedflow.api.unit.UnitSpec;
import org.bedflow.api.unit.UnitType;
import org.bedflow.api.unit.WarningCode;
import static org.bedflow.api.quantity.Dimension.FRACTION;
import static org.bedflow.api.quantity.Dimension.LENGTH;
import static org.bedflow.api.quantity.Dimension.NUMBER;
import static org.bedflow.api.quantity.Dimension.PRESSURE_DIFFERENCE;
import static org.bedflow.api.quantity.Dimension.VELOCITY;
import static org.bedflow.api.unit.Parameter.number;
import static org.bedflow.api.unit.Range.POSITIVE;

/** Gas sparged through holes under a depth of liquid. The liquid stays; only the gas is a stream. */
final class BubbleColumn implements UnitType {
  private static final double DISCHARGE_COEFFICIENT = 0.65;
  private static final double BUBBLY_UP_TO = 0.05;

  // Validation, describe, the schema, --set, sweeps and adjustUntil all come from these lines.
  private static final Parameter DIAMETER = number("diameter", LENGTH, POSITIVE, "2 m", "Inner diameter of the column");
  private static final Parameter AREA = number("area", Dimension.AREA, POSITIVE, "20 m2", "Surface of the column or tank");
  private static final Parameter DEPTH = number("liquidDepth", LENGTH, POSITIVE, "4 m", "Depth of liquid above the holes, with no gas in it");
  private static final Parameter HOLE = number("holeDiameter", LENGTH, POSITIVE, "1 mm", "Diameter of the sparger's holes");
  private static final Parameter HOLES = number("holes", NUMBER, Range.atLeast(1), "10000", "Number of holes").withGrain(Parameter.Grain.WHOLE_WHEN_TYPED);
  private static final Parameter DENSITY = number("liquidDensity", Dimension.DENSITY, POSITIVE, "1000 kg/m3", "Density of the liquid").byDefault("998.2 kg/m3");
  private static final Parameter VISCOSITY = number("liquidViscosity", Dimension.VISCOSITY, POSITIVE, "1 cP", "Viscosity of the liquid").byDefault("1.002 cP");
  private static final Parameter TENSION = number("surfaceTension", Dimension.SURFACE_TENSION, POSITIVE, "70 mN/m", "Surface tension of the liquid").byDefault("72.7 mN/m");

  private static final Result STATIC_HEAD = Result.of("staticHead", PRESSURE_DIFFERENCE, "Weight of the liquid");
  private static final Result HOLE_LOSS = Result.of("holeLoss", PRESSURE_DIFFERENCE, "Loss in the holes");
  private static final Result CAPILLARY = Result.of("capillaryPressure", PRESSURE_DIFFERENCE, "Pressure that forms a bubble");
  private static final Result BUBBLE_DIAMETER = Result.of("bubbleDiameter", LENGTH, "Diameter of a bubble as it leaves its hole");
  private static final Result EOTVOS = Result.of("eotvos", NUMBER, "Eotvos number");
  private static final Result ARCHIMEDES = Result.of("archimedes", NUMBER, "Archimedes number");
  private static final Result ASPECT_RATIO = Result.of("aspectRatio", FRACTION, "A bubble's height over its width");
  private static final Result SHAPE = Result.word("shape", "spherical, ellipsoidal or cap");
  private static final Result RISE_VELOCITY = Result.of("riseVelocity", VELOCITY, "Velocity of a single bubble");
  private static final Result SUPERFICIAL = Result.of("superficialVelocity", VELOCITY, "Gas flow over the area, at the mean of its densities in and out");
  private static final Result HOLD_UP = Result.of("holdUp", FRACTION, "Share of the aerated volume that is gas");
  private static final Result INTERFACE = Result.of("interfacialArea", Dimension.PER_LENGTH, "Surface of the bubbles over the aerated volume");
  private static final Result RESIDENCE_TIME = Result.of("residenceTime", Dimension.TIME, "Time that a bubble takes to the surface");

  private static final UnitSpec SPEC =
      UnitSpec.of(
          "bubble-column",
          "Gas sparged through holes under a depth of liquid",
          Keys.of(DIAMETER, AREA, DEPTH, HOLE, HOLES, DENSITY, VISCOSITY, TENSION).with(Rule.oneOf(DIAMETER, AREA)),
          List.of(Result.PRESSURE_DROP, STATIC_HEAD, HOLE_LOSS, CAPILLARY, BUBBLE_DIAMETER, EOTVOS, ARCHIMEDES, ASPECT_RATIO, SHAPE,
              RISE_VELOCITY, SUPERFICIAL, HOLD_UP, INTERFACE, RESIDENCE_TIME));

  @Override
  public UnitSpec spec() {
    return SPEC;
  }

  @Override
  public UnitOperation configure(Inputs inputs) {
    double area = inputs.has(AREA) ? inputs.number(AREA) : circle(inputs.number(DIAMETER));
    double openArea = inputs.number(HOLES) * circle(inputs.number(HOLE));
    if (openArea >= area) {
      throw new InvalidInputException(
          HOLES.name(),
          "the holes, " + Dimension.AREA.format(openArea) + " in all, do not fit a floor of " + Dimension.AREA.format(area) + ". Take fewer or smaller ones.");
    }
    Liquid liquid = new Liquid(inputs.number(DENSITY), inputs.number(VISCOSITY), inputs.number(TENSION));
    return new Operation(area, openArea, inputs.number(DEPTH), inputs.number(HOLE), liquid);
  }

  private static double circle(double diameter) {
    return Math.PI / 4 * diameter * diameter;
  }

  private record Operation(double area, double openArea, double depth, double holeDiameter, Liquid liquid) implements UnitOperation {
    @Override
    public List<Stream> solve(List<Stream> inlets, UnitReport report) {
      Stream inlet = inlets.get(0);
      FluidState gas = inlet.state();
      if (gas.phase() != Phase.GAS || gas.density() >= liquid.density()) {
        throw new SolveException(ErrorCode.WRONG_PHASE, () -> "a bubble column takes a gas that is lighter than its liquid. Check the feed.");
      }
      double staticHead = liquid.density() * Constants.GRAVITY * depth;
      double holeLoss = gas.density() / 2 * Math.pow(inlet.volumeFlow() / (openArea * DISCHARGE_COEFFICIENT), 2);
      double capillary = 4 * liquid.surfaceTension() / holeDiameter;
      double drop = staticHead + holeLoss + capillary;
      if (drop >= gas.pressure()) {
        // The excess tells adjustUntil which way to go.
        throw new SolveException(
                ErrorCode.INFEASIBLE,
                () -> "the gas needs " + PRESSURE_DIFFERENCE.format(drop) + " to get through, and has " + Dimension.PRESSURE.format(gas.pressure()) + ". Raise its pressure.")
            .withExcess(Math.log(drop / gas.pressure()));
      }
      FluidState outlet = gas.atEnthalpy(gas.enthalpy(), gas.pressure() - drop);
      report.put(Result.PRESSURE_DROP, drop);
      report.put(STATIC_HEAD, staticHead);
      report.put(HOLE_LOSS, holeLoss);
      report.put(CAPILLARY, capillary);
      if (inlet.massFlow() > 0) {
        double superficial = inlet.massFlow() / (area * (gas.density() + outlet.density()) / 2);
        reportBubbles(Bubble.from(holeDiameter, liquid, gas.density()), superficial, report);
      }
      return List.of(inlet.withState(outlet));
    }

    private void reportBubbles(Bubble bubble, double superficial, UnitReport report) {
      report.put(BUBBLE_DIAMETER, bubble.diameter());
      report.put(EOTVOS, bubble.eotvos());
      report.put(ARCHIMEDES, bubble.archimedes());
      report.put(ASPECT_RATIO, bubble.aspectRatio());
      report.putWord(SHAPE, bubble.shape());
      report.put(RISE_VELOCITY, bubble.riseVelocity());
      report.put(SUPERFICIAL, superficial);
      double holdUp = superficial / bubble.riseVelocity();
      // A result with no value is left out: at a hold-up of one there would be no liquid.
      if (holdUp < 1) {
        report.put(HOLD_UP, holdUp);
        report.put(INTERFACE, 6 * holdUp / bubble.diameter());
        report.put(RESIDENCE_TIME, depth / (1 - holdUp) / bubble.riseVelocity());
      }
      if (superficial > BUBBLY_UP_TO) {
        report.warn(
            WarningCode.OUTSIDE_CORRELATION_RANGE,
            () -> "the gas rises at " + VELOCITY.format(superficial) + ", and bubbly flow ends near " + VELOCITY.format(BUBBLY_UP_TO)
                + ", so the hold-up is overstated. Widen the column, or lower the flow.");
      }
    }
  }
}
