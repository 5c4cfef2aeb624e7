package org.bedflow.units.internal.axial;

/**
 * One step of the Dormand-Prince 5(4) pair (J. Comput. Appl. Math. 6, 1980) on {@link Gradients}.
 *
 * <p>Written out because this is half of a solve, and the same method from Hipparchus takes longer
 * (IntegratorBenchmark) and cannot retry a step that leaves the fluid's domain. Hipparchus is the
 * oracle in AxisProperties.
 */
final class Stepper {
  private static final int STAGES = 7;
  private static final double[][] A = {
    {},
    {1.0 / 5},
    {3.0 / 40, 9.0 / 40},
    {44.0 / 45, -56.0 / 15, 32.0 / 9},
    {19372.0 / 6561, -25360.0 / 2187, 64448.0 / 6561, -212.0 / 729},
    {9017.0 / 3168, -355.0 / 33, 46732.0 / 5247, 49.0 / 176, -5103.0 / 18656},
    {35.0 / 384, 0, 500.0 / 1113, 125.0 / 192, -2187.0 / 6784, 11.0 / 84}
  };
  private static final double[] WEIGHTS = A[STAGES - 1];
  private static final double[] ERROR = {
    71.0 / 57600, 0, -71.0 / 16695, 71.0 / 1920, -17253.0 / 339200, 22.0 / 525, -1.0 / 40
  };

  private static final int LOSS = 0;
  private static final int TEMPERATURE = 1;
  private static final int FRICTION = 2;
  private static final int DENSITY = 3;
  private static final int VARIABLES = 4;

  private final Gradients gradients;
  private final double[] slopes = new double[STAGES * VARIABLES];

  /** The loss at the end of the last step tried. */
  double loss;

  Stepper(Gradients gradients) {
    this.gradients = gradients;
  }

  /** Takes the gradients' last evaluation as the start of the next step. */
  void restart() {
    keep(0);
  }

  /** Tries a step, and leaves the gradients at its end. False if the fluid cannot follow it. */
  boolean attempt(double w, double t, double step) {
    for (int stage = 1; stage < STAGES; stage++) {
      double[] row = A[stage];
      double dw = 0;
      double dt = 0;
      for (int j = 0; j < row.length; j++) {
        dw += row[j] * slopes[j * VARIABLES + LOSS];
        dt += row[j] * slopes[j * VARIABLES + TEMPERATURE];
      }
      loss = w + step * dw;
      if (!gradients.evaluate(loss, t + step * dt)) {
        return false;
      }
      keep(stage);
    }
    return true;
  }

  double meanFriction() {
    return sum(WEIGHTS, FRICTION);
  }

  double meanDensity() {
    return sum(WEIGHTS, DENSITY);
  }

  /** Returns the error in the loss for each metre of the step. */
  double lossError() {
    return Math.abs(sum(ERROR, LOSS));
  }

  double temperatureError() {
    return Math.abs(sum(ERROR, TEMPERATURE));
  }

  double frictionError() {
    return Math.abs(sum(ERROR, FRICTION));
  }

  double densityError() {
    return Math.abs(sum(ERROR, DENSITY));
  }

  private void keep(int stage) {
    int at = stage * VARIABLES;
    slopes[at + LOSS] = gradients.loss;
    slopes[at + TEMPERATURE] = gradients.temperature;
    slopes[at + FRICTION] = gradients.friction;
    slopes[at + DENSITY] = gradients.state.density();
  }

  private double sum(double[] weights, int variable) {
    double sum = 0;
    for (int j = 0; j < weights.length; j++) {
      sum += weights[j] * slopes[j * VARIABLES + variable];
    }
    return sum;
  }
}
