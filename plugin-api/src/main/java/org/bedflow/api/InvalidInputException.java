package org.bedflow.api;

import java.util.List;
import java.util.stream.Collectors;

/** The input is wrong. Holds every fault that was found. */
public final class InvalidInputException extends BedflowException {
  private static final long serialVersionUID = 1L;

  private final Fault[] faults;

  /** Reports one or more faults. */
  public InvalidInputException(List<Fault> faults) {
    super(null);
    if (faults.isEmpty()) {
      throw new IllegalArgumentException("invalid input needs at least one fault");
    }
    this.faults = faults.toArray(new Fault[0]);
  }

  /**
   * Reports one fault. A unit type gives the path from its own keys on: {@code layers.2.length}.
   */
  public InvalidInputException(String path, String message) {
    this(List.of(new Fault("", path, message)));
  }

  /** Returns the faults. */
  public List<Fault> faults() {
    return List.of(faults);
  }

  @Override
  public ErrorCode code() {
    return ErrorCode.INVALID_INPUT;
  }

  @Override
  public String where() {
    return faults[0].path();
  }

  @Override
  public String getMessage() {
    return faults().stream().map(Fault::toString).collect(Collectors.joining("\n"));
  }
}
