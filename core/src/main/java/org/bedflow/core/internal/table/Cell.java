package org.bedflow.core.internal.table;

import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.bedflow.api.internal.Numbers;

/** One cell, with its text trimmed. */
record Cell(String text, Kind kind) {
  static final Cell EMPTY = new Cell("", Kind.TYPED);

  private static final Pattern NUMBER =
      Pattern.compile(
          "(?!1/\\p{L})[+-]? ?(?<digits>(?:[1-9]\\d{0,2}(?:[ '’]\\d{3}(?!\\d)){1,6}|[.,]?\\d)"
              + "(?:[\\d.,]*\\d)?)\\.?(?<exponent>(?:[eE]| ?[x×*·] ?10\\^)[+-]?\\d+)?"
              + " ?(?<unit>(?:1?/)?[\\p{L}%°℃℉\"][^,;|]{0,19})?");
  private static final Pattern START = Pattern.compile("[+-]? ?[.,]?\\d");
  private static final Pattern NO_VALUE =
      Pattern.compile("(?i)[-—?.]+|n[./]?a\\.?|nan|null|none|#(?:n/?[av]|\\p{L}[\\p{L}/0]*[!?])");
  private static final int LONGEST_NUMBER = 200;

  /** Only a spreadsheet's cells are of another kind than {@code TYPED}. */
  enum Kind {
    /** Text, in which a number's decimal mark has yet to be told. */
    TYPED,
    /** A stored number, written with a decimal point. */
    STORED,
    /** A stored number that a formula sums or averages from its own column. */
    TOTAL,
    DATE,
    /** A formula whose result the file does not hold. */
    UNCALCULATED
  }

  /** The parts of a number as it was typed; the exponent and the unit may be empty. */
  record Numeral(String digits, String exponent, String unit) {}

  static Cell typed(String text) {
    String plain = Numbers.plain(text);
    return plain.isEmpty() ? EMPTY : new Cell(plain, Kind.TYPED);
  }

  boolean isFilled() {
    return !text.isEmpty();
  }

  boolean startsWithNumber() {
    return kind != Kind.DATE && START.matcher(text).lookingAt();
  }

  /** Returns the parts of a cell that is one number, perhaps with a unit, and nothing else. */
  Optional<Numeral> numeral() {
    if (kind == Kind.DATE || text.isEmpty() || text.length() > LONGEST_NUMBER) {
      return Optional.empty();
    }
    Matcher number = NUMBER.matcher(text);
    return number.matches()
        ? Optional.of(
            new Numeral(
                number.group("digits"),
                Objects.requireNonNullElse(number.group("exponent"), ""),
                Objects.requireNonNullElse(number.group("unit"), "")))
        : Optional.empty();
  }

  boolean isNumber() {
    return numeral().isPresent();
  }

  /** Returns whether the cell is a dash, n/a, or an error such as #DIV/0!. */
  boolean standsForNoValue() {
    return NO_VALUE.matcher(text).matches();
  }

  boolean isName() {
    return isWords() && text.chars().anyMatch(Character::isLetter);
  }

  /** Returns whether the cell holds words, as a name or a note does. */
  boolean isWords() {
    return kind == Kind.TYPED && isFilled() && !standsForNoValue() && !isNumber();
  }
}
