package colophon.formats.records;

/** One record cannot be imported. The message says why, and the import goes on with the next. */
public final class BadRecordException extends RuntimeException {

  public BadRecordException(String reason) {
    super(reason, null, false, false);
  }
}
