package org.bedflow.cli.internal.report.run;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.bedflow.api.fluid.Stream;
import org.bedflow.api.quantity.Dimension;
import org.bedflow.api.quantity.MeasureUnit;
import org.bedflow.api.quantity.Quantity;
import org.bedflow.api.quantity.References;
import org.bedflow.cli.internal.output.Quantities;
import org.bedflow.cli.internal.report.page.Page;
import org.bedflow.cli.internal.report.page.Subject;
import org.bedflow.cli.internal.report.page.Tables;
import org.bedflow.core.Unit;
import org.bedflow.core.UnitSolution;

/** The tables of units and of streams. */
final class ResultTables {
  private static final List<String> UNIT_COLUMNS =
      List.of("pressureDrop", "pressureRise", "shaftPower", "electricPower");
  private static final List<String> STREAM_COLUMNS =
      List.of("pressure", "gauge", "temperature", "massFlow", "volumeFlow", "density", "viscosity");

  private static final double ROUNDING = 1e-10;

  private ResultTables() {}

  static void addUnits(Page page, Subject subject, List<UnitSolution> units) {
    List<Tables.Row> rows =
        units.stream()
            .map(
                solved -> {
                  Unit unit = solved.unit();
                  return new Tables.Row(
                      List.of(
                          unit.name(),
                          unit.type(),
                          String.join(", ", unit.inlets()),
                          String.join(", ", unit.outlets())),
                      solved.values());
                })
            .toList();
    if (!rows.isEmpty()) {
      page.heading("Units")
          .add(
              Tables.ofQuantities(
                  List.of("Unit", "type", "in", "out"),
                  UNIT_COLUMNS,
                  rows,
                  (key, largest) -> subject.unit(largest.dimension(), largest.value())));
    }
  }

  static void addStreams(Page page, Subject subject, Map<String, Stream> streams) {
    if (streams.isEmpty()) {
      return;
    }
    References references = subject.flowsheet().references();
    List<Tables.Row> rows = new ArrayList<>();
    streams.forEach(
        (name, stream) -> {
          Map<String, Quantity> values = Quantities.of(stream);
          // A stream that the solver brought to the atmosphere reads 0, and not 7e-13.
          boolean atAtmosphere =
              Math.abs(stream.pressure() / references.atmosphere() - 1) < ROUNDING;
          values.put(
              "gauge",
              new Quantity(
                  atAtmosphere ? references.atmosphere() : stream.pressure(), Dimension.PRESSURE));
          rows.add(new Tables.Row(List.of(name, stream.state().phase().text()), values));
        });

    double farthest =
        streams.values().stream()
            .mapToDouble(stream -> Math.abs(stream.pressure() - references.atmosphere()))
            .max()
            .orElseThrow();
    MeasureUnit gauge =
        Dimension.PRESSURE.unit(
            subject.unit(Dimension.PRESSURE_DIFFERENCE, farthest).symbol() + "(g)", references);
    page.heading("Streams")
        .add(
            Tables.ofQuantities(
                List.of("Stream", "phase"),
                STREAM_COLUMNS,
                rows,
                (key, largest) ->
                    key.equals("gauge")
                        ? gauge
                        : subject.unit(largest.dimension(), largest.value())));
  }
}
