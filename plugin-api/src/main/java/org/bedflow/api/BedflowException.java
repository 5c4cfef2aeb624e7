package org.bedflow.api;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A typed failure: a stable code, the place, a message for the user, and figures. */
public abstract class BedflowException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  // Solvers use failures as signals, so none records a stack trace. A cause keeps its own.
  BedflowException(@Nullable Throwable cause) {
    super(null, cause, false, false);
  }

  /** Returns the kind of failure. */
  public abstract ErrorCode code();

  /** Returns the unit, feed, path or plugin at fault; empty if there is no one place. */
  public abstract String where();

  /** Returns figures about the failure in SI, such as {@code maxMassFlow}. */
  public Map<String, Double> details() {
    return Map.of();
  }

  @Override
  public abstract String getMessage();
}
