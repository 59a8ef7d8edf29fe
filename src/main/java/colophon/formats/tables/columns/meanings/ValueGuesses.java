package colophon.formats.tables.columns.meanings;

import colophon.catalog.values.Isbn;
import colophon.formats.drafts.ImportField;
import colophon.formats.values.FormatCells;
import colophon.formats.values.IsbnCells;
import colophon.formats.values.text.Vocabulary;
import colophon.platform.text.Words;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** Recognises a column by its values, where they are unmistakable. */
final class ValueGuesses {
  private static final Set<String> ISBN_WORDS = Vocabulary.words("header-isbn");
  private static final Set<String> DATE_WORDS = Vocabulary.words("header-date");
  private static final Set<String> PUBLISHING_WORDS = Vocabulary.words("header-publishing");
  private static final Set<String> OTHER_EVENTS = Vocabulary.words("header-other-event");
  private static final Set<String> OTHER_THINGS = Vocabulary.words("header-other-thing");
  private static final Set<String> EDITION_WORDS = Vocabulary.words("edition");
  private static final Set<String> PUBLISHER_OR_DATE = Vocabulary.words("header-publisher-or-date");
  private static final String YEAR = "(?:1[4-9]|20)[0-9]{2}";
  private static final Pattern ONLY_YEAR =
      Pattern.compile("\\[?(?:c|©|ca?\\. ?)?" + YEAR + "(?:\\.0)?\\??]?\\.?");
  private static final Pattern DATE =
      Pattern.compile("(?:.{0,20}[^0-9])?" + YEAR + "(?:[^0-9].{0,25})?");
  private static final Pattern IMAGE =
      Pattern.compile("(?i)https?://[^\\s?#]+\\.(?:jpe?g|png|gif|webp|avif)(?:[?#,|\\s].*)?");

  /** One in eleven numbers of ten digits passes for an ISBN by chance. */
  private static final int MIN_SHORT_ISBNS = 3;

  private ValueGuesses() {}

  /** For a column whose header says nothing that fits its values. */
  static Optional<ImportField> of(Sample column) {
    if (column.headerHas(OTHER_THINGS)) {
      return Optional.empty();
    } else if (holdsIsbns(column)) {
      return Optional.of(ImportField.ISBN);
    } else if (column.isMostly(IMAGE.asMatchPredicate())) {
      return Optional.of(ImportField.COVER_URL);
    } else if (holdsPublicationDates(column)) {
      return Optional.of(ImportField.PUBLISHED);
    }
    return Optional.of(ImportField.FORMAT).filter(format -> holdsFormats(column));
  }

  /** A column called "Edition" often holds the year, the format or, in French, the publisher. */
  static ImportField ofEdition(Sample column, boolean mayBePublisher) {
    if (column.isMostly(ONLY_YEAR.asMatchPredicate())) {
      return ImportField.PUBLISHED;
    } else if (mayBePublisher && column.isMostly(cell -> !namesAnEdition(cell))) {
      return ImportField.PUBLISHER;
    }
    return holdsFormats(column) ? ImportField.FORMAT : ImportField.EDITION;
  }

  /** A column called "Publication" holds the date, or else the publisher. */
  static boolean holdsPublishers(Sample column) {
    return PUBLISHER_OR_DATE.contains(Words.joined(column.header()))
        && column.isMostly(
            cell -> cell.contains(": ") || cell.chars().noneMatch(Character::isDigit));
  }

  /** "Print ISBN" and "ISBN (e-book)" count even beside a plain ISBN column. */
  static boolean isQualifiedIsbn(Sample column) {
    return column.headerHas(ISBN_WORDS)
        && !column.headerHas(OTHER_THINGS)
        && column.share(cell -> !IsbnCells.intact(cell).isEmpty()) >= 0.5;
  }

  /** The header of a column of ISBNs is one too if the file starts with its first book. */
  static boolean holdsIsbns(Sample column) {
    return Isbn.tryParse(column.header()).isEmpty()
        && column.isMostly(cell -> !IsbnCells.intact(cell).isEmpty())
        && (column.values().size() >= MIN_SHORT_ISBNS
            || column.isMostly(cell -> cell.length() > 10));
  }

  static boolean isAddress(String cell) {
    return cell.regionMatches(true, 0, "http", 0, 4);
  }

  /** Full dates under a bare "Date" are as likely to say when a book was bought or read. */
  private static boolean holdsPublicationDates(Sample column) {
    if (column.headerHas(OTHER_EVENTS) || !column.isMostly(DATE.asMatchPredicate())) {
      return false;
    }
    return column.headerHas(PUBLISHING_WORDS)
        || (column.headerHas(DATE_WORDS) && column.share(ONLY_YEAR.asMatchPredicate()) >= 0.5);
  }

  private static boolean holdsFormats(Sample column) {
    return column.isMostly(FormatCells::isOnlyAFormat);
  }

  private static boolean namesAnEdition(String cell) {
    return Character.isDigit(cell.charAt(0))
        || Words.of(cell).stream().anyMatch(EDITION_WORDS::contains);
  }
}
