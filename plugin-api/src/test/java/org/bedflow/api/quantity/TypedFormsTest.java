package org.bedflow.api.quantity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import org.bedflow.api.InvalidInputException;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TypedFormsTest {
  private static Quantity parse(String dimension, String text) throws ReflectiveOperationException {
    return ((Dimension) Dimension.class.getField(dimension).get(null))
        .parse(text, References.DEFAULT);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          FLOW | 3600 m³/h | 1
          FLOW | 3600m^3/h | 1
          FLOW | 3600 m3 h-1 | 1
          FLOW | 3600 kg/hr | 1
          FLOW | 1,250.5 kg/s | 1250.5
          FLOW | 1.250,5 kg/s | 1250.5
          FLOW | 1 250 kg/s | 1250
          FLOW | 1’250 kg/s | 1250
          FLOW | 1,250,000 g/s | 1250
          FLOW | 60 ML/MIN | 1e-6
          FLOW | 0 | 0
          VISCOSITY | 2 Pa·s | 2
          VISCOSITY | 2 Pa.s | 2
          PRESSURE | 2 BAR | 2e5
          PRESSURE | 2\u00a0bar | 2e5
          PRESSURE | 2 (mPa) | 2e-3
          PRESSURE | 1.5 x 10^3 Pa | 1500
          TEMPERATURE | −10 °C | 263.15
          LENGTH | 1,5 mm | 0.0015
          LENGTH | 0,125 m | 0.125
          LENGTH | .5m | 0.5
          LENGTH | １．５ｍ | 1.5
          LENGTH | 1,250e3 m | 1250
          PER_LENGTH | 1e10 1/m | 1e10
          FRACTION | 75 % | 0.75
          FRACTION | 0.75 | 0.75
          """)
  void reads(String dimension, String text, double si) throws ReflectiveOperationException {
    assertThat(parse(dimension, text).value()).isCloseTo(si, within(si * 1e-14));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          FLOW | 1,250 kg/h | 1.25 kg/h or 1250 kg/h
          FLOW | 5 | has no unit
          FLOW | 5 ML/d | megalitres
          LENGTH | 3 | has no unit
          LENGTH | 0 | has no unit
          LENGTH | 3 bar | not a unit of length
          LENGTH | 1.2.3 m | not a number
          LENGTH | 0 125 m | not a unit
          LENGTH | NaN m | expected a length
          LENGTH | 1e999 m | too large
          LENGTH | 1e308 km | too large
          LENGTH | 1e-999 m | too small
          PRESSURE | 2 mpa | MPa or mPa
          FRACTION | 0.5-1 | takes no unit
          NUMBER | 10^-1 | takes no unit
          NUMBER | 10⁻¹ | takes no unit
          NUMBER | 5- | takes no unit
          NUMBER | 2 1 | takes no unit
          PER_LENGTH | 10^-1/m | not a unit
          """)
  void refuses(String dimension, String text, String cause) {
    assertThatThrownBy(() -> parse(dimension, text))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining(cause);
  }
}
