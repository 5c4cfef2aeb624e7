package org.bedflow.units.internal.axial;

import java.util.ArrayList;
import java.util.List;
import org.bedflow.api.InvalidInputException;
import org.bedflow.api.SolveException;
import org.bedflow.api.fluid.FluidState;
import org.bedflow.api.fluid.Stream;
import org.bedflow.api.quantity.Constants;
import org.bedflow.api.quantity.Figures;
import org.bedflow.api.unit.Profile;
import org.bedflow.api.unit.Result;
import org.bedflow.api.unit.UnitReport;
import org.bedflow.api.unit.WarningCode;

/** A path of segments that a fluid is pushed along. Immutable. */
public final class Axis {
  private static final double HIGH_VELOCITY = 0.3;
  private static final int PROFILE_INTERVALS = 20;

  /** The kind of equipment, for messages. */
  public enum Kind {
    /** A packed bed. */
    BED("bed", "widen the bed"),
    /** A pipe. */
    PIPE("pipe", "widen the pipe"),
    /** A filter, whose length means nothing. */
    FILTER("filter", "enlarge the filter");

    final String noun;
    final String remedy;

    Kind(String noun, String remedy) {
      this.noun = noun;
      this.remedy = remedy;
    }
  }

  private final Kind kind;
  private final double area;
  private final Segment[] segments;
  private final Thermal thermal;
  private final double length;

  /** Makes an axis with this empty cross-section, m². */
  public Axis(Kind kind, double area, List<Segment> segments, Thermal thermal) {
    this.kind = kind;
    this.area = area;
    this.segments = segments.toArray(new Segment[0]);
    this.thermal = thermal;
    double sum = 0;
    for (Segment segment : this.segments) {
      sum += segment.length();
    }
    this.length = sum;
    if (!(area > 0 && Double.isFinite(area) && length > 0 && Double.isFinite(length))) {
      throw new InvalidInputException(
          "", "its size is beyond what numbers can hold. Check the inputs for a slip of unit.");
    }
  }

  /** Returns the length of all segments. */
  public double length() {
    return length;
  }

  /** Returns the superficial mass flux, kg/(m² s). */
  public double massFlux(Stream stream) {
    return stream.massFlow() / area;
  }

  /** Integrates, and reports the pressure drop, the profile and a high velocity. */
  public Passage[] solve(Stream inlet, UnitReport report) {
    Passage[] passages = pass(inlet, false);
    double drop = 0;
    double machSquared = 0;
    for (Passage passage : passages) {
      drop += passage.pressureDrop();
      machSquared = Math.max(machSquared, passage.machSquared());
    }
    report.put(Result.PRESSURE_DROP, drop);
    if (kind != Kind.FILTER) {
      report.profile(() -> profile(inlet, Double.POSITIVE_INFINITY));
    }
    if (machSquared > HIGH_VELOCITY * HIGH_VELOCITY) {
      double mach = Math.sqrt(machSquared);
      report.warn(
          WarningCode.HIGH_VELOCITY,
          () ->
              "the fluid reaches "
                  + Figures.brief(mach, 3)
                  + " of its choking speed, above the limit of "
                  + HIGH_VELOCITY
                  + ", and the drop climbs steeply with the flow. Lower the flow, raise the"
                  + " pressure, or "
                  + kind.remedy
                  + ".");
    }
    return passages;
  }

  /** Integrates again, with friction loss and ∫ρ dz as accurate as the pressure drop. */
  public Passage[] inDetail(Stream inlet) {
    return pass(inlet, true);
  }

  /** Returns the outlet of the last segment. */
  public static Stream outlet(Stream inlet, Passage[] passages) {
    return inlet.withState(passages[passages.length - 1].outlet());
  }

  Passage[] pass(Stream inlet, boolean inDetail) {
    Passage[] passages = new Passage[segments.length];
    FluidState state = inlet.state();
    double start = 0;
    for (int i = 0; i < segments.length; i++) {
      try {
        Passage raw = march(i, inlet, state, inDetail).finish();
        start += segments[i].length();
        state = polished(raw, segments[i], inlet.temperature(), start);
        passages[i] =
            new Passage(
                raw.inlet(),
                state,
                raw.pressureDrop(),
                raw.frictionLoss(),
                raw.densityIntegral(),
                raw.machSquared());
      } catch (Blockage blockage) {
        throw Obstruction.of(this, inlet, blockage, start + blockage.position);
      }
    }
    return passages;
  }

  private March march(int segment, Stream inlet, FluidState from, boolean inDetail) {
    double warming =
        (thermal.outletTemperature(inlet.temperature()) - inlet.temperature()) / length;
    return new March(segments[segment], from, massFlux(inlet), warming, inDetail);
  }

  // The energy balance is known exactly, so the integrator's error in it need not be kept.
  private FluidState polished(Passage raw, Segment segment, double inletTemperature, double end) {
    FluidState state = raw.outlet();
    double outletTemperature = thermal.outletTemperature(inletTemperature);
    if (Double.isNaN(outletTemperature)) {
      double lift = Constants.GRAVITY * segment.slope() * segment.length();
      return state.atEnthalpy(raw.inlet().enthalpy() - lift, state.pressure());
    }
    return end < length || state.temperature() == outletTemperature
        ? state
        : state.atTemperature(outletTemperature, state.pressure());
  }

  /** Returns the profile up to a position, or up to the outlet if that comes first. */
  Profile profile(Stream inlet, double stop) {
    List<Profile.Point> points = new ArrayList<>();
    FluidState state = inlet.state();
    double flux = massFlux(inlet);
    double start = 0;
    for (int i = 0; i < segments.length && start <= stop; i++) {
      double span = Math.min(segments[i].length(), stop - start);
      points.add(point(i, start, state, flux));
      try {
        March march = march(i, inlet, state, false);
        for (int j = 1; j <= PROFILE_INTERVALS && span > 0; j++) {
          double left = 1 - (double) j / PROFILE_INTERVALS;
          // Towards choking the pressure falls as a square root, so the points crowd there.
          double position = span * (1 - (span < segments[i].length() ? left * left : left));
          state = march.advanceTo(position);
          points.add(point(i, start + position, state, flux));
        }
      } catch (Blockage blockage) {
        if (blockage.position > 0) {
          points.add(point(i, start + blockage.position, blockage.state, flux));
        }
        break;
      }
      start += segments[i].length();
    }
    return new Profile(points);
  }

  private static Profile.Point point(int segment, double position, FluidState state, double flux) {
    return new Profile.Point(
        segment + 1,
        position,
        state.pressure(),
        state.temperature(),
        state.density(),
        flux / state.density());
  }

  /** Returns whether this flow gets through. */
  boolean passes(Stream inlet) {
    try {
      return pass(inlet, false).length > 0;
    } catch (SolveException blocked) {
      return false;
    }
  }

  Kind kind() {
    return kind;
  }
}
