package org.bedflow.api;

import java.io.Serializable;
import org.bedflow.api.internal.Suggestions;

/**
 * One thing wrong with the input.
 *
 * @param source file and line, such as {@code dryer.yaml:12}; empty if not from a file
 * @param path the key at fault, such as {@code dryer.voidage}; empty if there is none
 * @param message what was found, and how to mend it
 */
public record Fault(String source, String path, String message) implements Serializable {
  private static final int LONGEST_PATH_SHOWN = 200;

  @Override
  public String toString() {
    String key = Suggestions.shorten(path, LONGEST_PATH_SHOWN);
    return (source.isEmpty() ? "" : source + "  ") + (key.isEmpty() ? "" : key + ": ") + message;
  }
}
