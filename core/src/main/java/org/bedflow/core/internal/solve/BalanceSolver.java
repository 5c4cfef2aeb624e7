package org.bedflow.core.internal.solve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.bedflow.api.BedflowException;
import org.bedflow.api.ErrorCode;
import org.bedflow.api.SolveException;
import org.bedflow.api.fluid.Stream;
import org.bedflow.api.internal.Suggestions;
import org.bedflow.api.quantity.Dimension;
import org.bedflow.core.internal.model.Network;
import org.bedflow.core.internal.search.Foothold;
import org.bedflow.core.internal.search.LineSearch;
import org.bedflow.core.internal.search.Newton;
import org.bedflow.core.internal.search.Scale;
import org.bedflow.core.internal.search.Trial;

/**
 * Finds the shares at which parallel branches meet at one pressure. The unknowns are the logarithms
 * of each share over its split's last, so that every trial has positive shares that sum to one.
 */
final class BalanceSolver implements Newton.Equations {
  private static final double AIM = 1e-11;
  private static final double LIMIT = 1e-7;
  private static final int SWEEPS = 6;

  private final Run run;
  private final Plan.Balanced balanced;
  private final Network network;
  private final List<Plan.Meeting> meetings = new ArrayList<>();
  private final List<Integer> splitterOf = new ArrayList<>();
  // For each meeting in the last trial that worked: the branches' drop, and the rounding in it.
  private final double[] drops;
  private final double[] roundings;

  BalanceSolver(Run run, Plan.Balanced balanced) {
    this.run = run;
    this.balanced = balanced;
    network = run.model().network();
    for (Plan.Split split : balanced.splits()) {
      meetings.addAll(split.meetings());
      splitterOf.addAll(Collections.nCopies(split.meetings().size(), split.part()));
    }
    drops = new double[meetings.size()];
    roundings = new double[meetings.size()];
  }

  void solve() {
    Trial trial = Foothold.find(this::at, at(new double[meetings.size()]));
    if (!trial.works()) {
      throw trial.setback().failure();
    }
    Newton.Outcome outcome = Newton.solve(this, trial);
    // Where Newton's method is lost, one share at a time still finds its way.
    for (int sweep = 0;
        sweep < SWEEPS && !outcome.closed() && !isStarved(outcome.last());
        sweep++) {
      trial = outcome.last();
      for (int i = 0; i < meetings.size(); i++) {
        trial = new LineSearch(this::at, trial, i, AIM * drops[i] + roundings[i]).run().nearest();
      }
      outcome = Newton.solve(this, at(trial.place()));
    }
    Trial last = at(outcome.last().place());
    if (!isClosed(last, true)) {
      throw outcome.obstacle() != null && !isStarved(last)
          ? outcome.obstacle().setback().failure()
          : unbalanced(last);
    }
  }

  private static boolean isStarved(Trial trial) {
    return Newton.norm(trial.place()) > Scale.REACH - 2;
  }

  private SolveException unbalanced(Trial last) {
    int worst =
        IntStream.range(0, meetings.size())
            .boxed()
            .max(Comparator.comparingDouble(i -> Math.abs(last.residuals()[i])))
            .orElseThrow();
    Plan.Meeting meeting = meetings.get(worst);
    double gap = last.residuals()[worst];
    String low =
        Suggestions.quote(
            network.streams().get((gap > 0 ? meeting.right() : meeting.left()).get(0)));
    String shortfall =
        low
            + " reaches "
            + Suggestions.quote(network.part(meeting.part()).name())
            + " "
            + Dimension.PRESSURE_DIFFERENCE.format(Math.abs(gap))
            + " below the other branch";
    SolveException failure =
        isStarved(last)
            ? new SolveException(
                ErrorCode.NO_SOLUTION,
                () ->
                    "the branches cannot balance: "
                        + shortfall
                        + " even with no flow, so it would stand still or flow backwards.\n"
                        + "  Check fixed drops, set pressures and heights in the branches, or give"
                        + " fractions.")
            : new SolveException(
                ErrorCode.NOT_CONVERGED,
                () ->
                    "no split was found that balances the branches: at best "
                        + shortfall
                        + ".\n"
                        + "  Each branch needs a drop that rises with its flow. Add one, or give"
                        + " fractions.");
    return run.failureAt(splitterOf.get(worst), failure.withExcess(Math.abs(gap) / drops[worst]));
  }

  @Override
  public Trial at(double[] place) {
    int first = 0;
    for (Plan.Split split : balanced.splits()) {
      double[] weights =
          Arrays.copyOf(
              Arrays.copyOfRange(place, first, first + split.meetings().size()),
              split.meetings().size() + 1);
      double total = Arrays.stream(weights).map(Math::exp).sum();
      run.setShares(
          split.part(), Arrays.stream(weights).map(weight -> Math.exp(weight) / total).toArray());
      first += split.meetings().size();
    }
    try {
      run.follow(balanced.steps());
    } catch (BedflowException e) {
      return run.failedTrial(place, e);
    }
    double[] residuals = new double[meetings.size()];
    for (int i = 0; i < residuals.length; i++) {
      Stream source = run.stream(network.inlets(splitterOf.get(i))[0]);
      double left = lowest(meetings.get(i).left());
      double right = lowest(meetings.get(i).right());
      // With no flow there is nothing to share, and any split will do.
      residuals[i] = source.massFlow() == 0 ? 0 : left - right;
      drops[i] = Math.max(Math.abs(source.pressure() - left), Math.abs(source.pressure() - right));
      roundings[i] = 4 * Math.ulp(left);
    }
    return Trial.of(place, residuals);
  }

  private double lowest(List<Integer> inlets) {
    return Collections.min(
            inlets.stream().map(run::stream).toList(),
            Comparator.comparing((Stream stream) -> stream.massFlow() == 0)
                .thenComparingDouble(Stream::pressure))
        .pressure();
  }

  @Override
  public boolean isClosed(Trial trial, boolean stalled) {
    return IntStream.range(0, drops.length)
        .allMatch(
            i ->
                Math.abs(trial.residuals()[i])
                    <= (stalled
                        ? LIMIT * drops[i] + 4 * roundings[i]
                        : AIM * drops[i] + roundings[i]));
  }

  // Wide enough to rise above rounding where the drop is a tiny part of the pressure.
  @Override
  public double differenceStep(double[] place) {
    double coarsest =
        IntStream.range(0, drops.length)
            .filter(i -> drops[i] > 0)
            .mapToDouble(i -> roundings[i] / drops[i])
            .max()
            .orElse(0);
    return Math.max(1e-6, Math.min(0.3, Math.sqrt(coarsest)));
  }

  @Override
  public double longestStep() {
    return 2;
  }
}
