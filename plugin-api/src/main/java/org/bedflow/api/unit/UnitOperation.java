package org.bedflow.api.unit;

import java.util.List;
import org.bedflow.api.SolveException;
import org.bedflow.api.fluid.Stream;

/** A pure function from inlet streams to outlet streams, results and warnings. */
@FunctionalInterface
public interface UnitOperation {
  /**
   * Returns the outlets, in the order of the unit's {@code out}. They must carry the inlets' mass.
   *
   * @throws SolveException if there is no answer for these inlets
   */
  List<Stream> solve(List<Stream> inlets, UnitReport report);
}
