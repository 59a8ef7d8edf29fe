package colophon.lookup;

import colophon.formats.values.Html;
import java.util.regex.Pattern;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.HtmlRenderer;

/** Open Library's descriptions are Markdown, which may also hold HTML. */
final class Markdown {

  private static final Parser PARSER = Parser.builder().build();
  private static final HtmlRenderer RENDERER = HtmlRenderer.builder().softbreak("<br>").build();

  /** What is left of the link that many descriptions end with. */
  private static final Pattern SOURCE = Pattern.compile("(?i)\\s?\\(source\\)(?=\\n|$)");

  private Markdown() {}

  static String toText(String markdown) {
    return SOURCE
        .matcher(Html.toText(RENDERER.render(PARSER.parse(markdown))))
        .replaceAll("")
        .strip();
  }
}
