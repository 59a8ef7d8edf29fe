package colophon.formats.marc;

import colophon.catalog.fields.BookFields;
import colophon.catalog.values.BookFormat;
import colophon.formats.drafts.ImportOptions;
import colophon.formats.records.DraftBuilder;
import colophon.formats.records.RecordCodes;
import colophon.formats.values.Html;
import colophon.formats.values.amounts.AmountCensus;
import colophon.platform.text.Text;
import colophon.platform.text.Words;
import java.util.Comparator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads values as cataloguers write them in both MARC 21 and UNIMARC. */
record CataloguedValues(DraftBuilder draft, ImportOptions options) {

  /** Marks around an article that does not count in sorting. */
  private static final Pattern NON_SORTING_MARKS =
      Pattern.compile("[\\x{88}\\x{89}\\x{98}\\x{9C}]|<<|>>");

  private static final Pattern KEEPS_ITS_POINT =
      Pattern.compile(
          "(?:(?<![\\p{L}\\p{M}'’])\\p{Lu}\\p{M}*|\\.\\.|\\.\\p{L}|\\b(?i:jr|sr|inc|ltd|co|corp|bros|etc|ed|rev|[eé]d|aufl|pub|dept|st))\\.$");
  private static final Pattern UNKNOWN =
      Pattern.compile("(?i)s\\. ?n\\.?|.*not identified|sine nomine");
  private static final Pattern ISBN = Pattern.compile("[0-9][0-9 -]{7,15}[0-9Xx]");

  /** "1792 [i.e. 1972]", or the year of another calendar with its equivalent: "1420 [1999]". */
  private static final Pattern CORRECTED_YEAR =
      Pattern.compile(
          "(?:i\\. ?e\\.,?"
              + " ?c?|\\b(?:1[0-4]|25)[0-9]{2}[^\\[0-9]{0,6}\\[(?=(?:1[89]|20)[0-9]{2}]))([12][0-9]{3})");

  private static final Pattern YEAR = Pattern.compile("(?<![0-9])(?:1[0-9]|20)[0-9]{2}(?![0-9])");
  private static final Pattern VAGUE_YEAR =
      Pattern.compile("^\\D*[12][0-9][0-9-][-.?u]|between|entre| or ");
  private static final Pattern PAGES =
      Pattern.compile(
          "(?i)([0-9]{1,5})\\]?(?:,? ?\\[[0-9]+\\])? ?(?:p\\b|pages|pp\\b|S\\.|Seiten|p[aá]g)");
  private static final Pattern NUMBER_LABEL =
      Pattern.compile(
          "(?i)^(?:v|vol|volume|no|n°|nr|bd|band|bk|book|t|tome|pt|part|#)\\.?"
              + " ?(?=[0-9]|[IVXL]+$)");

  /** Without the punctuation that ISBD puts between a subfield and the next. */
  static String plain(String text) {
    String plain =
        Text.collapseSpaces(NON_SORTING_MARKS.matcher(text).replaceAll(""))
            .replaceFirst("[ /:;=,]++$", "");
    if (plain.endsWith(".") && !KEEPS_ITS_POINT.matcher(plain).find()) {
      plain = plain.substring(0, plain.length() - 1).stripTrailing();
    }
    // Brackets mark what the cataloguer supplied, and may open or close in another subfield.
    if (plain.lastIndexOf('[') <= 0
        && (plain.indexOf(']') < 0 || plain.indexOf(']') == plain.length() - 1)) {
      plain = plain.replace("[", "").replace("]", "");
    }
    return plain;
  }

  /** "v. 2" gives "2". */
  static String number(String text) {
    return NUMBER_LABEL.matcher(plain(text)).replaceFirst("");
  }

  /** Each text is an ISBN with what follows it, as in "0141439580 (pbk.)". */
  void addIsbns(String tag, Stream<String> texts) {
    // The ISBN of a whole set is shared by its volumes, so it should not be the main one.
    for (String text :
        texts.sorted(Comparator.comparing(text -> Words.of(text).contains("set"))).toList()) {
      Matcher isbn =
          ISBN.matcher(text.replaceFirst("(?<=[0-9]{13}|^[0-9]{9}[0-9Xx]|-[0-9Xx]) .*", ""));
      if (isbn.find()) {
        boolean isFirst = !draft.has(BookFields.ISBN);
        String digits = isbn.group().replaceAll("[ -]", "");
        // Before 1970 the number had nine digits. A zero in front makes it an ISBN.
        draft.addIsbn(tag, digits.length() == 9 ? "0" + digits : digits);
        draft.set(
            BookFields.FORMAT, tag, isFirst && draft.has(BookFields.ISBN) ? formatIn(text) : "");
      }
    }
  }

  /** For a statement of terms such as "$12.95 ($18.95 Can.)". One without a number is no price. */
  void setPrice(String tag, String statement) {
    String text =
        statement
            .replaceAll("[\\[\\]]", "")
            .replaceFirst("^\\([^()]*\\)[ :]*", "")
            .replaceFirst(" ?\\(.*| : .*", "")
            .replaceFirst("[ .:]++$", "");
    if (text.chars().anyMatch(Character::isDigit)) {
      AmountCensus amounts = new AmountCensus("", options.currency());
      amounts.observe(text);
      draft.attempt(
          tag,
          statement,
          () -> {
            AmountCensus.Amount amount = amounts.read(text, null);
            draft.setPrice(tag, amount.value(), amount.currency());
          });
    }
  }

  /**
   * Takes the first year of "c2000", "1986, c1969" or "[1972?]". The coded year is the fallback.
   */
  void setYear(String tag, String statement, String codedYear) {
    Matcher corrected = CORRECTED_YEAR.matcher(statement);
    Matcher year = YEAR.matcher(statement);
    if (corrected.find()) {
      draft.set(BookFields.PUBLISHED, tag, corrected.group(1));
    } else if (VAGUE_YEAR.matcher(statement).find()) {
      draft.report(
          tag,
          "\""
              + Text.truncate(Text.collapseSpaces(statement), 60)
              + "\" names no single year, so the date was left empty.");
    } else if (year.find()) {
      draft.set(BookFields.PUBLISHED, tag, year.group());
    } else if (YEAR.matcher(codedYear).matches()) {
      draft.set(BookFields.PUBLISHED, tag, codedYear);
    }
  }

  void setPublisher(String tag, String name) {
    String publisher = plain(name);
    draft.set(BookFields.PUBLISHER, tag, UNKNOWN.matcher(publisher).matches() ? "" : publisher);
  }

  /** Of the numbered parts in "xii, 24, 310 p.", the one before the unit is the main text. */
  void setPages(String tag, String extent) {
    PAGES
        .matcher(extent)
        .results()
        .map(found -> Integer.valueOf(found.group(1)))
        .max(Comparator.naturalOrder())
        .filter(pages -> pages > 0)
        .ifPresent(pages -> draft.set(BookFields.PAGES, tag, pages.toString()));
  }

  void setLanguage(String tag, String code) {
    draft.set(
        BookFields.LANGUAGE,
        tag,
        code.matches("(?!und|zxx|mul)[a-z]{3}") ? RecordCodes.currentLanguage(code) : "");
  }

  void setSeries(String tag, String name, String position) {
    if (!draft.has(BookFields.SERIES)) {
      draft.set(BookFields.SERIES, tag, plain(name));
      draft.set(
          BookFields.SERIES_POSITION, tag, draft.has(BookFields.SERIES) ? number(position) : "");
    }
  }

  void setDescription(String tag, Stream<String> paragraphs) {
    draft.set(
        BookFields.DESCRIPTION, tag, Html.toText(paragraphs.collect(Collectors.joining("\n\n"))));
  }

  /** Field 856 links to anything, such as a table of contents or the full text. */
  void setCover(Stream<MarcRecord.DataField> links) {
    links
        .filter(
            link ->
                link.joined("3xyz2")
                        .matches("(?is).*\\b(?:cover(?:s|art|image)?|couverture|thumbnail)\\b.*")
                    || link.first('u').matches("(?i).*\\.(?:jpe?g|png|gif|webp)"))
        .map(link -> link.first('u'))
        .filter(address -> address.startsWith("http"))
        .forEach(address -> draft.set(BookFields.COVER_URL, "856", address));
  }

  void addOclcNumbers(Stream<MarcRecord.DataField> systemNumbers) {
    systemNumbers
        .map(field -> field.first('a'))
        .filter(number -> number.startsWith("(OCoLC)"))
        .forEach(number -> draft.addIdentifier("035", "oclc", number.replaceFirst("^\\D*0*", "")));
  }

  void keep(String tag, String name, Stream<String> callNumbers) {
    if (options.keepOtherColumns()) {
      draft.addAttribute(tag, name, callNumbers);
    }
  }

  private static String formatIn(String qualifier) {
    for (String word : Words.of(qualifier)) {
      BookFormat format =
          switch (word) {
            case "pbk", "pb", "paperback", "softcover", "br", "broche", "kart" ->
                BookFormat.PAPERBACK;
            case "hbk", "hc", "hardcover", "hardback", "cloth", "rel", "relie", "geb" ->
                BookFormat.HARDCOVER;
            case "ebook", "ebk", "epub", "electronic", "pdf" -> BookFormat.EBOOK;
            default -> null;
          };
      if (format != null) {
        return format.name();
      }
    }
    return "";
  }
}
