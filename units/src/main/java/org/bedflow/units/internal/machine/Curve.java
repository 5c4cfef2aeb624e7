package org.bedflow.units.internal.machine;

import static org.bedflow.api.quantity.Dimension.VOLUME_FLOW;
import static org.bedflow.api.unit.Parameter.number;
import static org.bedflow.api.unit.Range.NOT_NEGATIVE;
import static org.bedflow.api.unit.Range.POSITIVE;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.bedflow.api.ErrorCode;
import org.bedflow.api.InvalidInputException;
import org.bedflow.api.SolveException;
import org.bedflow.api.fluid.Stream;
import org.bedflow.api.quantity.Dimension;
import org.bedflow.api.unit.Inputs;
import org.bedflow.api.unit.Keys;
import org.bedflow.api.unit.Parameter;
import org.bedflow.api.unit.Range;
import org.bedflow.api.unit.Rule;
import org.jspecify.annotations.Nullable;

/** A vendor's curve, scaled by the affinity laws to the machine's speed and the fluid's density. */
final class Curve {
  private static final Parameter FLOW =
      number("flow", VOLUME_FLOW, NOT_NEGATIVE, "100 m3/h", "Actual volume flow at the inlet")
          .alsoHeaded("Q", "flow rate", "volume flow", "capacity", "air flow", "inlet volume flow");
  private static final Parameter HEAD =
      number("head", Dimension.LENGTH, NOT_NEGATIVE, "30 m", "Head")
          .alsoHeaded("H", "total head", "TDH");
  private static final Parameter RISE =
      number(
              "pressureRise",
              Dimension.PRESSURE_DIFFERENCE,
              NOT_NEGATIVE,
              "2000 Pa",
              "Rise in total pressure")
          .alsoHeaded("dp", "Δp", "delta p", "pressure", "total pressure");
  private static final Parameter EFFICIENCY =
      number(
              "efficiency",
              Dimension.FRACTION,
              Range.ZERO_TO_ONE,
              "70 %",
              "Isentropic or hydraulic efficiency")
          .alsoHeaded("eta", "η", "eff");
  private static final Parameter POWER =
      number("power", Dimension.POWER, POSITIVE, "10 kW", "Power at the shaft")
          .alsoHeaded("shaft power", "BHP", "P2");
  private static final Parameter NPSH =
      number(
              "npshRequired",
              Dimension.LENGTH,
              NOT_NEGATIVE,
              "3 m",
              "Suction head that a pump needs")
          .optional()
          .alsoHeaded("NPSH", "NPSHr", "NPSH3");

  private static final Parameter TEST_SPEED =
      number("speed", Dimension.ROTATIONAL_SPEED, POSITIVE, "1450 rpm", "Speed of the test")
          .optional();
  private static final Parameter TEST_DENSITY =
      number(
              "density",
              Dimension.DENSITY,
              POSITIVE,
              "1.2 kg/m3",
              "Density of the test; 1.2 kg/m3 for a gas machine and 998.2 kg/m3 for a pump if left"
                  + " out")
          .optional();
  private static final Parameter POINTS =
      Parameter.rows(
              "points",
              Keys.of(FLOW, HEAD, RISE, EFFICIENCY, POWER, NPSH)
                  .with(Rule.oneOf(HEAD, RISE), Rule.atMostOne(EFFICIENCY, POWER)),
              "Points of the curve, in any order")
          .orFromFile("file");

  static final Parameter CURVE =
      Parameter.group(
          "curve",
          Keys.of(TEST_SPEED, TEST_DENSITY, POINTS),
          "The vendor's curve; never extrapolated");
  static final Parameter SPEED =
      number(
              "speed",
              Dimension.ROTATIONAL_SPEED,
              POSITIVE,
              "1450 rpm",
              "Running speed, if not the curve's")
          .optional();

  /**
   * The curve read at one flow. What the curve does not give is NaN.
   *
   * @param head of the fluid, m
   * @param pressureRise Pa
   * @param efficiency isentropic or hydraulic
   * @param power at the shaft, W
   * @param npshRequired m
   */
  record Point(
      double head, double pressureRise, double efficiency, double power, double npshRequired) {}

  private final double speedRatio;
  private final double testDensity;
  private final boolean byHead;
  private final boolean byPower;
  private final Pchip lift;
  private final @Nullable Pchip cost;
  private final @Nullable Pchip npsh;

  Curve(Inputs machine, double usualDensity) {
    Inputs curve = machine.group(CURVE);
    if (machine.has(SPEED) && !curve.has(TEST_SPEED)) {
      throw new InvalidInputException(
          SPEED.name(),
          "scaling needs the speed that the curve was measured at. Add speed under curve.");
    }
    speedRatio = machine.has(SPEED) ? machine.number(SPEED) / curve.number(TEST_SPEED) : 1;
    testDensity = curve.has(TEST_DENSITY) ? curve.number(TEST_DENSITY) : usualDensity;
    List<Inputs> points = new ArrayList<>(curve.rows(POINTS));
    points.sort(Comparator.comparingDouble(point -> point.number(FLOW)));
    for (int i = 1; i < points.size(); i++) {
      if (points.get(i).number(FLOW) == points.get(i - 1).number(FLOW)) {
        throw fault(
            "two points have the flow "
                + VOLUME_FLOW.format(points.get(i).number(FLOW))
                + ". Keep one of them.");
      }
    }
    byHead = uses(points, HEAD, RISE);
    byPower = uses(points, POWER, EFFICIENCY);
    lift = Objects.requireNonNull(column(points, byHead ? HEAD : RISE));
    cost = column(points, byPower ? POWER : EFFICIENCY);
    npsh = column(points, NPSH);
  }

  private static boolean uses(List<Inputs> points, Parameter key, Parameter alternative) {
    boolean used = points.stream().anyMatch(point -> point.has(key));
    if (used && points.stream().anyMatch(point -> point.has(alternative))) {
      throw fault("some points give " + key + " and others " + alternative + ". Use one for all.");
    }
    return used;
  }

  // Vendors leave cells blank, NPSH at shut-off for one, so each column has its own points.
  private static @Nullable Pchip column(List<Inputs> points, Parameter key) {
    List<Inputs> given = points.stream().filter(point -> point.has(key)).toList();
    if (given.size() == 1) {
      throw fault("only one point gives " + key + ". A curve needs two or more.");
    }
    return given.isEmpty()
        ? null
        : new Pchip(
            given.stream().mapToDouble(point -> point.number(FLOW)).toArray(),
            given.stream().mapToDouble(point -> point.number(key)).toArray());
  }

  private static InvalidInputException fault(String message) {
    return new InvalidInputException(CURVE.name(), message);
  }

  boolean givesEfficiency() {
    return cost != null;
  }

  boolean givesNpsh() {
    return npsh != null;
  }

  /** Returns the flow of the highest head or rise, at the running speed. */
  double peakFlow() {
    return lift.peak() * speedRatio;
  }

  /** Returns the highest flow for which the curve gives an NPSH, at the running speed. */
  double lastNpshFlow() {
    return npsh == null ? Double.POSITIVE_INFINITY : npsh.last() * speedRatio * (1 + 1e-12);
  }

  Point at(Stream inlet) {
    double flow = inlet.volumeFlow() / speedRatio;
    if (!lift.covers(flow) || (cost != null && !cost.covers(flow))) {
      throw offCurve(inlet.volumeFlow());
    }
    double square = speedRatio * speedRatio;
    double densityRatio = inlet.state().density() / testDensity;
    double raised = lift.value(flow) * square;
    double spent = cost == null ? Double.NaN : cost.value(flow);
    return new Point(
        byHead ? raised : Double.NaN,
        byHead ? Double.NaN : raised * densityRatio,
        byPower ? Double.NaN : spent,
        byPower ? spent * square * speedRatio * densityRatio : Double.NaN,
        npsh != null && npsh.covers(flow) ? npsh.value(flow) * square : Double.NaN);
  }

  private SolveException offCurve(double flow) {
    double low = speedRatio * (cost == null ? lift.first() : cost.first());
    double high = speedRatio * (cost == null ? lift.last() : cost.last());
    return new SolveException(
            ErrorCode.OFF_CURVE,
            () ->
                "the flow of "
                    + VOLUME_FLOW.format(flow)
                    + " is "
                    + (flow > high ? "beyond" : "below")
                    + " the curve, which runs from "
                    + VOLUME_FLOW.format(low)
                    + " to "
                    + VOLUME_FLOW.format(high)
                    + " at this speed.\n"
                    + "  Curves are not extrapolated: change the flow or the speed, or add points.")
        .withExcess(Math.log(flow > high ? flow / high : low / flow))
        .withDetails(() -> Map.of("minVolumeFlow", low, "maxVolumeFlow", high));
  }
}
