package org.bedflow.cli.internal.report.page;

import java.util.List;
import org.bedflow.api.bed.BedCorrelation;
import org.bedflow.api.quantity.Dimension;
import org.bedflow.api.quantity.MeasureUnit;
import org.bedflow.api.quantity.Quantity;
import org.bedflow.api.quantity.UnitSystem;
import org.bedflow.cli.internal.output.Words;
import org.bedflow.core.Flowsheet;
import org.bedflow.core.Setting;

/**
 * What a report is about.
 *
 * @param title the flowsheet's name, or its file's
 * @param fileName the flowsheet's file, without its folder
 * @param flowsheet as it was given, with every {@code --set} in place
 * @param system the units of the page
 * @param correlations all that a bed may name
 */
public record Subject(
    String title,
    String fileName,
    Flowsheet flowsheet,
    UnitSystem system,
    List<BedCorrelation> correlations) {
  /** Returns the page's unit for a value of this size. */
  public MeasureUnit unit(Dimension dimension, double si) {
    return Words.unit(dimension, system, si);
  }

  /** Returns a value with its unit. */
  public String words(double si, Dimension dimension) {
    return words(new Quantity(si, dimension));
  }

  /** Returns a value with its unit. */
  public String words(Quantity quantity) {
    return Words.quantity(quantity, system);
  }

  /** Returns the value of an input as a file would give it, or an empty text if it has none. */
  public String setting(String path) {
    return flowsheet.setting(flowsheet.input(path)).map(Setting::text).orElse("");
  }
}
