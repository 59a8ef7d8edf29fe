package colophon.formats.drafts;

/**
 * What an import may do.
 *
 * @param again whether a delivery may be booked although its file already has been
 * @param keepsCopies whether each row of a table, and each item of a MARC record, is a copy
 * @param keepsNonBooks whether films, maps, merchandise and the like are imported too
 */
public record Purpose(
    Mode mode, Stock stock, boolean again, boolean keepsCopies, boolean keepsNonBooks) {

  public static final Purpose USUAL = new Purpose(Mode.BOTH, Stock.SET, false, false, false);

  /** Whether it may add books, change them, or both. */
  public enum Mode {
    BOTH,
    UPDATE,
    CREATE
  }

  /** What a row's quantity means. */
  public enum Stock {
    /** It is the book's stock. */
    SET,
    /** It is delivered. */
    ADD,
    /** It has been counted, and the rows of one book add up to its stock. */
    COUNT
  }

  public boolean hasRelativeStock() {
    return stock != Stock.SET;
  }
}
