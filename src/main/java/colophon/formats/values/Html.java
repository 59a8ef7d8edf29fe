package colophon.formats.values;

import colophon.formats.values.text.CellText;
import colophon.platform.text.Text;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;
import org.jsoup.select.NodeVisitor;

/** Turns the HTML of descriptions and reviews into plain text with its line breaks. */
public final class Html implements NodeVisitor {
  /** Text without one of these tags is plain, and keeps whatever it has in angle brackets. */
  private static final Pattern TAG =
      Pattern.compile(
          "(?i)</?(?:p|br|div|span|a|b|i|u|s|em|strong|ul|ol|li|h[1-6]|blockquote|img|font|hr|sup|sub|table|spoiler)"
              + "(?:\\s[^<>=]{0,100}=[^<>]{0,2000})?\\s?/?>");

  private static final Pattern BREAK = Pattern.compile("(?i)<(?:p|br|div|li)\\b");
  private static final Pattern SPOILER =
      Pattern.compile("(?i)[<\\[]spoiler[>\\]]|\\(view spoiler\\)");
  private static final Pattern SPARE_LINES = Pattern.compile("\n{3,}");

  private final StringBuilder text = new StringBuilder();
  private final boolean tagsBreakLines;

  private Html(boolean tagsBreakLines) {
    this.tagsBreakLines = tagsBreakLines;
  }

  /** Whether a part of a review is marked as a spoiler, which its plain text no longer shows. */
  public static boolean marksASpoiler(String cell) {
    return SPOILER.matcher(cell).find();
  }

  public static String toText(String cell) {
    if (cell.indexOf('<') < 0 || !TAG.matcher(cell).find()) {
      return CellText.decoded(cell);
    }
    Html html = new Html(BREAK.matcher(cell).find());
    Jsoup.parseBodyFragment(cell).body().traverse(html);
    String lines =
        html.text.toString().lines().map(Text::collapseSpaces).collect(Collectors.joining("\n"));
    return SPARE_LINES.matcher(lines).replaceAll("\n\n").strip();
  }

  @Override
  public void head(Node node, int depth) {
    if (node instanceof TextNode words) {
      text.append(tagsBreakLines ? words.text() : words.getWholeText());
    } else if (node.nameIs("br") || node.nameIs("li")) {
      text.append('\n');
    } else {
      endParagraph(node);
    }
  }

  @Override
  public void tail(Node node, int depth) {
    endParagraph(node);
  }

  private void endParagraph(Node node) {
    if (node instanceof Element element
        && element.isBlock()
        && !node.nameIs("li")
        && !node.nameIs("br")) {
      text.append("\n\n");
    }
  }
}
