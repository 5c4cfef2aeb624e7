package org.bedflow.core.internal.table;

/** What parts the cells of a row. Of two that fit a text equally well, the earlier is taken. */
enum Separator {
  TAB('\t'),
  SEMICOLON(';'),
  PIPE('|'),
  COMMA(','),
  /** Two spaces or more, so that a cell may hold single ones. */
  GAP(' '),
  SPACE(' '),
  /** A spreadsheet, or a text of one column. Decoded text never holds this character. */
  NONE('\0');

  private final char character;

  Separator(char character) {
    this.character = character;
  }

  char character() {
    return character;
  }

  boolean isBlank() {
    return character == ' ';
  }
}
