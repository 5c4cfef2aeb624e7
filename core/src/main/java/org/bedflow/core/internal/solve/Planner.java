package org.bedflow.core.internal.solve;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import org.bedflow.core.internal.model.Network;

/** Orders the parts, and finds the recycles and the branches to balance. Nothing here recurses. */
public final class Planner {
  private final Network network;
  private final boolean[] known;
  private final boolean[] planned;
  private final int[] unknownInlets;
  private final Deque<Integer> ready = new ArrayDeque<>();
  private final List<Plan.Step> steps = new ArrayList<>();
  private final List<Integer> order = new ArrayList<>();

  private Planner(Network network) {
    this.network = network;
    known = new boolean[network.streamCount()];
    planned = new boolean[network.settings()];
    unknownInlets = new int[network.settings()];
    for (int part = 0; part < planned.length; part++) {
      unknownInlets[part] = network.inlets(part).length;
      if (unknownInlets[part] == 0) {
        ready.addLast(part);
      }
    }
  }

  /** Returns the plan, or throws if branches that are to be balanced do not meet. */
  public static Plan plan(Network network, IntPredicate isBalanced) {
    Planner planner = new Planner(network);
    planner.planReadyParts();
    if (planner.order.size() < planner.planned.length) {
      for (Set<Integer> loop : Cycles.inFlowOrder(network)) {
        planner.planLoop(loop);
        planner.planReadyParts();
      }
    }
    boolean balances = planner.order.stream().anyMatch(isBalanced::test);
    return new Plan(
        List.copyOf(balances ? Branches.group(network, planner.steps, isBalanced) : planner.steps),
        List.copyOf(planner.order));
  }

  private void planReadyParts() {
    while (!ready.isEmpty()) {
      int part = ready.pop();
      if (!planned[part]) {
        steps.add(new Plan.Single(part));
        take(part, next -> ready.push(next));
      }
    }
  }

  // Follows the flow through the loop, and tears a stream only where nothing else can be solved.
  private void planLoop(Set<Integer> members) {
    List<Integer> entries = new ArrayList<>();
    List<Integer> exits = new ArrayList<>();
    Deque<Integer> reached = new ArrayDeque<>();
    for (int part : new TreeSet<>(members)) {
      Arrays.stream(network.inlets(part)).filter(stream -> known[stream]).forEach(entries::add);
      Arrays.stream(network.outlets(part))
          .filter(stream -> !members.contains(network.consumer(stream)))
          .forEach(exits::add);
    }
    entries.forEach(stream -> reached.addLast(network.consumer(stream)));
    List<Integer> parts = new ArrayList<>();
    List<Plan.Tear> tears = new ArrayList<>();
    Deque<Integer> solvable = new ArrayDeque<>();
    while (parts.size() < members.size()) {
      int part = solvable.isEmpty() ? reached.pop() : solvable.pop();
      if (planned[part]) {
        continue;
      }
      int companion =
          Arrays.stream(network.inlets(part))
              .filter(stream -> known[stream])
              .findFirst()
              .orElseThrow();
      Arrays.stream(network.inlets(part))
          .filter(stream -> !known[stream])
          .forEach(stream -> tears.add(new Plan.Tear(stream, companion)));
      parts.add(part);
      take(part, next -> (members.contains(next) ? solvable : ready).push(next));
      Arrays.stream(network.outlets(part))
          .map(network::consumer)
          .filter(members::contains)
          .forEach(reached::addLast);
    }
    steps.add(new Plan.Loop(parts, tears, entries, exits));
  }

  private void take(int part, Consumer<Integer> onReady) {
    planned[part] = true;
    order.add(part);
    int[] outlets = network.outlets(part);
    for (int i = outlets.length - 1; i >= 0; i--) {
      known[outlets[i]] = true;
      int next = network.consumer(outlets[i]);
      if (next >= 0 && --unknownInlets[next] == 0) {
        onReady.accept(next);
      }
    }
  }
}
