package org.bedflow.api.unit;

import java.util.List;
import org.bedflow.api.InvalidInputException;
import org.bedflow.api.fluid.Stream;

/**
 * The operation of a unit that leaves its split to the simulator, which finds the shares at which
 * the branches meet again at one pressure.
 */
public interface BalancedSplit extends UnitOperation {
  /** Returns the operation that gives each outlet its share of the flow. The shares sum to one. */
  UnitOperation withShares(double[] shares);

  /** Fails: without its branches the split is not known. */
  @Override
  default List<Stream> solve(List<Stream> inlets, UnitReport report) {
    throw new InvalidInputException(
        "", "a balanced split needs branches that meet again. On its own, give it fractions.");
  }
}
