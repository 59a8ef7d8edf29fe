package colophon.formats.records;

import java.io.IOException;
import java.io.Reader;

/**
 * Cuts XML into tags, comments, CDATA sections and runs of text, without checking how they nest.
 */
final class XmlTokens {

  /** No token is kept beyond this length. */
  static final int MAX_LENGTH = 2_000_000;

  private final Reader source;
  private final char[] buffer = new char[1 << 14];
  private final StringBuilder token = new StringBuilder();
  private int position;
  private int limit;

  XmlTokens(Reader source) {
    this.source = source;
  }

  /** The next token, or an empty text at the end of the file. */
  String next() throws IOException {
    token.setLength(0);
    if (peek() != '<') {
      while (peek() >= 0 && peek() != '<') {
        take();
      }
      return token.toString();
    }
    take();
    // A tag cannot hold "<", so a tag that is never closed costs no more than itself.
    for (int quote = 0; peek() >= 0 && peek() != '<'; ) {
      char next = take();
      if (token.length() == 4 && "<!--".contentEquals(token)) {
        return through('-');
      } else if (token.length() == 9 && "<![CDATA[".contentEquals(token)) {
        return through(']');
      } else if (next == quote) {
        quote = 0;
      } else if (quote == 0 && (next == '"' || next == '\'')) {
        quote = next;
      } else if (quote == 0 && next == '>') {
        break;
      }
    }
    return token.toString();
  }

  /** Reads on until two of this character are followed by ">". */
  private String through(char doubled) throws IOException {
    for (int run = 0; peek() >= 0; ) {
      char next = take();
      if (next == '>' && run >= 2) {
        break;
      }
      run = next == doubled ? run + 1 : 0;
    }
    return token.toString();
  }

  private int peek() throws IOException {
    if (position == limit) {
      position = 0;
      limit = Math.max(0, source.read(buffer));
    }
    return position < limit ? buffer[position] : -1;
  }

  private char take() {
    char next = buffer[position++];
    if (token.length() <= MAX_LENGTH) {
      // XML forbids most control characters, but real feeds contain them.
      token.append(next < ' ' && next != '\n' && next != '\r' && next != '\t' ? ' ' : next);
    }
    return next;
  }
}
