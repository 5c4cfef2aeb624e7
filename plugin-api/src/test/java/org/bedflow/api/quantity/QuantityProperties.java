package org.bedflow.api.quantity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Scale;
import org.bedflow.api.InvalidInputException;

class QuantityProperties {
  @Provide
  Arbitrary<Dimension> dimensions() throws IllegalAccessException {
    List<Dimension> all = new ArrayList<>();
    for (var field : Dimension.class.getFields()) {
      all.add((Dimension) field.get(null));
    }
    return Arbitraries.of(all);
  }

  @Provide
  Arbitrary<String> typings() {
    Arbitrary<String> pieces =
        Arbitraries.of(
            "0", "1", "250", "999", ",", ".", " ", "-", "−", "e", "^", "x10^", "'", "/", "(", ")",
            "m", "M", "Pa", "bar", "g", "wg", "kg", "h", "%", "°", "³", "İ", "$", "\\", "\n");
    return Arbitraries.oneOf(
        pieces.list().ofMaxSize(8).map(list -> String.join("", list)),
        pieces.list().ofMaxSize(4).map(list -> "1 " + String.join("", list)),
        Arbitraries.strings().ofMaxLength(30));
  }

  @Property(seed = "1", tries = 1000)
  void whatIsShownReadsBack(
      @ForAll("dimensions") Dimension dimension,
      @ForAll UnitSystem system,
      @ForAll @DoubleRange(min = 1e-6, max = 1e9) @Scale(9) double si) {
    MeasureUnit unit = dimension.unitFor(system, si);
    double read =
        dimension.parse(unit.fromSi(si) + " " + unit.symbol(), References.DEFAULT).value();
    assertThat(read).isCloseTo(si, within(1e-14 * (si + unit.toSi(0))));
  }

  @Property(seed = "1")
  void fourFiguresAreWithinHalfOfTheLast(
      @ForAll @DoubleRange(min = 1, max = 10) @Scale(9) double mantissa,
      @ForAll @IntRange(min = -30, max = 30) int exponent) {
    double value = mantissa * Math.pow(10, exponent);
    assertThat(Double.parseDouble(Figures.four(value))).isCloseTo(value, withinPercentage(0.0501));
  }

  @Property(seed = "1", tries = 5000)
  void anyTextGivesAQuantityOrInvalidInput(
      @ForAll("dimensions") Dimension dimension, @ForAll("typings") String text) {
    try {
      assertThat(dimension.parse(text, References.DEFAULT).value()).isFinite();
    } catch (InvalidInputException e) {
      assertThat(e.getMessage()).isNotBlank();
    }
  }
}
