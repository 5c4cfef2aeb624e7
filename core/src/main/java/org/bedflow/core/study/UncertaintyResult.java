package org.bedflow.core.study;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.bedflow.api.BedflowException;
import org.bedflow.api.ErrorCode;
import org.bedflow.api.InvalidInputException;
import org.bedflow.api.unit.WarningCode;
import org.bedflow.core.Flowsheet;
import org.jspecify.annotations.Nullable;

/** What an uncertainty study found. Samples that failed are counted here, and are in no spread. */
public final class UncertaintyResult {
  private final Flowsheet flowsheet;
  private final int samples;
  private final long seed;
  private final int failed;
  private final int warned;
  private final Map<ErrorCode, Integer> failures;
  private final Map<WarningCode, Integer> warnings;
  private final @Nullable BedflowException firstFailure;
  private final Map<String, Distribution> inputs;
  private final List<Spread> spreads;

  UncertaintyResult(
      Flowsheet flowsheet,
      int samples,
      long seed,
      int failed,
      int warned,
      Map<ErrorCode, Integer> failures,
      Map<WarningCode, Integer> warnings,
      @Nullable BedflowException firstFailure,
      Map<String, Distribution> inputs,
      List<Spread> spreads) {
    this.flowsheet = flowsheet;
    this.samples = samples;
    this.seed = seed;
    this.failed = failed;
    this.warned = warned;
    this.failures = Collections.unmodifiableMap(failures);
    this.warnings = Collections.unmodifiableMap(warnings);
    this.firstFailure = firstFailure;
    this.inputs = Collections.unmodifiableMap(inputs);
    this.spreads = List.copyOf(spreads);
  }

  /** Returns the flowsheet that was studied. */
  public Flowsheet flowsheet() {
    return flowsheet;
  }

  /** Returns the number of samples, failed ones included. */
  public int samples() {
    return samples;
  }

  /** Returns the seed. */
  public long seed() {
    return seed;
  }

  /** Returns how many samples have no answer. */
  public int failed() {
    return failed;
  }

  /** Returns how many samples were solved with a warning. */
  public int warned() {
    return warned;
  }

  /** Returns how many samples failed in each way. */
  public Map<ErrorCode, Integer> failures() {
    return failures;
  }

  /** Returns how many samples raised each kind of warning. */
  public Map<WarningCode, Integer> warnings() {
    return warnings;
  }

  /** Returns the first failure, as an example. */
  public Optional<BedflowException> firstFailure() {
    return Optional.ofNullable(firstFailure);
  }

  /** Returns the uncertain inputs, by path. */
  public Map<String, Distribution> inputs() {
    return inputs;
  }

  /** Returns the spread of each result that is shown. */
  public List<Spread> spreads() {
    return spreads;
  }

  /** Returns the spread of one result that is shown. */
  public Spread spread(String path) {
    return spreads.stream()
        .filter(spread -> spread.output().path().equals(path))
        .findFirst()
        .orElseThrow(
            () ->
                new InvalidInputException(
                    path, "the study does not show this result. Add it with show."));
  }
}
