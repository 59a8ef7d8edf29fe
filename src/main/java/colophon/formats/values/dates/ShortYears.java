package colophon.formats.values.dates;

import colophon.formats.drafts.ImportField;
import colophon.platform.text.InvalidValueException;
import java.time.Year;
import java.time.ZoneOffset;

/** What a year of one or two digits can mean. */
public enum ShortYears {
  /** A work may be of any century: "8" is the year 8, and "1/28/13" cannot be placed. */
  OF_A_WORK,
  /** An edition of "97" is of 1997, as 2097 has not come. One of "08" may be of 1908 or 2008. */
  OF_AN_EDITION,
  /** An edition with an ISBN is less than a century old. */
  RECENT;

  public static ShortYears of(ImportField field, boolean recent) {
    return field == ImportField.FIRST_PUBLISHED ? OF_A_WORK : recent ? RECENT : OF_AN_EDITION;
  }

  static int thisYear() {
    return Year.now(ZoneOffset.UTC).getValue();
  }

  int complete(int twoDigits) {
    // Books are listed before they appear.
    boolean wouldBeFuture = 2000 + twoDigits > thisYear() + 1;
    if (this == OF_A_WORK || (this == OF_AN_EDITION && !wouldBeFuture)) {
      throw new InvalidValueException("has a year of two digits, whose century is not certain");
    }
    return (wouldBeFuture ? 1900 : 2000) + twoDigits;
  }
}
