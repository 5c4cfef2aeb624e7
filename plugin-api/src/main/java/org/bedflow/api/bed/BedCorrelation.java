package org.bedflow.api.bed;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.bedflow.api.quantity.Figures;
import org.jspecify.annotations.Nullable;

/** A pressure-drop correlation for packed beds, with its source and range. Immutable. */
public final class BedCorrelation {
  /** The figures by which a correlation's range is given. */
  public enum Measure {
    /** The modified Reynolds number G d / (μ (1−ε)). */
    REYNOLDS("Re"),
    /** The particle Reynolds number G d / μ. */
    PARTICLE_REYNOLDS("Re(1-voidage)"),
    /** The voidage. */
    VOIDAGE("voidage"),
    /** The tube's diameter over the particles'. */
    DIAMETER_RATIO("D/d"),
    /** The sphericity. */
    SPHERICITY("sphericity");

    private final String symbol;

    Measure(String symbol) {
      this.symbol = symbol;
    }

    /** Returns the short name used in messages. */
    public String symbol() {
      return symbol;
    }
  }

  /**
   * The span of one figure in the data behind a correlation.
   *
   * @param measure the figure
   * @param min its lowest value, or zero
   * @param max its highest value, or infinity
   */
  public record Limit(Measure measure, double min, double max) {
    @Override
    public String toString() {
      if (Double.isInfinite(max)) {
        return measure.symbol() + " > " + Figures.brief(min, 6);
      }
      return (min > 0 ? Figures.brief(min, 6) + " < " : "")
          + measure.symbol()
          + " < "
          + Figures.brief(max, 6);
    }
  }

  /**
   * Two constants that a user may replace with {@code viscousCoefficient} and {@code
   * inertialCoefficient}.
   *
   * @param viscous the first constant's own value
   * @param inertial the second constant's own value
   */
  public record Coefficients(double viscous, double inertial) {}

  private final String name;
  private final String equation;
  private final String source;
  // Written only between copy() and the modifier's return.
  private @Nullable FrictionLaw law;
  private List<String> aliases = List.of();
  private List<Limit> limits = List.of();
  private @Nullable Coefficients constants;
  private boolean wallTerm;

  private BedCorrelation(String name, String equation, String source, @Nullable FrictionLaw law) {
    this.name = name;
    this.equation = equation;
    this.source = source;
    this.law = law;
  }

  /** Makes a correlation. The equation and the source are shown to users. */
  public static BedCorrelation of(String name, String equation, String source, FrictionLaw law) {
    return new BedCorrelation(name, equation, source, law);
  }

  /** Makes a correlation that takes the bed's {@code permeability} k, with F = μ u / k. */
  public static BedCorrelation fromPermeability(String name, String source) {
    return new BedCorrelation(name, "gradient = viscosity x velocity / permeability", source, null);
  }

  /** Returns a copy that warns where the figure lies outside these limits. */
  public BedCorrelation fittedFor(Measure measure, double min, double max) {
    List<Limit> all = new ArrayList<>(limits);
    all.add(new Limit(measure, min, max));
    BedCorrelation copy = copy();
    copy.limits = List.copyOf(all);
    return copy;
  }

  /** Returns a copy that answers to these names too. */
  public BedCorrelation withAliases(String... aliases) {
    BedCorrelation copy = copy();
    copy.aliases = List.of(aliases);
    return copy;
  }

  /** Returns a copy whose law finds these constants, or the user's, in its {@link Packing}. */
  public BedCorrelation withConstants(double viscous, double inertial) {
    BedCorrelation copy = copy();
    copy.constants = new Coefficients(viscous, inertial);
    return copy;
  }

  /** Returns a copy that accounts for the wall, so that a narrow tube gets no warning. */
  public BedCorrelation withWallTerm() {
    BedCorrelation copy = copy();
    copy.wallTerm = true;
    return copy;
  }

  /** Returns a copy with another law. */
  public BedCorrelation withLaw(FrictionLaw law) {
    BedCorrelation copy = copy();
    copy.law = law;
    return copy;
  }

  private BedCorrelation copy() {
    BedCorrelation copy = new BedCorrelation(name, equation, source, law);
    copy.aliases = aliases;
    copy.limits = limits;
    copy.constants = constants;
    copy.wallTerm = wallTerm;
    return copy;
  }

  /** Returns the name that {@code correlation} gives. */
  public String name() {
    return name;
  }

  /** Returns the other names. */
  public List<String> aliases() {
    return aliases;
  }

  /** Returns the equation, as text. */
  public String equation() {
    return equation;
  }

  /** Returns who published it, and when. */
  public String source() {
    return source;
  }

  /** Returns the law; empty for a correlation that takes a permeability. */
  public Optional<FrictionLaw> law() {
    return Optional.ofNullable(law);
  }

  /** Returns the range of the data behind it. */
  public List<Limit> limits() {
    return limits;
  }

  /** Returns the constants that a user may replace, if it has any. */
  public Optional<Coefficients> constants() {
    return Optional.ofNullable(constants);
  }

  /** Returns whether it accounts for the wall. */
  public boolean hasWallTerm() {
    return wallTerm;
  }

  @Override
  public String toString() {
    return name;
  }
}
