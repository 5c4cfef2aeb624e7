package org.bedflow.examples.bubblecolumn;

import org.bedflow.api.ErrorCode;
import org.bedflow.api.SolveException;
import static org.bedflow.api.quantity.Constants.GRAVITY;

/** One bubble that rises freely through a still liquid, in SI. */
record Bubble(double diameter, double eotvos, double archimedes, double reynolds, double riseVelocity) {
  private static final int MAX_NEWTON_STEPS = 200;

  /** Returns the bubble that leaves a hole when its buoyancy overcomes the surface tension. */
  static Bubble from(double holeDiameter, Liquid liquid, double gasDensity) {
    double buoyancy = GRAVITY * (liquid.density() - gasDensity);
    double diameter = Math.cbrt(6 * liquid.surfaceTension() * holeDiameter / buoyancy);
    double eotvos = buoyancy * diameter * diameter / liquid.surfaceTension();
    double archimedes = buoyancy * Math.pow(diameter, 3) * liquid.density() / Math.pow(liquid.viscosity(), 2);
    // C_D Re² = (4/3) Ar. The larger of the two drag laws holds, so the smaller Re does.
    double weight = 4.0 / 3 * archimedes;
    double reynolds = Math.min(viscousReynolds(weight), Math.sqrt(weight / (8.0 / 3 * eotvos / (eotvos + 4))));
    return new Bubble(diameter, eotvos, archimedes, reynolds, reynolds * liquid.viscosity() / (liquid.density() * diameter));
  }

  // 24 Re (1 + 0.15 Re^0.687) = weight. It is convex, so Newton's method falls to the root from Stokes's law.
  private static double viscousReynolds(double weight) {
    double reynolds = weight / 24;
    for (int i = 0; i < MAX_NEWTON_STEPS; i++) {
      double inertia = 0.15 * Math.pow(reynolds, 0.687);
      double step = (reynolds * (1 + inertia) - weight / 24) / (1 + 1.687 * inertia);
      reynolds -= step;
      if (step <= 1e-13 * reynolds) {
        return reynolds;
      }
    }
    throw new SolveException(ErrorCode.NOT_CONVERGED, () -> "the bubbles' rise velocity was not found. Check the liquid's properties.");
  }

  /** Returns height over width. */
  double aspectRatio() {
    return 1 / (1 + 0.163 * Math.pow(eotvos, 0.757));
  }

  /** Returns the regime. A bubble within a tenth of round counts as a sphere. */
  String shape() {
    if (reynolds < 1 || aspectRatio() > 0.9) {
      return "spherical";
    }
    return eotvos < 40 ? "ellipsoidal" : "cap";
  }
}
