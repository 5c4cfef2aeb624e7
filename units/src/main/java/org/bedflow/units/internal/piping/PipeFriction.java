package org.bedflow.units.internal.piping;

import org.bedflow.units.internal.axial.Segment;

/** F = (λ/D + K/L) G²/(2ρ), with λ by Hagen-Poiseuille or Colebrook (1939), and linear between. */
record PipeFriction(double diameter, double relativeRoughness, double fittingsPerLength)
    implements Segment.Friction {
  private static final double LAMINAR_UP_TO = 2100;
  private static final double TURBULENT_FROM = 4000;
  private static final double TWO_OVER_LN_10 = 2 / Math.log(10);
  // The equation is so nearly linear in 1/√λ that Newton's method is at rounding after four.
  private static final int NEWTON_STEPS = 5;

  @Override
  public double gradient(double massFlux, double density, double viscosity) {
    double reynolds = massFlux * diameter / viscosity;
    double factorTimesFlux =
        reynolds <= LAMINAR_UP_TO ? 64 * viscosity / diameter : factor(reynolds) * massFlux;
    return (factorTimesFlux / diameter + fittingsPerLength * massFlux) * massFlux / (2 * density);
  }

  /** Returns Darcy's friction factor λ. */
  double factor(double reynolds) {
    if (reynolds <= LAMINAR_UP_TO) {
      return 64 / reynolds;
    }
    if (reynolds >= TURBULENT_FROM) {
      return colebrook(reynolds);
    }
    double share = (reynolds - LAMINAR_UP_TO) / (TURBULENT_FROM - LAMINAR_UP_TO);
    return (1 - share) * 64 / LAMINAR_UP_TO + share * colebrook(TURBULENT_FROM);
  }

  // x = −2 log10(k/3.7D + 2.51 x/Re), with x = 1/√λ
  private double colebrook(double reynolds) {
    double rough = relativeRoughness / 3.7;
    double smooth = 2.51 / reynolds;
    double x = 7;
    for (int i = 0; i < NEWTON_STEPS; i++) {
      double inner = rough + smooth * x;
      x -= (x + TWO_OVER_LN_10 * Math.log(inner)) / (1 + TWO_OVER_LN_10 * smooth / inner);
    }
    return 1 / (x * x);
  }
}
