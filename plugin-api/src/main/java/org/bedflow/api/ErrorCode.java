package org.bedflow.api;

import java.util.Locale;

/** The kinds of failure. */
public enum ErrorCode {
  /** The file, a value or an option is wrong. */
  INVALID_INPUT,
  /** More flow than a bed, pipe or filter can pass. */
  CHOKED,
  /** A liquid would boil, or a gas condense. */
  PHASE_CHANGE,
  /** A machine is fed the other phase. */
  WRONG_PHASE,
  /** A unit is asked for what it cannot do. */
  INFEASIBLE,
  /** A machine would run beyond its curve. */
  OFF_CURVE,
  /** A target is out of reach, or data do not determine a parameter. */
  NO_SOLUTION,
  /** An iteration did not close. */
  NOT_CONVERGED,
  /** A bug in Bedflow or in a plugin. */
  INTERNAL_ERROR;

  private final String text = name().toLowerCase(Locale.ROOT).replace('_', '-');

  /** Returns the code as it stands in results, such as {@code phase-change}. */
  public String text() {
    return text;
  }
}
