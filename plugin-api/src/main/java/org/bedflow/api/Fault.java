package org.bedflow.api;

import java.io.Serializable;

/**
 * One thing wrong with the input.
 *
 * @param source file and line, such as {@code dryer.yaml:12}; empty if not from a file
 * @param path the key at fault, such as {@code dryer.voidage}; empty if there is none
 * @param message what was found, and how to mend it
 */
public record Fault(String source, String path, String message) implements Serializable {
  @Override
  public String toString() {
    return (source.isEmpty() ? "" : source + "  ") + (path.isEmpty() ? "" : path + ": ") + message;
  }
}
