package org.bedflow.cli.internal.output;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.bedflow.cli.internal.terminal.Terminal;

/**
 * A table of text, which can be shown in every format.
 *
 * @param headers the keys of its columns
 * @param rows its cells
 */
public record Listing(List<String> headers, List<List<String>> rows) {
  /** Returns it for people. */
  public String text(Terminal terminal) {
    TextTable table = new TextTable(terminal, headers.size()).add(headers);
    rows.forEach(table::add);
    return table.render("");
  }

  /** Returns it as CSV. */
  public String csv() {
    return Csv.line(headers) + rows.stream().map(Csv::line).collect(Collectors.joining());
  }

  /** Returns an object for each row, without its empty cells. */
  public List<Map<String, String>> json() {
    List<Map<String, String>> objects = new ArrayList<>();
    for (List<String> row : rows) {
      Map<String, String> object = new LinkedHashMap<>();
      IntStream.range(0, row.size())
          .filter(i -> !row.get(i).isEmpty())
          .forEach(i -> object.put(headers.get(i), row.get(i)));
      objects.add(object);
    }
    return objects;
  }
}
