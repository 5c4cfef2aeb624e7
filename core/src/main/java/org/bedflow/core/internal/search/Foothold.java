package org.bedflow.core.internal.search;

import java.util.Arrays;
import java.util.function.Function;

/**
 * Finds any place where a function has a value, by a compass search that the failures steer: a
 * trial is better if it gets further along the flowsheet, or overshoots the same limit by less.
 */
public final class Foothold {
  private static final double SHORTEST_STEP = 1e-3;
  private static final double LONGEST_STEP = 4;
  private static final double[] LEAPS = {2, 3, 4.5, 6, 8, 11, 15, 20};

  private final Function<double[], Trial> function;
  private int evaluationsLeft;
  private Trial best;

  private Foothold(Function<double[], Trial> function, Trial start) {
    this.function = function;
    this.best = start;
    this.evaluationsLeft = 200 + 150 * start.place().length;
  }

  /** Returns a trial that works or, failing that, the one that came nearest. */
  public static Trial find(Function<double[], Trial> function, Trial start) {
    Foothold search = new Foothold(function, start);
    boolean leapt = true;
    while (leapt && search.goesOn()) {
      search.descend();
      // Where a failure says nothing of its size, only a long step can tell.
      leapt = Arrays.stream(LEAPS).anyMatch(leap -> search.goesOn() && search.poll(leap));
    }
    return search.best;
  }

  private boolean goesOn() {
    return !best.works() && evaluationsLeft > 0;
  }

  private void descend() {
    double step = 1;
    while (goesOn() && step >= SHORTEST_STEP) {
      step = poll(step) ? Math.min(LONGEST_STEP, step * 1.5) : step / 2;
    }
  }

  private boolean poll(double step) {
    boolean improved = false;
    for (int i = 0; i < best.place().length && goesOn(); i++) {
      improved |= move(i, step) || move(i, -step);
    }
    return improved;
  }

  private boolean move(int axis, double step) {
    double[] place = best.place().clone();
    place[axis] += step;
    if (Math.abs(place[axis]) > Scale.REACH) {
      return false;
    }
    evaluationsLeft--;
    Trial trial = function.apply(place);
    boolean better = trial.works() || trial.setback().isBetterThan(best.setback());
    best = better ? trial : best;
    return better;
  }
}
