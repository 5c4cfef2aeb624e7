package org.bedflow.units.internal.bed;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.function.DoubleUnaryOperator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.bedflow.api.InvalidInputException;
import org.bedflow.api.bed.BedCorrelation;
import org.bedflow.api.bed.Packing;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CorrelationsTest {
  private static DoubleUnaryOperator law(
      BedCorrelation correlation, double voidage, double particle, double tube) {
    BedCorrelation.Coefficients own =
        correlation.constants().orElse(new BedCorrelation.Coefficients(0, 0));
    return correlation
        .law()
        .orElseThrow()
        .forPacking(new Packing(voidage, particle, tube, own.viscous(), own.inertial()));
  }

  private static BedCorrelation named(String name) {
    return Correlations.all().stream()
        .filter(each -> each.name().equals(name))
        .findFirst()
        .orElseThrow();
  }

  // Pa/m by the fluids library 1.0.22 (Caleb Bell), for 4 mm spheres at voidage 0.41 in a tube of
  // the given diameter, and a fluid of 6 kg/m3 and 1.8e-5 Pa s at 0.8 m/s.
  @ParameterizedTest
  @CsvSource({
    "ergun, 0.05, 15063.5292581",
    "carman, 0.05, 11963.3978521",
    "brauer, 0.05, 12761.4599408",
    "kta, 0.05, 12373.2613063",
    "erdim, 0.05, 11967.8902767",
    "tallmadge, 0.05, 10570.9780115",
    "hicks, 0.05, 12469.3910461",
    "idelchik, 0.05, 10678.2614757",
    "jones-krier, 0.05, 12740.2074862",
    "kuo-nydegger, 0.05, 16909.8131538",
    "fahien-schriver, 0.05, 10717.2533788",
    "harrison, 0.05, 11181.92604",
    "montillet, 0.05, 10060.9715759",
    "montillet, 0.5, 13356.1288533",
    "guo, 0.01, 7443.25510924"
  })
  void agreesWithAnIndependentLibrary(String name, double tube, double expected) {
    Resistance resistance =
        Resistance.Granular.of(law(named(name), 0.41, 0.004, tube), 0.004, 0.41);
    assertThat(resistance.gradient(6 * 0.8, 6, 1.8e-5)).isCloseTo(expected, withinPercentage(1e-7));
  }

  @Property(seed = "1")
  void eachIsFiniteAtZeroFlowAndGivesMoreFrictionForMoreFlow(
      @ForAll @DoubleRange(min = 0.3, max = 0.7) double voidage,
      @ForAll @DoubleRange(min = -3, max = 5) double exponent) {
    assertThat(Correlations.all()).hasSize(19);
    double reynolds = Math.pow(10, exponent);
    Correlations.all().stream()
        .filter(each -> each.law().isPresent())
        .forEach(
            each -> {
              DoubleUnaryOperator law = law(each, voidage, 0.02, 0.05);
              assertThat(law.applyAsDouble(0)).as(each.name()).isFinite().isNotNegative();
              assertThat(1.01 * law.applyAsDouble(1.01 * reynolds))
                  .as(each.name())
                  .isGreaterThan(law.applyAsDouble(reynolds));
            });
  }

  @Test
  void guoIsRefusedWhereItsBracketIsNotPositive() {
    assertThatThrownBy(() -> law(named("guo"), 0.4, 0.01, 0.035))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("3.5 across");
  }
}
