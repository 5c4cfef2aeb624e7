package org.bedflow.cli.internal.output;

/** The forms of output. */
public enum Format {
  TEXT,
  JSON,
  CSV
}
