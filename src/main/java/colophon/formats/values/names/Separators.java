package colophon.formats.values.names;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds the separators of a text that are not in brackets. */
final class Separators {
  record Span(int start, int end) {}

  private Separators() {}

  /** The pieces between the separators, without the empty ones. */
  static List<String> split(String text, Pattern separator) {
    List<String> pieces = new ArrayList<>();
    int start = 0;
    for (Span span : find(text, separator)) {
      pieces.add(text.substring(start, span.start).strip());
      start = span.end;
    }
    pieces.add(text.substring(start).strip());
    pieces.removeIf(String::isEmpty);
    return pieces;
  }

  static List<Span> find(String text, Pattern separator) {
    List<Span> spans = new ArrayList<>();
    int lastClose = Math.max(text.lastIndexOf(')'), text.lastIndexOf(']'));
    int depth = 0;
    int at = 0;
    for (Matcher found = separator.matcher(text); found.find(); ) {
      for (; at < found.start(); at++) {
        char next = text.charAt(at);
        depth +=
            next == '(' || next == '[' ? 1 : (next == ')' || next == ']') && depth > 0 ? -1 : 0;
      }
      if (depth == 0 || at > lastClose) {
        spans.add(new Span(found.start(), found.end()));
      }
    }
    return spans;
  }
}
