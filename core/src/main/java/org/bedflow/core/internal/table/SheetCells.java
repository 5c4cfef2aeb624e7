package org.bedflow.core.internal.table;

import java.math.BigDecimal;
import java.time.format.DateTimeFormatter;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Gives a spreadsheet's cell the meaning that its value and its format show together. */
final class SheetCells {
  private static final Pattern LITERALS =
      Pattern.compile("(?i)\"[^\"]*\"|[\\\\_*].|\\[(?![hms]+\\])[^\\]]*\\]|general");
  private static final Pattern DATE_CODES = Pattern.compile("(?i)[^0#?]*[dmyhs].*");
  private static final Pattern AGGREGATE =
      Pattern.compile(
          "(?i)(?:SUM|AVERAGE|MEDIAN|SUBTOTAL|STDEV[.A-Z]*)\\((?:\\d+,)?"
              + "\\$?([A-Z]+)\\$?\\d+:\\$?\\1\\$?\\d+\\)");

  private SheetCells() {}

  static Cell convert(org.dhatim.fastexcel.reader.Cell cell) {
    String formula = cell.getFormula();
    Object value = cell.getValue();
    if (value == null) {
      // A formula that holds "" may well have given empty text.
      boolean blank = formula == null || (cell.getRawValue() != null && formula.contains("\"\""));
      return blank ? Cell.EMPTY : new Cell("=" + formula, Cell.Kind.UNCALCULATED);
    }
    if (!(value instanceof BigDecimal stored)) {
      return Cell.typed(value.toString());
    }
    int formatId = Objects.requireNonNullElse(cell.getDataFormatId(), 0);
    String format =
        LITERALS.matcher(Objects.requireNonNullElse(cell.getDataFormatString(), "")).replaceAll("");
    if (isBuiltInDate(formatId) || DATE_CODES.matcher(format).matches()) {
      return new Cell(DateTimeFormatter.ISO_LOCAL_DATE_TIME.format(cell.asDate()), Cell.Kind.DATE);
    }
    // The shortest text of the same double: files hold 0.1 as 0.10000000000000001.
    BigDecimal number = BigDecimal.valueOf(stored.doubleValue());
    boolean percent = formatId == 9 || formatId == 10 || format.contains("%");
    return new Cell(
        percent ? text(number.movePointRight(2)) + " %" : text(number),
        formula != null && aggregatesOwnColumn(formula, cell.getAddress().toString())
            ? Cell.Kind.TOTAL
            : Cell.Kind.STORED);
  }

  private static String text(BigDecimal number) {
    BigDecimal shortest = number.stripTrailingZeros();
    return Math.abs(shortest.scale()) < 25 ? shortest.toPlainString() : shortest.toString();
  }

  // The numbers of the date and time formats in ECMA-376, which a file need not spell out.
  private static boolean isBuiltInDate(int id) {
    return (id >= 14 && id <= 22)
        || (id >= 27 && id <= 36)
        || (id >= 45 && id <= 47)
        || (id >= 50 && id <= 58);
  }

  private static boolean aggregatesOwnColumn(String formula, String address) {
    Matcher aggregate = AGGREGATE.matcher(formula);
    return aggregate.matches()
        && aggregate.group(1).equalsIgnoreCase(address.replaceAll("\\d", ""));
  }
}
