package org.bedflow.core.internal.search;

import java.util.Objects;
import org.bedflow.api.BedflowException;
import org.bedflow.api.PluginException;
import org.jspecify.annotations.Nullable;

/** One evaluation of a function: its residuals at a place, or the reason that it has none. */
public final class Trial {
  private static final double[] NONE = {};

  private final double[] place;
  private final double[] residuals;
  private final @Nullable Setback setback;

  private Trial(double[] place, double[] residuals, @Nullable Setback setback) {
    this.place = place;
    this.residuals = residuals;
    this.setback = setback;
  }

  /** Takes over the arrays. */
  public static Trial of(double[] place, double[] residuals) {
    return new Trial(place, residuals, null);
  }

  /** Makes a failed trial. A plugin's bug is no signal to steer by, so it is thrown on. */
  public static Trial failed(double[] place, BedflowException failure, int progress) {
    if (failure instanceof PluginException) {
      throw failure;
    }
    return new Trial(place, NONE, new Setback(failure, progress));
  }

  public boolean works() {
    return setback == null;
  }

  public double[] place() {
    return place;
  }

  public double[] residuals() {
    return residuals;
  }

  /** Returns why a trial that does not work failed. */
  public Setback setback() {
    return Objects.requireNonNull(setback);
  }

  /** Returns the largest residual, whatever its sign. */
  public double worst() {
    double worst = 0;
    for (double residual : residuals) {
      worst = Math.max(worst, Math.abs(residual));
    }
    return worst;
  }
}
