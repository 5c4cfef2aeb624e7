package org.bedflow.core.internal.model;

import org.bedflow.api.fluid.Stream;
import org.bedflow.api.quantity.Dimension;

/** The numbers that a path may ask of a stream. */
public enum StreamProperty {
  PRESSURE("pressure"),
  TEMPERATURE("temperature"),
  MASS_FLOW("massFlow"),
  VOLUME_FLOW("volumeFlow"),
  MOLAR_FLOW("molarFlow"),
  DENSITY("density"),
  VISCOSITY("viscosity"),
  ENTHALPY("enthalpy"),
  HEAT_CAPACITY("heatCapacity"),
  /** The mass flow, under the name that a feed's input has. */
  FLOW("flow");

  private final String key;

  StreamProperty(String key) {
    this.key = key;
  }

  public String key() {
    return key;
  }

  public Dimension dimension() {
    return switch (this) {
      case PRESSURE -> Dimension.PRESSURE;
      case TEMPERATURE -> Dimension.TEMPERATURE;
      case MASS_FLOW -> Dimension.MASS_FLOW;
      case VOLUME_FLOW -> Dimension.VOLUME_FLOW;
      case MOLAR_FLOW -> Dimension.MOLAR_FLOW;
      case DENSITY -> Dimension.DENSITY;
      case VISCOSITY -> Dimension.VISCOSITY;
      case ENTHALPY -> Dimension.SPECIFIC_ENERGY;
      case HEAT_CAPACITY -> Dimension.HEAT_CAPACITY;
      case FLOW -> Dimension.FLOW;
    };
  }

  /** Returns NaN for the molar flow of a fluid with no molar mass. */
  public double of(Stream stream) {
    return switch (this) {
      case PRESSURE -> stream.pressure();
      case TEMPERATURE -> stream.temperature();
      case MASS_FLOW, FLOW -> stream.massFlow();
      case VOLUME_FLOW -> stream.volumeFlow();
      case MOLAR_FLOW -> stream.massFlow() / stream.state().fluid().molarMass().orElse(Double.NaN);
      case DENSITY -> stream.state().density();
      case VISCOSITY -> stream.state().viscosity();
      case ENTHALPY -> stream.state().enthalpy();
      case HEAT_CAPACITY -> stream.state().heatCapacity();
    };
  }

  /** Returns the property that is a flow of this kind. */
  public static StreamProperty flowOf(Dimension kind) {
    return kind.equals(Dimension.MOLAR_FLOW)
        ? MOLAR_FLOW
        : kind.equals(Dimension.VOLUME_FLOW) ? VOLUME_FLOW : MASS_FLOW;
  }
}
