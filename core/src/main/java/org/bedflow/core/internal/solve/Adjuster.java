package org.bedflow.core.internal.solve;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.bedflow.api.BedflowException;
import org.bedflow.api.ErrorCode;
import org.bedflow.api.InvalidInputException;
import org.bedflow.api.SolveException;
import org.bedflow.api.quantity.Dimension;
import org.bedflow.core.internal.model.Adjustment;
import org.bedflow.core.internal.model.Change;
import org.bedflow.core.internal.model.Model;
import org.bedflow.core.internal.model.Probe;
import org.bedflow.core.internal.model.StreamProperty;
import org.bedflow.core.internal.search.Foothold;
import org.bedflow.core.internal.search.LineSearch;
import org.bedflow.core.internal.search.Newton;
import org.bedflow.core.internal.search.Scale;
import org.bedflow.core.internal.search.Trial;
import org.jspecify.annotations.Nullable;

/** Finds the inputs that are left to {@code adjustUntil}. Each trial is a whole solve. */
public final class Adjuster implements Newton.Equations {
  private static final double AIM = 1e-13;
  private static final double LIMIT = 1e-9;
  private static final int SWEEPS = 8;

  private final Model model;
  private final List<Adjustment> adjustments;
  // The size of each target, against which its residual is small or not.
  private final double[] sizes;
  private @Nullable Run last;

  private Adjuster(Model model) {
    this.model = model;
    adjustments = model.structure().adjustments();
    sizes = new double[adjustments.size()];
  }

  /** Solves a model, with or without adjusted inputs. */
  public static Run solve(Model model) {
    return model.structure().adjustments().isEmpty()
        ? new Run(model).solve()
        : new Adjuster(model).search();
  }

  private Run search() {
    Trial first = at(new double[sizes.length]);
    Trial trial = Foothold.find(this::at, first);
    if (!trial.works()) {
      throw new AdjustFailures(model, this::runAt)
          .nothingWorks(trial.setback().progress() > first.setback().progress() ? trial : first);
    }
    Run start = Objects.requireNonNull(last);
    for (int i = 0; i < sizes.length; i++) {
      double reached = start.read(adjustments.get(i).target());
      double wanted = reached - trial.residuals()[i];
      sizes[i] = wanted != 0 ? Math.abs(wanted) : reached != 0 ? Math.abs(reached) : 1;
    }
    return runAt(sizes.length == 1 ? single(trial) : several(trial));
  }

  private double[] single(Trial start) {
    LineSearch search = new LineSearch(this::at, start, 0, LIMIT * sizes[0]);
    LineSearch.Outcome outcome = search.run();
    if (!isMet(outcome, 0)) {
      throw new AdjustFailures(model, this::runAt).missed(0, outcome);
    }
    // A curve with a hump meets its system twice. Where more flow gives more pressure, the machine
    // does not stay: it runs on to the other point.
    Adjustment adjustment = adjustments.get(0);
    boolean unstable =
        adjustment.input().parameter().dimension().equals(Dimension.FLOW)
            && adjustment.target() instanceof Probe.OfStream of
            && of.property() == StreamProperty.PRESSURE
            && search.risesAt(outcome.nearest());
    return (unstable ? search.nextRootAbove(outcome.nearest()) : outcome.nearest()).place();
  }

  // A target that is touched but not crossed counts only if it fixes the input: at the edge of what
  // works, or at an end of the input's range. On a plateau, any number would be arbitrary.
  private boolean isMet(LineSearch.Outcome outcome, int axis) {
    if (outcome.verdict() != LineSearch.Verdict.TOUCHES) {
      return outcome.verdict() == LineSearch.Verdict.CROSSES;
    }
    double[] place = outcome.nearest().place();
    Scale scale = adjustments.get(axis).scale();
    OptionalDouble end = scale.endNear(place[axis]);
    if (end.isPresent()) {
      double[] inward = place.clone();
      inward[axis] = Math.copySign(5, place[axis]);
      return scale.range().contains(end.getAsDouble()) && !meets(inward, axis);
    }
    return DoubleStream.of(-0.1, 0.1)
        .noneMatch(
            step -> {
              double[] beside = place.clone();
              beside[axis] += step;
              return meets(beside, axis);
            });
  }

  private boolean meets(double[] place, int axis) {
    Trial trial = at(place);
    return trial.works() && Math.abs(trial.residuals()[axis]) <= LIMIT * sizes[axis];
  }

  private double[] several(Trial start) {
    AdjustFailures failures = new AdjustFailures(model, this::runAt);
    Newton.Outcome outcome = Newton.solve(this, start);
    // Where Newton's method is lost, one input at a time still finds its way, or what blocks it.
    Trial trial = start;
    SolveException missed = null;
    for (int sweep = 0; sweep < SWEEPS && !outcome.closed(); sweep++) {
      missed = null;
      for (int i = 0; i < sizes.length; i++) {
        LineSearch.Outcome line = new LineSearch(this::at, trial, i, LIMIT * sizes[i]).run();
        boolean met = isMet(line, i);
        missed = missed == null && !met ? failures.missed(i, line) : missed;
        trial = met || line.obstacle() != null ? line.nearest() : trial;
      }
      outcome = Newton.solve(this, trial);
    }
    if (!outcome.closed() && missed != null) {
      throw missed;
    }
    failures.requireDetermined(Newton.derivatives(this, outcome.last()), sizes, outcome.last());
    if (!outcome.closed()) {
      throw failures.notConverged(outcome.last());
    }
    return outcome.last().place();
  }

  private Run runAt(double[] place) {
    return new Run(model.withTrial(changes(place))).solve();
  }

  private List<Change> changes(double[] place) {
    List<Change> changes = new ArrayList<>(place.length);
    for (int i = 0; i < place.length; i++) {
      changes.add(adjustments.get(i).at(place[i]));
    }
    return changes;
  }

  @Override
  public Trial at(double[] place) {
    Run run;
    try {
      run = new Run(model.withTrial(changes(place)));
    } catch (InvalidInputException e) {
      return Trial.failed(place, e, -1);
    }
    try {
      last = run.solve();
      double[] residuals = new double[place.length];
      for (int i = 0; i < place.length; i++) {
        Adjustment adjustment = adjustments.get(i);
        residuals[i] = run.read(adjustment.target()) - AdjustFailures.wanted(adjustment, run);
        if (Double.isNaN(residuals[i])) {
          return Trial.failed(
              place,
              new SolveException(
                  ErrorCode.NO_SOLUTION,
                  () ->
                      adjustment.targetPath()
                          + ", or what it is to equal, has no value in this flowsheet."),
              Integer.MAX_VALUE);
        }
      }
      return Trial.of(place, residuals);
    } catch (BedflowException e) {
      return run.failedTrial(place, e);
    }
  }

  @Override
  public boolean isClosed(Trial trial, boolean stalled) {
    return IntStream.range(0, sizes.length)
        .allMatch(i -> Math.abs(trial.residuals()[i]) <= (stalled ? LIMIT : AIM) * sizes[i]);
  }

  @Override
  public double differenceStep(double[] place) {
    return 1e-6;
  }

  @Override
  public double longestStep() {
    return 1.5;
  }
}
