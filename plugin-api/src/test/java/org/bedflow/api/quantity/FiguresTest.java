package org.bedflow.api.quantity;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FiguresTest {
  @ParameterizedTest
  @CsvSource({
    "0, 0, 0",
    "-0.0, 0, 0",
    "5, 5.000, 5",
    "20914, 20910, 20910",
    "-1.8216, -1.822, -1.822",
    "9.9996, 10.00, 10",
    "0.00012, 0.0001200, 0.00012",
    "0.000012, 1.200e-5, 1.2e-5",
    "999999999, 1.000e9, 1e9",
    "NaN, NaN, NaN"
  })
  void printsFourFigures(double value, String four, String brief) {
    assertThat(Figures.four(value)).isEqualTo(four);
    assertThat(Figures.brief(value)).isEqualTo(brief);
  }

  @Test
  void quantitiesAreShownInAUnitOfTheirSize() {
    assertThat(Dimension.LENGTH.format(0.003)).isEqualTo("3 mm");
    assertThat(Dimension.PRESSURE.format(480_000)).isEqualTo("4.8 bar(a)");
    assertThat(Dimension.TEMPERATURE.format(293.15)).isEqualTo("20 °C");
  }
}
