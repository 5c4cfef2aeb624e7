package org.bedflow.core.study;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.bedflow.api.ErrorCode;
import org.bedflow.api.InvalidInputException;
import org.bedflow.api.SolveException;
import org.bedflow.api.internal.Suggestions;
import org.bedflow.api.quantity.UnitSystem;
import org.bedflow.api.unit.Parameter;
import org.bedflow.core.Flowsheet;
import org.bedflow.core.Input;
import org.bedflow.core.Setting;
import org.jspecify.annotations.Nullable;

/**
 * Fits inputs to measurements by Levenberg-Marquardt. Immutable: each step returns a copy.
 *
 * <pre>{@code
 * FitResult fit = Fit.of(flowsheet).parameters("bed.voidage").data(Path.of("lab.csv")).run();
 * }</pre>
 */
public final class Fit {
  /** What is minimised. */
  public enum Weighting {
    /** The squares of (model − measured)/measured. Readings of zero are left out. */
    RELATIVE,
    /** The squares of model − measured. */
    ABSOLUTE
  }

  private final Flowsheet flowsheet;
  // Written only between copy() and the step's return.
  private List<Input> parameters = List.of();
  private List<Reading> readings = List.of();
  private List<LabTable.Mapping> mappings = List.of();
  private @Nullable Path file;
  private Weighting weighting = Weighting.RELATIVE;
  private boolean offset;

  private Fit(Flowsheet flowsheet) {
    this.flowsheet = flowsheet;
  }

  /** Starts a fit, with relative weighting. The flowsheet's values are where the search starts. */
  public static Fit of(Flowsheet flowsheet) {
    return new Fit(flowsheet);
  }

  /** Adds inputs to fit. */
  public Fit parameters(String... paths) {
    Fit copy = copy();
    copy.parameters = Shown.append(parameters, Arrays.stream(paths).map(flowsheet::input).toList());
    Shown.requireDistinct(copy.parameters);
    for (Input input : copy.parameters) {
      if (!input.isNumber() || input.parameter().grain() == Parameter.Grain.WHOLE) {
        throw new InvalidInputException(
            input.path(), "only an input that takes any number can be fitted.");
      }
    }
    return copy;
  }

  /**
   * Takes readings from a CSV or xlsx table. Columns that name inputs set each case, and columns
   * that name results are the measurements.
   */
  public Fit data(Path table) {
    Fit copy = copy();
    copy.file = table;
    return copy;
  }

  /** Says which path a column of the table holds, and its unit; empty to take the header's. */
  public Fit column(String header, String path, String unit) {
    Fit copy = copy();
    copy.mappings =
        Shown.append(mappings, List.of(new LabTable.Mapping(header, path.strip(), unit.strip())));
    return copy;
  }

  /** Adds readings made in code. */
  public Fit readings(List<Reading> more) {
    Fit copy = copy();
    copy.readings = Shown.append(readings, more);
    return copy;
  }

  /** Sets what is minimised. */
  public Fit weighting(Weighting choice) {
    Fit copy = copy();
    copy.weighting = choice;
    return copy;
  }

  /** Fits a sensor's zero too: a constant that the sensor adds to every reading. */
  public Fit withOffset() {
    Fit copy = copy();
    copy.offset = true;
    return copy;
  }

  /**
   * Fits.
   *
   * @throws SolveException {@code no-solution} if the data do not determine the parameters
   */
  public FitResult run() {
    LabTable table =
        file == null
            ? new LabTable(List.of(), List.of())
            : LabTable.read(flowsheet, file, mappings);
    List<Reading> all = Shown.append(readings, table.readings());
    Map<Boolean, List<Reading>> counts =
        all.stream()
            .collect(
                Collectors.partitioningBy(
                    reading -> weighting == Weighting.ABSOLUTE || reading.measured() != 0));
    List<Reading> used = Objects.requireNonNull(counts.get(true));
    check(used, all.size() - used.size());
    FitProblem problem = new FitProblem(flowsheet, parameters, used, weighting, offset);
    return new FitSolver(problem).solve(Objects.requireNonNull(counts.get(false)), table.unused());
  }

  private void check(List<Reading> used, int zeros) {
    List<String> unknowns =
        Shown.append(
            parameters.stream().map(Input::path).toList(),
            offset ? List.of("the offset") : List.of());
    if (parameters.isEmpty()) {
      throw new InvalidInputException(
          "", "nothing is to be fitted. Name an input, such as bed.voidage.");
    }
    if (used.size() < unknowns.size()) {
      throw new SolveException(
          ErrorCode.NO_SOLUTION,
          () ->
              "too few rows: "
                  + used.size()
                  + " cannot determine "
                  + Suggestions.list(unknowns)
                  + (zeros > 0 ? " (" + zeros + " that measure zero are left out)" : "")
                  + ".\n  Give "
                  + (unknowns.size() + 1)
                  + " or more, or fit fewer inputs.");
    }
    for (Setting condition : used.get(0).conditions()) {
      if (parameters.contains(condition.input())) {
        throw new InvalidInputException(
            condition.input().path(),
            "the data set this input, so it cannot be fitted too. Remove its column, or fit"
                + " another.");
      }
    }
    if (offset && used.stream().map(reading -> reading.output().path()).distinct().count() > 1) {
      throw new InvalidInputException(
          "",
          "an offset belongs to one sensor, and the data measure several results. Keep one of their"
              + " columns.");
    }
    if (weighting == Weighting.ABSOLUTE
        && used.stream()
                .map(reading -> reading.output().dimension().unit(UnitSystem.SI).symbol())
                .distinct()
                .count()
            > 1) {
      throw new InvalidInputException(
          "", "absolute errors in different units cannot be added. Use relative weighting.");
    }
  }

  private Fit copy() {
    Fit copy = new Fit(flowsheet);
    copy.parameters = parameters;
    copy.readings = readings;
    copy.mappings = mappings;
    copy.file = file;
    copy.weighting = weighting;
    copy.offset = offset;
    return copy;
  }
}
