package org.bedflow.core.study;

import java.util.List;
import org.bedflow.core.Output;
import org.bedflow.core.Setting;

/**
 * One measurement.
 *
 * @param source where it comes from, such as {@code lab.csv:7}
 * @param conditions the inputs at which it was taken
 * @param output what was measured
 * @param measured the value, in SI
 */
public record Reading(String source, List<Setting> conditions, Output output, double measured) {
  /** Copies the conditions. */
  public Reading {
    conditions = List.copyOf(conditions);
  }
}
