package org.bedflow.examples.bubblecolumn;

import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import org.bedflow.testkit.FeedCase;
import org.bedflow.testkit.Generators;
import org.bedflow.testkit.UnitCase;
import org.bedflow.testkit.UnitContract;
/** Conservation, finite results or typed failures, determinism, zero flow and chaining, inherited. */
class BubbleColumnContractTest extends UnitContract {
  @Override
  protected Arbitrary<UnitCase> units() {
    return Combinators.combine(Generators.between(0.5, 20), Generators.between(0.2, 12), Generators.between(0.2, 10), Arbitraries.integers().between(100, 50_000))
        .as((diameter, depth, hole, holes) -> UnitCase.of("bubble-column").with("diameter", diameter + " m").with("liquidDepth", depth + " m").with("holeDiameter", hole + " mm").with("holes", holes));
  }

  @Override
  protected Arbitrary<FeedCase> feeds() {
    return Generators.gasFeeds();
  }
}
