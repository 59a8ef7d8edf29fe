package colophon.formats.drafts;

import colophon.formats.files.Upload;
import java.io.IOException;

/**
 * A kind of file that can be imported. To add one, write a bean of this type. Formats are asked in
 * the order of their {@code @Priority}, and tables come last because they accept any text.
 */
public interface ImportFormat {

  /** Whether the file is of this format, judged by its first bytes. Gzip has been unpacked. */
  boolean recognises(Upload file) throws IOException;

  /**
   * Reads the file once to count its records, so that an {@link UnreadableFileException} comes
   * before any book is stored.
   */
  DraftSource open(Upload file, ImportOptions options) throws IOException;
}
