package org.bedflow.core.internal.solve;

import java.util.List;

/**
 * The order of a solve, worked out once from the connections.
 *
 * @param steps what to do, in order
 * @param order the feeds and units, in the order in which they are first solved
 */
public record Plan(List<Step> steps, List<Integer> order) {
  /** One step. */
  public sealed interface Step {}

  /** A feed or a unit whose inlets are known. */
  record Single(int part) implements Step {}

  /**
   * Units that feed each other.
   *
   * @param parts in the order of one pass
   * @param tears the streams that are needed before they are made
   * @param entries the streams that come in from outside
   * @param exits the streams that leave
   */
  record Loop(List<Integer> parts, List<Tear> tears, List<Integer> entries, List<Integer> exits)
      implements Step {}

  /**
   * A recycled stream.
   *
   * @param stream the stream
   * @param companion a stream that enters the same unit, and is known by then
   */
  record Tear(int stream, int companion) {}

  /** Steps that are repeated until the branches of some splits meet at one pressure. */
  record Balanced(List<Step> steps, List<Split> splits) implements Step {}

  /** A unit that leaves its split to the solver, with one meeting fewer than it has outlets. */
  record Split(int part, List<Meeting> meetings) {}

  /** Two sets of one unit's inlets, which come by different branches. */
  record Meeting(int part, List<Integer> left, List<Integer> right) {}
}
