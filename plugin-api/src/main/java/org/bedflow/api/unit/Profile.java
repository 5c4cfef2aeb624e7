package org.bedflow.api.unit;

import java.util.List;

/**
 * The state along a unit's axis. Where two layers meet there are two points at one position.
 *
 * @param points in flow order
 */
public record Profile(List<Point> points) {
  /** Copies the points. */
  public Profile {
    points = List.copyOf(points);
  }

  /**
   * One place on the axis, in SI.
   *
   * @param layer the layer that it lies in, counted from 1
   * @param position the distance from the inlet
   * @param pressure the absolute pressure
   * @param temperature the temperature
   * @param density the fluid's density
   * @param velocity the superficial velocity
   */
  public record Point(
      int layer,
      double position,
      double pressure,
      double temperature,
      double density,
      double velocity) {}
}
