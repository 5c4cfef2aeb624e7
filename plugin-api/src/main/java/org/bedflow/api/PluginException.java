package org.bedflow.api;

import org.jspecify.annotations.Nullable;

/** A plugin has a bug: it threw, returned a number that is not finite, or lost mass. */
public final class PluginException extends BedflowException {
  private static final long serialVersionUID = 1L;

  private final String plugin;
  private final String problem;

  /** Blames the plugin of that name for the problem. */
  public PluginException(String plugin, String problem, @Nullable Throwable cause) {
    super(cause);
    this.plugin = plugin;
    this.problem = problem;
  }

  @Override
  public ErrorCode code() {
    return ErrorCode.INTERNAL_ERROR;
  }

  @Override
  public String where() {
    return plugin;
  }

  @Override
  public String getMessage() {
    return "a bug in the plugin "
        + plugin
        + ": "
        + problem
        + "\n  Report it to the plugin's author.";
  }
}
