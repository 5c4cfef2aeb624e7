package org.bedflow.core.internal.solve;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.bedflow.api.BedflowException;
import org.bedflow.api.ErrorCode;
import org.bedflow.api.SolveException;
import org.bedflow.api.fluid.FluidState;
import org.bedflow.api.fluid.Stream;
import org.bedflow.api.internal.Suggestions;
import org.bedflow.api.quantity.Dimension;
import org.bedflow.api.quantity.Figures;
import org.bedflow.core.internal.model.Network;
import org.bedflow.core.internal.search.Foothold;
import org.bedflow.core.internal.search.Newton;
import org.bedflow.core.internal.search.Trial;
import org.jspecify.annotations.Nullable;

/**
 * Closes a loop. Flows and enthalpies are found by Newton's method at fixed recycle pressures,
 * which are then brought into line; a pressure that falls with every pass is told from one that
 * settles, and is named.
 *
 * <p>Convergence is judged on what a pass adds or loses against the loop's feed, which is the error
 * of the overall balance, and never on the size of a step.
 */
final class RecycleSolver implements Newton.Equations {
  private static final double AIM = 1e-12;
  private static final double MASS_LIMIT = 1e-10;
  private static final double PRESSURE_TOLERANCE = 1e-13;
  private static final int MAX_PRESSURE_ROUNDS = 200;

  /** Makes the guess for a recycled stream, given the stream that it joins. */
  @FunctionalInterface
  private interface Guess {
    Stream of(int tear, Stream companion);
  }

  private final Run run;
  private final Plan.Loop loop;
  private final Network network;
  private final double feed;
  private final double[] pressures;
  private final Stream[] guesses;
  private @Nullable TearSpace space;
  private double[] lastPlace = {};
  private double @Nullable [] heldHeat;

  RecycleSolver(Run run, Plan.Loop loop) {
    this.run = run;
    this.loop = loop;
    network = run.model().network();
    feed = flowOf(loop.entries());
    pressures = new double[loop.tears().size()];
    guesses = new Stream[pressures.length];
  }

  void solve() {
    open();
    if (feed == 0) {
      return;
    }
    if (flowOf(loop.exits()) == 0) {
      throw failure(
          () ->
              "the loop through "
                  + members()
                  + " has no way out, so what is fed piles up in it.\n"
                  + "  Add a splitter that takes a product or a purge from it.");
    }
    List<Stream> opening = List.of(guesses.clone());
    space =
        new TearSpace(
            run.model().structure().catalog().services().fluids().library(),
            loop.entries().stream().map(run::stream).toList(),
            tears(),
            feed);
    Arrays.setAll(pressures, tear -> Math.max(tear(tear).pressure(), opening.get(tear).pressure()));
    Trial trial = at(space.vector(tears()));
    if (!trial.works() && opening.get(0).massFlow() > 0) {
      trial = at(space.vector(opening));
    }
    for (int round = 0; round < MAX_PRESSURE_ROUNDS; round++) {
      double[] closed = close(trial);
      double[] found = tears().stream().mapToDouble(Stream::pressure).toArray();
      if (IntStream.range(0, found.length)
          .allMatch(
              tear ->
                  Math.abs(found[tear] - pressures[tear]) <= PRESSURE_TOLERANCE * found[tear])) {
        return;
      }
      requireRestored(closed, found);
      System.arraycopy(found, 0, pressures, 0, found.length);
      trial = at(closed);
    }
    throw failure(
        () ->
            "the pressure in the loop through "
                + members()
                + " does not settle.\n  Give its blower or pump an outletPressure.");
  }

  // The first pass has no recycle. A curve may need more flow, and a machine a lower suction.
  private void open() {
    Trial bare = attempt(new double[2], (tear, companion) -> companion.withMassFlow(0));
    if (bare.works()) {
      return;
    }
    Function<double[], Trial> primed =
        place ->
            attempt(
                place,
                (tear, companion) -> {
                  FluidState state = companion.state();
                  return new Stream(
                      state.atEnthalpy(
                          state.enthalpy(), state.pressure() * Math.exp(Math.min(0, place[1]))),
                      feed * Math.exp(place[0]));
                });
    ErrorCode code = bare.setback().failure().code();
    Trial found =
        feed > 0 && code != ErrorCode.CHOKED
            ? Foothold.find(primed, primed.apply(new double[2]))
            : bare;
    if (!found.works()) {
      throw (found.setback().progress() > bare.setback().progress() ? found : bare)
          .setback()
          .failure();
    }
  }

  private double[] close(Trial start) {
    if (!start.works()) {
      throw start.setback().failure();
    }
    Newton.Outcome outcome = Newton.solve(this, start);
    if (!outcome.closed()) {
      // Strong heating can hide the way to the flows. With the heat held, they are found alone.
      heldHeat = start.place();
      Newton.Outcome flows = Newton.solve(this, at(start.place()));
      heldHeat = null;
      outcome = flows.closed() ? Newton.solve(this, at(flows.last().place())) : flows;
    }
    if (outcome.closed()) {
      return Arrays.equals(lastPlace, outcome.last().place())
          ? lastPlace
          : at(outcome.last().place()).place();
    }
    Trial obstacle = outcome.obstacle();
    if (obstacle != null && liesAhead(obstacle, outcome.last())) {
      throw obstacle.setback().failure();
    }
    double[] residuals = outcome.last().residuals();
    double lostMass =
        IntStream.range(0, residuals.length)
            .filter(i -> !Objects.requireNonNull(space).isEnthalpy(i))
            .mapToDouble(i -> Math.abs(residuals[i]))
            .max()
            .orElse(0);
    throw failure(
        () ->
            lostMass < 1e-3 * Newton.norm(residuals)
                ? "heat builds up in the loop through "
                    + members()
                    + ", faster than its product carries it off.\n"
                    + "  Add a cooler with an outletTemperature, or recycle less."
                : "the loop through "
                    + members()
                    + " does not close: its mass balance is off by "
                    + Figures.brief(lostMass, 2)
                    + " of its feed.\n  Check that each loop within it has a way out.");
  }

  // Whether the loop itself drifts towards a failure. In a thermal runaway, Newton's step points
  // the other way, at a state that the plant would never see.
  private static boolean liesAhead(Trial failed, Trial from) {
    return IntStream.range(0, from.place().length)
            .mapToDouble(i -> (failed.place()[i] - from.place()[i]) * from.residuals()[i])
            .sum()
        > 0;
  }

  // A stream that comes back lower, and lower again when it sets out lower, has no level to settle
  // at.
  private void requireRestored(double[] closed, double[] found) {
    double[] joined =
        loop.tears().stream()
            .mapToDouble(tear -> run.stream(tear.companion()).pressure())
            .toArray();
    for (int tear = 0; tear < found.length; tear++) {
      double held = pressures[tear];
      double level = Math.min(held, joined[tear]);
      double returned = found[tear];
      if (returned >= level * (1 - PRESSURE_TOLERANCE) || tear(tear).massFlow() == 0) {
        continue;
      }
      double probe = 1e-5 * level;
      pressures[tear] = level - probe;
      boolean follows = at(closed).works() && tear(tear).pressure() < returned - probe / 2;
      pressures[tear] = held;
      if (follows) {
        String name = network.streams().get(loop.tears().get(tear).stream());
        throw failure(
                () ->
                    "nothing restores the pressure in the loop through "
                        + members()
                        + ": "
                        + Suggestions.quote(name)
                        + " comes back "
                        + Dimension.PRESSURE_DIFFERENCE.format(level - returned)
                        + " lower on every pass.\n"
                        + "  Put a blower or a pump in the loop, or give the one that is there an"
                        + " outletPressure or a higher rise.")
            .withExcess(1 - returned / level);
      }
    }
  }

  @Override
  public Trial at(double[] place) {
    TearSpace vectors = Objects.requireNonNull(space);
    lastPlace = place;
    Trial pass = attempt(place, (tear, companion) -> vectors.stream(place, tear, pressures[tear]));
    if (!pass.works()) {
      return pass;
    }
    double[] residuals = vectors.vector(tears());
    for (int i = 0; i < residuals.length; i++) {
      residuals[i] =
          (heldHeat != null && vectors.isEnthalpy(i) ? heldHeat[i] : residuals[i]) - place[i];
    }
    return Trial.of(place, residuals);
  }

  private Trial attempt(double[] place, Guess guess) {
    int next = 0;
    try {
      for (int part : loop.parts()) {
        for (;
            next < guesses.length && network.consumer(loop.tears().get(next).stream()) == part;
            next++) {
          guesses[next] = guessFor(next, guess);
          run.setStream(loop.tears().get(next).stream(), guesses[next]);
        }
        run.solvePart(part);
      }
      return Trial.of(place, new double[0]);
    } catch (BedflowException e) {
      return run.failedTrial(place, e);
    }
  }

  private Stream guessFor(int number, Guess guess) {
    Plan.Tear tear = loop.tears().get(number);
    try {
      return guess.of(number, run.stream(tear.companion()));
    } catch (SolveException e) {
      throw run.failureAt(network.producer(tear.stream()), e);
    }
  }

  // Enthalpy is known to about 2e-13 of cp T in each pass, and a pass carries the whole recycle.
  @Override
  public boolean isClosed(Trial trial, boolean stalled) {
    double noise = Newton.norm(trial.place()) * (stalled ? 1e-11 : 2e-13);
    for (int i = 0; i < trial.residuals().length; i++) {
      double limit =
          (stalled ? MASS_LIMIT : AIM) + (Objects.requireNonNull(space).isEnthalpy(i) ? noise : 0);
      if (!(Math.abs(trial.residuals()[i]) <= limit)) {
        return false;
      }
    }
    // A flow so large that rounding hides the feed is no balance.
    return Newton.norm(trial.place()) < 1e8;
  }

  @Override
  public double differenceStep(double[] place) {
    return 1e-6 * Math.max(1, Newton.norm(place));
  }

  @Override
  public double longestStep() {
    return 1e7;
  }

  private Stream tear(int tear) {
    return run.stream(loop.tears().get(tear).stream());
  }

  private List<Stream> tears() {
    return IntStream.range(0, guesses.length).mapToObj(this::tear).toList();
  }

  private double flowOf(List<Integer> streams) {
    return streams.stream().mapToDouble(stream -> run.stream(stream).massFlow()).sum();
  }

  private String members() {
    return Suggestions.list(loop.parts().stream().map(part -> network.part(part).name()).toList());
  }

  // Named after the last unit of a pass, so that it ranks above any failure on the way.
  private SolveException failure(Supplier<String> reason) {
    return run.failureAt(
        loop.parts().get(loop.parts().size() - 1),
        new SolveException(ErrorCode.NOT_CONVERGED, reason));
  }
}
