package colophon.formats.tables.csv;

/** The ways in which programs and people use quotes in delimited text. */
enum Quoting {
  /** RFC 4180: a quote inside quotes is written twice. */
  STANDARD,
  /** A quote inside quotes has a backslash before it. */
  BACKSLASH,
  /** Within one line, a cell may begin with a quotation: {@code "Stand Back" Said the Elephant}. */
  QUOTATION,
  /** Within one line, quotes inside quotes are not escaped: {@code "A 12" Single, Live"}. */
  UNESCAPED,
  /** The same, in a cell that may have line breaks. */
  UNESCAPED_LINES,
  /** Quotes are text like any other. */
  NONE
}
