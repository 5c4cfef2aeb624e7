package org.bedflow.core.internal.table;

import java.util.List;
import org.bedflow.api.Fault;
import org.bedflow.api.InvalidInputException;

/** The file that a table comes from, for messages. */
record Origin(String file) {
  String at(int line) {
    return file + ":" + line;
  }

  Fault fault(int line, String message) {
    return new Fault(at(line), "", message);
  }

  InvalidInputException refuse(int line, String message) {
    return new InvalidInputException(List.of(fault(line, message)));
  }

  InvalidInputException refuse(String message) {
    return new InvalidInputException(List.of(new Fault(file, "", message)));
  }
}
