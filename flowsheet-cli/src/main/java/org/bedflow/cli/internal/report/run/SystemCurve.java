package org.bedflow.cli.internal.report.run;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.bedflow.api.SolveException;
import org.bedflow.api.quantity.Dimension;
import org.bedflow.cli.internal.report.chart.Point;
import org.bedflow.cli.internal.report.page.Subject;
import org.bedflow.core.Flowsheet;
import org.bedflow.core.Input;
import org.bedflow.core.Setting;
import org.bedflow.core.Solution;
import org.bedflow.core.UnitSolution;

/**
 * What a machine must add at other flows to hold the pressure at the end of its line. Each point is
 * a solve of the whole flowsheet, so static head, compressibility and parallel branches all count.
 *
 * @param points inlet volume flow against the machine's result; none if there is no such curve
 * @param note what was held, or why there is no curve
 */
record SystemCurve(List<Point> points, String note) {
  private static final int INTERVALS = 24;
  private static final double NUDGE = 1e-3;
  private static final ObjectMapper JSON = new ObjectMapper();

  /** Works it out up to a mass flow. The key names the result: a head or a pressure rise. */
  static SystemCurve of(
      Subject subject, Solution solution, UnitSolution machine, String key, double highestFlow) {
    String name = machine.unit().name();
    Route route = Route.through(machine.unit(), subject.flowsheet()).orElse(null);
    if (route == null) {
      return none(
          "the machine is in a recycle, on a branch, or shares its line with a second feed, so no"
              + " single curve relates its flow to the rise that it needs");
    }
    String end = heldStream(subject.flowsheet(), name, route).orElse(null);
    if (end == null) {
      return none("the line has no single end whose pressure could be held");
    }
    if (!(highestFlow > 0)) {
      return none("nothing flows");
    }
    double held = solution.stream(end).pressure();
    double rise = machine.value("pressureRise");
    Flowsheet solved = solution.flowsheet();
    List<Setting> efficiency = efficiencyOfCurve(solved, machine);
    if (efficiency.stream().anyMatch(setting -> setting.quantity().orElseThrow().value() == 0)) {
      return none("the machine is at shut-off, where it has no efficiency");
    }
    Input riseInput = solved.input(name + ".pressureRise");
    double nudge = NUDGE * (rise > 0 ? rise : held);
    try {
      double answer =
          with(solved, efficiency, riseInput.at(rise + nudge)).solve().stream(end).pressure()
              - held;
      if (!(answer > NUDGE * nudge)) {
        return none(
            "the pressure of "
                + end
                + " does not follow this machine's rise, as when a later unit sets it");
      }
    } catch (SolveException failure) {
      return none("a slightly higher rise ends in " + failure.code().text());
    }

    String target =
        JSON.createObjectNode()
            .put("adjustUntil", end + ".pressure")
            .put("equals", held + " Pa")
            .put("guess", (rise + nudge) + " Pa")
            .toString();
    Flowsheet holding = with(solved, efficiency, riseInput.at(target));
    List<Point> points = sample(holding, route.feed(), machine, key, highestFlow);
    return new SystemCurve(
        points,
        "The system curve holds "
            + end
            + " at "
            + subject.words(held, Dimension.PRESSURE)
            + ", with the efficiency and all other inputs as at the duty."
            + (points.stream().anyMatch(Point::isGap)
                ? " It is left out at flows where no rise was found that does so."
                : ""));
  }

  private static List<Point> sample(
      Flowsheet holding, String feed, UnitSolution machine, String key, double highestFlow) {
    Input flow = holding.input(feed + ".flow");
    return DoubleStream.concat(
            IntStream.rangeClosed(0, INTERVALS).mapToDouble(i -> highestFlow * i / INTERVALS),
            DoubleStream.of(machine.inlets().get(0).massFlow()))
        .sorted()
        .mapToObj(
            massFlow -> {
              try {
                UnitSolution trial =
                    holding.with(flow, massFlow).solve().unit(machine.unit().name());
                return new Point(trial.value("inletVolumeFlow"), trial.value(key));
              } catch (SolveException noRiseDoesIt) {
                return Point.GAP;
              }
            })
        .toList();
  }

  // The pressure that the user holds, by adjusting the flow or the machine; else the line's end.
  private static Optional<String> heldStream(Flowsheet given, String machine, Route route) {
    JsonNode file;
    try {
      file = JSON.readTree(given.toJson());
    } catch (JsonProcessingException e) {
      throw new UncheckedIOException(e);
    }
    List<String> targets =
        new ArrayList<>(file.path("feeds").path(route.feed()).findValuesAsText("adjustUntil"));
    targets.addAll(file.path("units").path(machine).findValuesAsText("adjustUntil"));
    return route.downstream().stream()
        .filter(stream -> targets.contains(stream + ".pressure"))
        .findFirst()
        .or(
            () ->
                route.products().size() == 1
                    ? Optional.of(route.products().get(0))
                    : Optional.empty());
  }

  // A rise replaces the curve, and with it any efficiency that the curve gave.
  private static List<Setting> efficiencyOfCurve(Flowsheet solved, UnitSolution machine) {
    String name = machine.unit().name();
    boolean given =
        List.of("efficiency", "polytropicEfficiency").stream()
            .anyMatch(
                key ->
                    machine.unit().spec().keys().find(key).isPresent()
                        && solved.setting(solved.input(name + "." + key)).isPresent());
    return given
        ? List.of()
        : List.of(solved.input(name + ".efficiency").at(machine.value("efficiency")));
  }

  private static Flowsheet with(Flowsheet flowsheet, List<Setting> settings, Setting another) {
    List<Setting> all = new ArrayList<>(settings);
    all.add(another);
    return flowsheet.with(all);
  }

  private static SystemCurve none(String reason) {
    return new SystemCurve(List.of(), "The system curve is left out: " + reason + ".");
  }
}
