package org.bedflow.core.internal.solve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.bedflow.api.InvalidInputException;
import org.bedflow.api.internal.Suggestions;
import org.bedflow.core.internal.model.Network;
import org.bedflow.core.internal.model.Part;

/** Follows the branches of a balanced split to where they meet again. */
final class Branches {
  private final Network network;
  private final int splitter;
  // For each stream, the branch that it comes by; for each branch, one that it has met.
  private final Map<Integer, Integer> branchOf = new HashMap<>();
  private final int[] joinedTo;
  private final List<Plan.Meeting> meetings = new ArrayList<>();

  private Branches(Network network, int splitter) {
    this.network = network;
    this.splitter = splitter;
    int[] outlets = network.outlets(splitter);
    joinedTo = IntStream.range(0, outlets.length).toArray();
    for (int branch = 0; branch < outlets.length; branch++) {
      branchOf.put(outlets[branch], branch);
    }
  }

  /**
   * Wraps each run of steps from a balanced split to its last meeting. Runs that overlap are one.
   */
  static List<Plan.Step> group(Network network, List<Plan.Step> steps, IntPredicate isBalanced) {
    List<Plan.Step> grouped = new ArrayList<>();
    List<Plan.Split> splits = new ArrayList<>();
    int first = 0;
    int last = 0;
    for (int i = 0; i < steps.size(); i++) {
      for (int part : partsOf(steps.get(i))) {
        if (isBalanced.test(part)) {
          Branches branches = new Branches(network, part);
          first = splits.isEmpty() ? i : first;
          last = Math.max(last, branches.follow(steps, i));
          splits.add(new Plan.Split(part, branches.meetings));
        }
      }
      if (splits.isEmpty()) {
        grouped.add(steps.get(i));
      } else if (i == last) {
        grouped.add(
            new Plan.Balanced(List.copyOf(steps.subList(first, last + 1)), List.copyOf(splits)));
        splits.clear();
      }
    }
    return grouped;
  }

  private static List<Integer> partsOf(Plan.Step step) {
    return step instanceof Plan.Loop loop ? loop.parts() : List.of(((Plan.Single) step).part());
  }

  // Returns the step at which the last branches meet.
  private int follow(List<Plan.Step> steps, int from) {
    for (int i = from; i < steps.size(); i++) {
      List<Integer> parts = partsOf(steps.get(i));
      // In a loop, branches may meet on the way back round.
      int start = parts.indexOf(splitter) + 1;
      for (int j = 0; j < (parts.size() == 1 ? 1 : 2 * parts.size()); j++) {
        pass(parts.get((start + j) % parts.size()));
        if (meetings.size() == joinedTo.length - 1) {
          return i;
        }
      }
    }
    Part part = network.part(splitter);
    throw part.locate(
        new InvalidInputException(
            "",
            "its branches "
                + Suggestions.list(part.outlets())
                + " do not all meet again, so there is nothing to balance. Join them in a mixer, or"
                + " give fractions."));
  }

  private void pass(int part) {
    if (part == splitter) {
      return;
    }
    Map<Integer, List<Integer>> inletsByBranch = new LinkedHashMap<>();
    for (int inlet : network.inlets(part)) {
      Integer branch = branchOf.get(inlet);
      if (branch != null) {
        inletsByBranch.computeIfAbsent(representative(branch), key -> new ArrayList<>()).add(inlet);
      }
    }
    Map.Entry<Integer, List<Integer>> first = null;
    for (Map.Entry<Integer, List<Integer>> branch : inletsByBranch.entrySet()) {
      if (first == null) {
        first = branch;
        Arrays.stream(network.outlets(part))
            .forEach(outlet -> branchOf.put(outlet, branch.getKey()));
      } else {
        meetings.add(new Plan.Meeting(part, first.getValue(), branch.getValue()));
        joinedTo[branch.getKey()] = first.getKey();
      }
    }
  }

  private int representative(int branch) {
    int at = branch;
    while (joinedTo[at] != at) {
      at = joinedTo[at];
    }
    return at;
  }
}
