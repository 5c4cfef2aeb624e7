package org.bedflow.core.internal.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import org.hipparchus.analysis.solvers.BrentSolver;
import org.hipparchus.exception.MathIllegalStateException;
import org.jspecify.annotations.Nullable;

/**
 * Finds a zero of one residual along one axis, where the function may fail over most of it.
 *
 * <p>It walks downhill from a place that works until the residual changes sign. If that leads
 * nowhere, it scans the whole axis, and looks closer at every edge and every dip.
 */
public final class LineSearch {
  private static final double FIRST_STEP = 0.05;
  private static final double PLACE_TOLERANCE = 1e-13;
  private static final double EDGE_TOLERANCE = 1e-11;
  private static final int MAX_STEPS = 100;

  /** What the search came to. */
  public enum Verdict {
    /** The residual crosses zero. */
    CROSSES,
    /** The residual comes within the tolerance of zero, but was not seen to cross it. */
    TOUCHES,
    /** The residual is the same everywhere. */
    FLAT,
    /** The residual jumps across zero. */
    JUMPS,
    /** The residual stays on one side of zero. */
    MISSES,
    /** The function has no value anywhere. */
    FAILS
  }

  /**
   * The end of a search.
   *
   * @param verdict what it came to
   * @param nearest the root, or the trial nearest to one
   * @param obstacle the failure just beyond that trial, if that is what stopped the search
   */
  public record Outcome(Verdict verdict, Trial nearest, @Nullable Trial obstacle) {}

  private final Function<double[], Trial> function;
  private final double[] start;
  private final int axis;
  private final double tolerance;
  private final TreeMap<Double, Trial> samples = new TreeMap<>();
  private final Set<Double> refinedAround = new HashSet<>();
  private @Nullable Trial root;
  private boolean jumped;

  /** Moves one coordinate of the start, for the residual of the same number. */
  public LineSearch(Function<double[], Trial> function, Trial start, int axis, double tolerance) {
    this.function = function;
    this.start = start.place();
    this.axis = axis;
    this.tolerance = tolerance;
    samples.put(this.start[axis], start);
  }

  /** Searches. */
  public Outcome run() {
    double from = start[axis];
    if (works(from)) {
      double probe = works(from + FIRST_STEP) ? from + FIRST_STEP : from - FIRST_STEP;
      if (works(probe) && !crossed(from, probe) && residual(from) != residual(probe)) {
        boolean onward = Math.abs(residual(probe)) < Math.abs(residual(from));
        walk(onward ? from : probe, onward ? probe : from);
      }
    }
    if (root == null) {
      scan(from);
    }
    return outcome();
  }

  /** Looks for another root above the one found, and returns that, or else the same one. */
  public Trial nextRootAbove(Trial found) {
    root = null;
    double near = found.place()[axis] + 1e-6;
    for (double step = FIRST_STEP; root == null && works(near) && near < Scale.REACH; step *= 1.3) {
      double far = near + step;
      if (works(far)) {
        crossed(near, far);
      } else {
        approachEdge(near, near, far);
      }
      near = far;
    }
    return root == null ? found : root;
  }

  /** Returns whether the residual rises through a root. */
  public boolean risesAt(Trial found) {
    Map.Entry<Double, Trial> above = samples.ceilingEntry(found.place()[axis] + 1e-6);
    return above != null && above.getValue().works() && residual(above.getKey()) > 0;
  }

  private void walk(double behind, double ahead) {
    double longest = 1;
    for (int i = 0; i < MAX_STEPS && Math.abs(ahead) < Scale.REACH; i++) {
      // A little past the secant's root, so as to bracket it.
      double aim = 1.2 * Math.abs(secantRoot(behind, ahead) - ahead) + 1e-3;
      double step = Math.copySign(i < 6 && aim < longest ? aim : longest, ahead - behind);
      double next = Math.max(-Scale.REACH, Math.min(Scale.REACH, ahead + step));
      if (!works(next)) {
        approachEdge(behind, ahead, next);
        return;
      }
      if (crossed(ahead, next) || Math.abs(residual(next)) >= Math.abs(residual(ahead))) {
        return;
      }
      behind = ahead;
      ahead = next;
      longest = Math.min(4, longest * 1.5);
    }
  }

  // Halves the gap between a place that works and one that does not, watching for a sign change.
  private void approachEdge(double behind, double good, double bad) {
    for (int i = 0; i < MAX_STEPS && Math.abs(bad - good) > EDGE_TOLERANCE; i++) {
      double share = 1.1 * (secantRoot(behind, good) - good) / (bad - good);
      double next =
          good + (bad - good) * (i % 2 == 0 && share > 0.01 && share < 0.99 ? share : 0.5);
      if (!works(next)) {
        bad = next;
      } else if (crossed(good, next)) {
        return;
      } else {
        behind = good;
        good = next;
      }
    }
  }

  private void scan(double from) {
    for (double distance = 0.5;
        distance <= 2 * Scale.REACH && root == null;
        distance += distance < 5 ? 0.5 : 2) {
      for (double place : new double[] {from + distance, from - distance}) {
        if (Math.abs(place) <= Scale.REACH && root == null) {
          at(place);
          bracketNeighbours(place);
        }
      }
    }
    List<Double> places = new ArrayList<>(samples.keySet());
    for (int i = 1; i < places.size() && root == null; i++) {
      double left = places.get(i - 1);
      double middle = places.get(i);
      if (works(left) != works(middle)) {
        double good = works(left) ? left : middle;
        approachEdge(good, good, works(left) ? middle : left);
      } else if (i + 1 < places.size() && isDip(left, middle, places.get(i + 1))) {
        descendDip(left, middle, places.get(i + 1));
      }
    }
  }

  private void bracketNeighbours(double place) {
    for (Double neighbour : Arrays.asList(samples.lowerKey(place), samples.higherKey(place))) {
      if (neighbour != null && root == null && works(place) && works(neighbour)) {
        crossed(neighbour, place);
      }
    }
  }

  private boolean isDip(double left, double middle, double right) {
    return works(left)
        && works(middle)
        && works(right)
        && Math.abs(residual(middle)) + tolerance
            < Math.max(Math.abs(residual(left)), Math.abs(residual(right)))
        && Math.abs(residual(middle))
            <= Math.min(Math.abs(residual(left)), Math.abs(residual(right)))
        && right - left > 1e-4;
  }

  // Golden-section search, which stops at a sign change: two roots may lie close together.
  private void descendDip(double left, double middle, double right) {
    for (int i = 0; i < MAX_STEPS && right - left > 1e-6; i++) {
      double next =
          middle + 0.382 * (right - middle > middle - left ? right - middle : left - middle);
      if (!works(next) || crossed(middle, next)) {
        return;
      }
      boolean lower = Math.abs(residual(next)) < Math.abs(residual(middle));
      double bound = lower ? middle : next;
      if (lower == (next > middle)) {
        left = bound;
      } else {
        right = bound;
      }
      middle = lower ? next : middle;
    }
  }

  // Returns whether the sign changes between two places that work, and if so closes in on the root.
  private boolean crossed(double a, double b) {
    if (Math.signum(residual(a)) * Math.signum(residual(b)) >= 0) {
      return false;
    }
    if (!refinedAround.add(a + b)) {
      return true;
    }
    try {
      double found =
          new BrentSolver(0, PLACE_TOLERANCE, 0)
              .solve(
                  3 * MAX_STEPS,
                  place -> works(place) ? residual(place) : 0,
                  Math.min(a, b),
                  Math.max(a, b),
                  secantRootWithin(a, b));
      // A failure inside the bracket ends the solver as a zero would; the scan then finds its
      // edges.
      if (works(found)) {
        boolean closes = Math.abs(residual(found)) <= 1e3 * tolerance;
        root = closes ? at(found) : root;
        jumped |= !closes;
      }
    } catch (MathIllegalStateException tooManyEvaluations) {
      jumped = true;
    }
    return true;
  }

  private double secantRootWithin(double a, double b) {
    return a
        + (b - a) * Math.max(0.001, Math.min(0.999, residual(a) / (residual(a) - residual(b))));
  }

  private double secantRoot(double a, double b) {
    return b - residual(b) * (b - a) / (residual(b) - residual(a));
  }

  private Outcome outcome() {
    if (root != null) {
      return new Outcome(Verdict.CROSSES, root, null);
    }
    List<Double> working = samples.keySet().stream().filter(this::works).toList();
    if (working.isEmpty()) {
      return new Outcome(Verdict.FAILS, at(start[axis]), null);
    }
    double nearest =
        Collections.min(
            working,
            Comparator.comparingDouble((Double place) -> Math.abs(residual(place)))
                .thenComparingDouble(place -> -Math.abs(place)));
    if (working.size() > 1
        && working.stream()
            .allMatch(place -> Math.abs(residual(place) - residual(nearest)) <= 1e-3 * tolerance)) {
      return new Outcome(Verdict.FLAT, at(nearest), null);
    }
    // The rounding of a residual that has levelled off may put the nearest just short of the edge.
    Trial obstacle = null;
    for (Map<Double, Trial> side :
        List.of(samples.tailMap(nearest, false), samples.headMap(nearest, false).descendingMap())) {
      Trial beyond =
          side.values().stream()
              .filter(
                  trial ->
                      !trial.works()
                          || Math.abs(trial.residuals()[axis] - residual(nearest)) > tolerance)
              .findFirst()
              .orElse(null);
      obstacle = beyond != null && !beyond.works() ? clearlyBeyond(beyond, nearest) : obstacle;
    }
    Verdict verdict =
        Math.abs(residual(nearest)) <= tolerance
            ? Verdict.TOUCHES
            : jumped ? Verdict.JUMPS : Verdict.MISSES;
    return new Outcome(verdict, at(nearest), obstacle);
  }

  // At the very edge, a message would compare two figures that print alike.
  private Trial clearlyBeyond(Trial failed, double nearest) {
    double edge = failed.place()[axis];
    Trial further = at(edge + Math.copySign(2e-3, edge - nearest));
    return further.works() ? failed : further;
  }

  private boolean works(double place) {
    return at(place).works();
  }

  private double residual(double place) {
    return at(place).residuals()[axis];
  }

  private Trial at(double place) {
    Trial trial = samples.get(place);
    if (trial == null) {
      double[] moved = start.clone();
      moved[axis] = place;
      trial = function.apply(moved);
      samples.put(place, trial);
    }
    return trial;
  }
}
