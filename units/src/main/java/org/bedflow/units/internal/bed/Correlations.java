package org.bedflow.units.internal.bed;

import static java.lang.Math.pow;
import static org.bedflow.api.bed.BedCorrelation.Measure.DIAMETER_RATIO;
import static org.bedflow.api.bed.BedCorrelation.Measure.PARTICLE_REYNOLDS;
import static org.bedflow.api.bed.BedCorrelation.Measure.REYNOLDS;
import static org.bedflow.api.bed.BedCorrelation.Measure.SPHERICITY;
import static org.bedflow.api.bed.BedCorrelation.Measure.VOIDAGE;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.bedflow.api.InvalidInputException;
import org.bedflow.api.bed.BedCorrelation;
import org.bedflow.api.bed.FrictionLaw;
import org.bedflow.api.bed.Packing;
import org.bedflow.api.quantity.Figures;

/**
 * The built-in correlations, as f_v(Re). Those published with a 1/Re term are multiplied out, so
 * that each is finite at zero flow. In the equations, e is the voidage.
 */
public final class Correlations {
  private static final double NO_LIMIT = Double.POSITIVE_INFINITY;
  private static final FrictionLaw TWO_CONSTANTS =
      bed -> re -> bed.viscousCoefficient() + bed.inertialCoefficient() * re;

  private Correlations() {}

  /** Returns them all, the default first. */
  public static List<BedCorrelation> all() {
    return List.of(
        // Fitted from Re = 1, but below that it is Kozeny-Carman's law, so no warning is due.
        twoConstants("ergun", "150 + 1.75 Re", "Ergun (1952)", 150, 1.75)
            .fittedFor(REYNOLDS, 0, 2300),
        twoConstants("kozeny-carman", "150", "Kozeny (1927), with Ergun's constant", 150, 0)
            .withAliases("blake-kozeny")
            .fittedFor(REYNOLDS, 0, 10),
        twoConstants("burke-plummer", "1.75 Re", "Burke and Plummer (1928)", 0, 1.75)
            .fittedFor(REYNOLDS, 1000, NO_LIMIT),
        twoConstants("macdonald", "180 + 1.8 Re", "Macdonald et al. (1979)", 180, 1.8),
        power("carman", "180 + 2.871 Re^0.9", "Carman (1937)", 180, 2.871, 0.9),
        power("brauer", "160 + 3.1 Re^0.9", "Brauer (1971)", 160, 3.1, 0.9)
            .fittedFor(REYNOLDS, 2, 20_000),
        power("kta", "160 + 3 Re^0.9", "KTA 3102.3 (1981)", 160, 3, 0.9)
            .fittedFor(REYNOLDS, 1, 1e5)
            .fittedFor(VOIDAGE, 0.36, 0.42),
        power("erdim", "160 + 2.81 Re^0.904", "Erdim, Akgiray and Demir (2015)", 160, 2.81, 0.904)
            .fittedFor(REYNOLDS, 2, 3582)
            .fittedFor(VOIDAGE, 0.377, 0.47),
        power("tallmadge", "150 + 4.2 Re^(5/6)", "Tallmadge (1970)", 150, 4.2, 5.0 / 6)
            .fittedFor(PARTICLE_REYNOLDS, 0.1, 1e5),
        power("jones-krier", "150 + 3.89 Re^0.87", "Jones and Krier (1983)", 150, 3.89, 0.87)
            .fittedFor(PARTICLE_REYNOLDS, 733, 126_670),
        power(
                "kuo-nydegger",
                "276.23 + 5.05 Re^0.87",
                "Kuo and Nydegger (1978)",
                276.23,
                5.05,
                0.87)
            .fittedFor(PARTICLE_REYNOLDS, 460, 14_600),
        power("hicks", "6.8 Re^0.8", "Hicks (1970)", 0, 6.8, 0.8).fittedFor(REYNOLDS, 300, 60_000),
        BedCorrelation.of(
            "fahien-schriver",
            "q a + (1-q)(b + c Re); q = exp(-e^2 (1-e) Re/12.6), a = 136/(1-e)^0.38, b ="
                + " 29/((1-e)^1.45 e^2), c = 1.87 e^0.75/(1-e)^0.26",
            "Fahien and Schriver (1961)",
            Correlations::fahienSchriver),
        BedCorrelation.of(
                "idelchik",
                "0.765 e^-1.2 (30/r + 3/r^0.7 + 0.3) Re/(1-e); r = 0.45 Re/e^0.5",
                "Idelchik (1989)",
                Correlations::idelchik)
            .fittedFor(REYNOLDS, 0.001, 1000)
            .fittedFor(VOIDAGE, 0.3, 0.8),
        BedCorrelation.of(
                "harrison",
                "119.8 A + 4.63 B Re^(5/6); A = (1 + pi d/(6 (1-e) D))^2, B = 1 - pi^2 d/(24 D) (1"
                    + " - d/(2 D))",
                "Harrison, Brunner and Hecker (2013)",
                Correlations::harrison)
            .withWallTerm()
            .fittedFor(PARTICLE_REYNOLDS, 0.72, 7700)
            .fittedFor(DIAMETER_RATIO, 8.3, 50),
        BedCorrelation.of(
                "montillet",
                "a w (1000/r + 60/r^0.5 + 12) Re; r = Re (1-e), a = 0.061 if e < 0.4, else 0.050, w"
                    + " = (D/d)^0.2, or 2.2 above D/d = 50",
                "Montillet, Akkari and Comiti (2007)",
                Correlations::montillet)
            .withWallTerm()
            .fittedFor(PARTICLE_REYNOLDS, 10, 2500),
        BedCorrelation.of(
                "guo",
                "180 + (9.5374 d/D - 2.8054) Re^0.97",
                "Guo et al. (2017)",
                Correlations::guo)
            .withWallTerm()
            .fittedFor(DIAMETER_RATIO, 2, 3),
        BedCorrelation.of(
                "eisfeld-schnitzlein",
                "154 A^2 + (A/B) Re; A = 1 + 2 d/(3 D (1-e)), B = (1.15 (d/D)^2 + 0.87)^2",
                "Eisfeld and Schnitzlein (2001), constants for spheres",
                Correlations::eisfeldSchnitzlein)
            .withWallTerm()
            .fittedFor(SPHERICITY, 0.95, NO_LIMIT),
        BedCorrelation.fromPermeability("darcy", "Darcy (1856)").fittedFor(REYNOLDS, 0, 1));
  }

  private static BedCorrelation twoConstants(
      String name, String equation, String source, double viscous, double inertial) {
    return BedCorrelation.of(name, equation, source, TWO_CONSTANTS)
        .withConstants(viscous, inertial);
  }

  private static BedCorrelation power(
      String name,
      String equation,
      String source,
      double viscous,
      double inertial,
      double exponent) {
    return BedCorrelation.of(name, equation, source, bed -> powerLaw(viscous, inertial, exponent));
  }

  private static DoubleUnaryOperator powerLaw(double viscous, double inertial, double exponent) {
    return re -> viscous + inertial * pow(re, exponent);
  }

  private static DoubleUnaryOperator fahienSchriver(Packing bed) {
    double e = bed.voidage();
    double laminar = 136 / pow(1 - e, 0.38);
    double transitional = 29 / (pow(1 - e, 1.45) * e * e);
    double turbulent = 1.87 * pow(e, 0.75) / pow(1 - e, 0.26);
    return re -> {
      double q = Math.exp(-e * e * (1 - e) * re / 12.6);
      return q * laminar + (1 - q) * (transitional + turbulent * re);
    };
  }

  private static DoubleUnaryOperator idelchik(Packing bed) {
    double e = bed.voidage();
    double rPerRe = 0.45 / Math.sqrt(e);
    double scale = 0.765 * pow(e, -1.2) / ((1 - e) * rPerRe);
    return re -> scale * (30 + 3 * pow(rPerRe * re, 0.3) + 0.3 * rPerRe * re);
  }

  private static DoubleUnaryOperator harrison(Packing bed) {
    double ratio = bed.particleDiameter() / bed.tubeDiameter();
    double a = pow(1 + Math.PI * ratio / (6 * (1 - bed.voidage())), 2);
    double b = 1 - Math.PI * Math.PI * ratio / 24 * (1 - ratio / 2);
    return powerLaw(119.8 * a, 4.63 * b, 5.0 / 6);
  }

  private static DoubleUnaryOperator montillet(Packing bed) {
    double solid = 1 - bed.voidage();
    double across = bed.tubeDiameter() / bed.particleDiameter();
    double scale = (bed.voidage() < 0.4 ? 0.061 : 0.050) * (across > 50 ? 2.2 : pow(across, 0.2));
    return re -> scale * (1000 / solid + 60 * Math.sqrt(re / solid) + 12 * re);
  }

  private static DoubleUnaryOperator guo(Packing bed) {
    double inertial = 9.5374 * bed.particleDiameter() / bed.tubeDiameter() - 2.8054;
    if (inertial <= 0) {
      throw new InvalidInputException(
          "",
          "guo is for tubes 2 to 3 particles across, and turns negative from 3.4. This one is "
              + Figures.brief(bed.tubeDiameter() / bed.particleDiameter())
              + " across. Use eisfeld-schnitzlein or ergun.");
    }
    return powerLaw(180, inertial, 0.97);
  }

  private static DoubleUnaryOperator eisfeldSchnitzlein(Packing bed) {
    double ratio = bed.particleDiameter() / bed.tubeDiameter();
    double a = 1 + 2 * ratio / (3 * (1 - bed.voidage()));
    double b = pow(1.15 * ratio * ratio + 0.87, 2);
    return re -> 154 * a * a + a / b * re;
  }
}
