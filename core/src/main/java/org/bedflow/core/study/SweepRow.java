package org.bedflow.core.study;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.bedflow.api.BedflowException;
import org.bedflow.api.unit.WarningCode;
import org.bedflow.core.Setting;
import org.jspecify.annotations.Nullable;

/** One case of a sweep. Numbers are in SI. */
public final class SweepRow {
  private final long index;
  private final List<String> labels;
  private final List<Setting> settings;
  private final double[] inputs;
  private final double[] results;
  private final List<WarningCode> warnings;
  private final @Nullable BedflowException failure;

  SweepRow(
      long index,
      List<String> labels,
      List<Setting> settings,
      double[] inputs,
      double[] results,
      List<WarningCode> warnings,
      @Nullable BedflowException failure) {
    this.index = index;
    this.labels = labels;
    this.settings = settings;
    this.inputs = inputs;
    this.results = results;
    this.warnings = warnings;
    this.failure = failure;
  }

  /** Returns the case's number, counted from 0. */
  public long index() {
    return index;
  }

  /** Returns the cells under {@link Sweep#labels()}. */
  public List<String> labels() {
    return labels;
  }

  /** Returns the value of each of {@link Sweep#variations()}, as it was given. */
  public List<Setting> settings() {
    return settings;
  }

  /**
   * Returns one of those as a number, a flow in kg/s; empty for a word, or a flow with no state.
   */
  public OptionalDouble input(int variation) {
    return optional(inputs[variation]);
  }

  /**
   * Returns one of {@link Sweep#outputs()}; empty if the case failed, or the result has no value.
   */
  public OptionalDouble result(int output) {
    return optional(results[output]);
  }

  /** Returns {@code solved}, or the failure's code. */
  public String status() {
    return failure == null ? "solved" : failure.code().text();
  }

  /** Returns why the case has no answer, if it has none. */
  public Optional<BedflowException> failure() {
    return Optional.ofNullable(failure);
  }

  /** Returns the kinds of warning that the case raised. */
  public List<WarningCode> warnings() {
    return warnings;
  }

  private static OptionalDouble optional(double value) {
    return Double.isNaN(value) ? OptionalDouble.empty() : OptionalDouble.of(value);
  }
}
