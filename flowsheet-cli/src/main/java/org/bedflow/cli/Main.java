package org.bedflow.cli;

import org.bedflow.cli.internal.command.Bedflow;
import org.bedflow.cli.internal.terminal.Terminal;

/** The entry point of the {@code bedflow} command. */
public final class Main {
  private Main() {}

  /** Runs one command, and exits with its code. */
  public static void main(String[] arguments) {
    // Guice only wires a few objects once, so generating classes for speed would cost more than it
    // saves.
    System.setProperty("guice_bytecode_gen_option", "DISABLED");
    System.setProperty("guice_include_stack_traces", "OFF");
    // No option is a date, and picocli would load Java's date classes to be ready for one.
    System.setProperty("picocli.converters.excludes", "java.(sql|time).*");
    System.exit(new Bedflow(Terminal.system()).run(arguments));
  }
}
