package org.bedflow.core;

import java.util.List;
import org.bedflow.api.unit.WarningCode;
import org.bedflow.core.internal.solve.Notice;

/** Something that the user should know about an answer. */
public final class Warning {
  private final Notice notice;

  private Warning(Notice notice) {
    this.notice = notice;
  }

  static List<Warning> of(List<Notice> notices) {
    return notices.isEmpty() ? List.of() : notices.stream().map(Warning::new).toList();
  }

  /** Returns the kind of warning. */
  public WarningCode code() {
    return notice.code();
  }

  /** Returns the name of the unit or the stream. */
  public String where() {
    return notice.where();
  }

  /** Returns the figure, the limit and what to do. */
  public String message() {
    return notice.message().get();
  }

  @Override
  public String toString() {
    return where() + ": " + message() + " [" + code() + "]";
  }
}
