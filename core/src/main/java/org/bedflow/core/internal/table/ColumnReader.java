package org.bedflow.core.internal.table;

import static org.bedflow.api.internal.Suggestions.quote;

import java.util.Optional;
import java.util.regex.Pattern;
import org.bedflow.api.InvalidInputException;
import org.bedflow.api.internal.Numbers;
import org.bedflow.api.quantity.Dimension;
import org.bedflow.api.quantity.MeasureUnit;
import org.bedflow.api.quantity.Quantity;
import org.bedflow.api.quantity.References;

/** Turns the cells of one column into quantities. Its faults carry no place. */
final class ColumnReader {
  private static final Pattern GAUGE = Pattern.compile("(?iu)\\bga(?:u)?ge\\b|\\(g\\)|überdruck");
  private static final Pattern SCALED = Pattern.compile("10(?:0|\\^|[²³⁴⁵⁶⁻])|^[x×*] ?\\d|^\\d+ ");
  private static final Pattern DATE =
      Pattern.compile("\\d{1,4}([-/.])\\d{1,2}\\1\\d{1,4}(?:[ T].*)?");

  private final Dimension dimension;
  private final References references;
  private final DecimalMarks marks;
  private final Optional<MeasureUnit> columnUnit;

  ColumnReader(
      Table.Column column,
      Dimension dimension,
      String override,
      References references,
      DecimalMarks marks) {
    this.dimension = dimension;
    this.references = references;
    this.marks = marks;
    this.columnUnit = unit(column, override, dimension, references);
    if (dimension.equals(Dimension.PRESSURE)
        && GAUGE.matcher(column.name()).find()
        && columnUnit.filter(unit -> unit.toSi(0) == 0).isPresent()) {
      throw refuse("the name says gauge, but the unit is absolute. Write a unit such as bar(g).");
    }
  }

  /** Returns whether the cell is a number that cannot be read for want of a column unit. */
  boolean lacksUnit(Cell cell) {
    return columnUnit.isEmpty()
        && !dimension.isPlain()
        && cell.numeral().filter(numeral -> numeral.unit().isEmpty()).isPresent();
  }

  Quantity read(Cell cell) {
    if (cell.kind() == Cell.Kind.UNCALCULATED) {
      throw refuse(
          "the file holds no result for the formula "
              + quote(cell.text())
              + ". Open it in a spreadsheet program and save it again.");
    }
    if (cell.kind() == Cell.Kind.DATE || isTypedDate(cell)) {
      throw refuse(
          quote(cell.text())
              + " is a date or a time. Format the cell as a number, and type the value again.");
    }
    String text = marks.clarify(cell);
    Numbers.Leading number =
        Numbers.leading(text)
            .orElseThrow(
                () ->
                    refuse(
                        quote(cell.text())
                            + " is not a number. Write one, or leave the cell empty."));
    if (!number.rest().isEmpty()) {
      return dimension.parse(text, references);
    }
    if (columnUnit.isEmpty()) {
      if (dimension.equals(Dimension.FRACTION) && number.value() > 1) {
        throw refuse(
            quote(text) + " is more than a whole. Write " + text + " %, or add [%] to the header.");
      }
      return dimension.parse(text, references);
    }
    double si = columnUnit.get().toSi(number.value());
    if (!Double.isFinite(si)) {
      throw refuse(quote(text) + " is too large a number.");
    }
    return new Quantity(si, columnUnit.get().dimension());
  }

  // 1.25.000 is no date, but neither is it a number; 1.250.000 has too long a middle to match.
  private static boolean isTypedDate(Cell cell) {
    return DATE.matcher(cell.text()).matches();
  }

  private static Optional<MeasureUnit> unit(
      Table.Column column, String override, Dimension dimension, References references) {
    String written = column.unit();
    if (override.isBlank()) {
      return written.isEmpty()
          ? Optional.empty()
          : Optional.of(dimension.unit(written, references));
    }
    MeasureUnit given = dimension.unit(override, references);
    // A head in m is a pressure in mH2O, and words in brackets, such as "(inlet)", are no unit.
    Optional<MeasureUnit> own =
        dimension
            .findUnit(written, references)
            .or(() -> dimension.findUnit(written + "H2O", references));
    boolean contradicts =
        own.isPresent()
            ? !isSame(own.get(), given)
            : KnownUnits.contains(written) || SCALED.matcher(written).find();
    if (!written.isEmpty() && contradicts) {
      throw refuse(
          "the header gives the unit "
              + quote(written)
              + ", but "
              + quote(override)
              + " was asked for. Leave out the one that is wrong.");
    }
    return Optional.of(given);
  }

  private static boolean isSame(MeasureUnit a, MeasureUnit b) {
    return a.dimension().equals(b.dimension())
        && a.toSi(0) == b.toSi(0)
        && Math.abs(a.differenceFromSi(1) / b.differenceFromSi(1) - 1) < 1e-12;
  }

  private static InvalidInputException refuse(String message) {
    return new InvalidInputException("", message);
  }
}
