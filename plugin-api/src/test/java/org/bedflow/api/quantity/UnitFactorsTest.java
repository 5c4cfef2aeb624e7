package org.bedflow.api.quantity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.bedflow.api.quantity.Dimension.AREA;
import static org.bedflow.api.quantity.Dimension.CAKE_RESISTANCE;
import static org.bedflow.api.quantity.Dimension.DENSITY;
import static org.bedflow.api.quantity.Dimension.FLOW;
import static org.bedflow.api.quantity.Dimension.FRACTION;
import static org.bedflow.api.quantity.Dimension.HEAT_CAPACITY;
import static org.bedflow.api.quantity.Dimension.LENGTH;
import static org.bedflow.api.quantity.Dimension.MASS;
import static org.bedflow.api.quantity.Dimension.MOLAR_FLOW;
import static org.bedflow.api.quantity.Dimension.MOLAR_MASS;
import static org.bedflow.api.quantity.Dimension.PERMEABILITY;
import static org.bedflow.api.quantity.Dimension.PER_LENGTH;
import static org.bedflow.api.quantity.Dimension.POWER;
import static org.bedflow.api.quantity.Dimension.PRESSURE;
import static org.bedflow.api.quantity.Dimension.PRESSURE_DIFFERENCE;
import static org.bedflow.api.quantity.Dimension.ROTATIONAL_SPEED;
import static org.bedflow.api.quantity.Dimension.SPECIFIC_ENERGY;
import static org.bedflow.api.quantity.Dimension.SURFACE_TENSION;
import static org.bedflow.api.quantity.Dimension.TEMPERATURE;
import static org.bedflow.api.quantity.Dimension.TIME;
import static org.bedflow.api.quantity.Dimension.VELOCITY;
import static org.bedflow.api.quantity.Dimension.VISCOSITY;
import static org.bedflow.api.quantity.Dimension.VOLUME;

import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Expected values are the factors of NIST SP 811, appendix B, to their seven figures. */
class UnitFactorsTest {
  private static final double PERCENT = 5e-5;

  private static void assertFactors(Dimension dimension, String factors) {
    for (String entry : factors.split(";", -1)) {
      String[] unitAndFactor = entry.split("=", -1);
      assertThat(dimension.parse("1 " + unitAndFactor[0].strip(), References.DEFAULT).value())
          .as(entry)
          .isCloseTo(Double.parseDouble(unitAndFactor[1]), withinPercentage(PERCENT));
    }
  }

  @Test
  void pressures() {
    String factors =
        """
        Pa=1; hPa=100; kPa=1e3; MPa=1e6; mPa=1e-3; bar=1e5; mbar=100; atm=101325; psi=6894.757;
        mmHg=133.3224; torr=133.3224; inHg=3386.389; mmH2O=9.80665; mH2O=9806.65; inH2O=249.0889;
        in wc=249.0889; ftH2O=2989.067; psf=47.88026; kgf/cm2=98066.5; bara=1e5; psia=6894.757\
        """;
    assertFactors(PRESSURE, factors);
    assertFactors(PRESSURE_DIFFERENCE, factors);
  }

  @Test
  void gaugeMarksOffsetPressuresButNotDifferences() {
    assertFactors(
        PRESSURE,
        "barg=201325; bar(g)=201325; bar [g]=201325; kPa g=102325; psig=108219.757;"
            + " Psig=108219.757; in. w.g.=101574.0889");
    assertFactors(PRESSURE_DIFFERENCE, "barg=1e5; kPa g=1e3; psig=6894.757; in wg=249.0889");
  }

  @Test
  void temperatures() {
    assertFactors(
        TEMPERATURE,
        "K=1; °C=274.15; degC=274.15; C=274.15; ℃=274.15; °F=255.92778; degF=255.92778;"
            + " F=255.92778; °R=0.5555556; degR=0.5555556");
    assertThat(TEMPERATURE.parse("212 °F", References.DEFAULT).value())
        .isCloseTo(373.15, within(1e-10));
  }

  @Test
  void flows() {
    assertFactors(
        FLOW,
        """
        kg/s=1; kg/h=2.777778e-4; g/s=1e-3; t/h=0.2777778; lb/h=1.259979e-4; lb/s=0.4535924;
        mol/s=1; kmol/s=1e3; kmol/h=0.2777778; lbmol/h=0.1259979; m3/s=1; m3/h=2.777778e-4;
        L/s=1e-3; L/min=1.666667e-5; L/h=2.777778e-7; mL/min=1.666667e-8; gpm=6.309020e-5;
        cfm=4.719474e-4; acfm=4.719474e-4; ft3/s=2.831685e-2\
        """);
  }

  @ParameterizedTest
  @CsvSource({
    // Cubic metres a second, and the reference temperature in K.
    "Nm3/h, 2.777778e-4, 273.15",
    "NL/min, 1.666667e-5, 273.15",
    "NmL/min, 1.666667e-8, 273.15",
    "slpm, 1.666667e-5, 273.15",
    "sccm, 1.666667e-8, 273.15",
    "Sm3/h, 2.777778e-4, 288.15",
    "Sm3/d, 1.157407e-5, 288.15",
    "scfm, 4.719474e-4, 288.70556",
    "scfh, 7.865791e-6, 288.70556",
    "MMSCFD, 0.3277413, 288.70556"
  })
  void standardVolumesAreMolarFlows(String unit, double volume, double temperature) {
    double molarVolume = 22.41396954e-3 * temperature / 273.15; // CODATA 2018, at 1 atm
    Quantity flow = FLOW.parse("1 " + unit, References.DEFAULT);
    assertThat(flow.dimension()).isEqualTo(MOLAR_FLOW);
    assertThat(flow.value()).isCloseTo(volume / molarVolume, withinPercentage(PERCENT));
    assertThat(FLOW.unit(unit, References.DEFAULT).reference()).isPresent();
  }

  @Test
  void referencesMoveGaugeAndStandardButNotNormal() {
    References site = new References(90_000, OptionalDouble.of(273.15), OptionalDouble.of(1e5));
    assertThat(PRESSURE.parse("1 barg", site).value()).isEqualTo(190_000);
    assertThat(FLOW.parse("22.71095464 Sm3/s", site).value()).isCloseTo(1000, within(1e-5));
    assertThat(FLOW.parse("22.41396954 Nm3/s", site).value()).isCloseTo(1000, within(1e-5));
  }

  @Test
  void others() {
    assertFactors(LENGTH, "m=1; cm=0.01; mm=1e-3; µm=1e-6; μm=1e-6; um=1e-6; in=0.0254; ft=0.3048");
    assertFactors(AREA, "m2=1; cm2=1e-4; mm2=1e-6; ft2=0.09290304; in2=6.4516e-4");
    assertFactors(VOLUME, "m3=1; L=1e-3; mL=1e-6; ft3=2.831685e-2; gal=3.785412e-3; bbl=0.1589873");
    assertFactors(MASS, "kg=1; g=1e-3; t=1e3; lb=0.4535924");
    assertFactors(TIME, "s=1; min=60; h=3600; d=86400");
    assertFactors(VELOCITY, "m/s=1; ft/s=0.3048; fpm=5.08e-3");
    assertFactors(DENSITY, "kg/m3=1; g/cm3=1e3; lb/ft3=16.01846; lb/gal=119.8264");
    assertFactors(VISCOSITY, "Pa s=1; mPa s=1e-3; cP=1e-3; P=0.1; lb/(ft h)=4.133789e-4");
    assertFactors(MOLAR_MASS, "kg/mol=1; g/mol=1e-3; kg/kmol=1e-3; lb/lbmol=1e-3");
    assertFactors(HEAT_CAPACITY, "J/(kg K)=1; kJ/kg/K=1e3; Btu/(lb °F)=4186.8");
    assertFactors(SPECIFIC_ENERGY, "kJ/kg=1e3; Btu/lb=2326");
    assertFactors(POWER, "W=1; kW=1e3; MW=1e6; mW=1e-3; hp=745.6999; Btu/h=0.2930711");
    assertFactors(ROTATIONAL_SPEED, "rpm=1.666667e-2; 1/min=1.666667e-2; min-1=1.666667e-2");
    assertFactors(PER_LENGTH, "1/m=1; m^-1=1; m⁻¹=1; 1/ft=3.280840");
    assertFactors(CAKE_RESISTANCE, "m/kg=1; ft/lb=0.6719690");
    assertFactors(PERMEABILITY, "m2=1; darcy=9.869233e-13; mD=9.869233e-16");
    assertFactors(SURFACE_TENSION, "N/m=1; dyn/cm=1e-3");
    assertFactors(FRACTION, "%=0.01; ppm=1e-6");
  }
}
