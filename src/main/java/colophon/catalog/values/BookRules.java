package colophon.catalog.values;

import static java.util.Objects.requireNonNullElse;

import colophon.platform.text.Folding;
import colophon.platform.text.InvalidValueException;
import colophon.platform.text.Text;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * What each field of a book may hold, for mutations and imports alike. A rule returns the value to
 * store (null for a blank one) or throws {@link InvalidValueException}.
 */
public final class BookRules {
  public static final int MAX_CREDITS = 100;
  public static final int MAX_GENRES = 50;

  private static final int MAX_TITLE_LENGTH = 1_000;
  public static final int MAX_NAME_LENGTH = 300;
  private static final Pattern WEB_ADDRESS =
      Pattern.compile("(?i)https?://[^\\s/?#\\\\<>\"]+(?:[/?#][^\\s<>\"]*)?");

  private BookRules() {}

  public static String title(@Nullable String raw) {
    return Text.requiredLine(raw, MAX_TITLE_LENGTH);
  }

  /** A subtitle, or a sort title set by hand. */
  public static @Nullable String otherTitle(@Nullable String raw) {
    return Text.line(raw, MAX_TITLE_LENGTH);
  }

  public static @Nullable String description(@Nullable String raw) {
    return Text.prose(raw, 20_000);
  }

  /** The name of an author or a series. */
  public static String name(@Nullable String raw) {
    return Text.requiredLine(raw, MAX_NAME_LENGTH);
  }

  public static @Nullable String sortName(@Nullable String raw) {
    return Text.line(raw, MAX_NAME_LENGTH);
  }

  public static @Nullable String publisher(@Nullable String raw) {
    return Text.line(raw, MAX_NAME_LENGTH);
  }

  public static @Nullable String seriesName(@Nullable String raw) {
    return raw == null ? null : name(raw);
  }

  public static @Nullable String seriesPosition(@Nullable String raw) {
    return Text.line(raw, 50);
  }

  public static @Nullable String edition(@Nullable String raw) {
    return Text.line(raw, MAX_NAME_LENGTH);
  }

  public static @Nullable String volume(@Nullable String raw) {
    return Text.line(raw, 100);
  }

  public static @Nullable String isbn(@Nullable String raw) {
    return parsed(raw, text -> Isbn.parse(text).digits13());
  }

  public static @Nullable String language(@Nullable String raw) {
    return parsed(raw, Languages::tag);
  }

  public static @Nullable String published(@Nullable String raw) {
    return parsed(raw, text -> PartialDate.parse(text).toString());
  }

  public static @Nullable String currency(@Nullable String raw) {
    return parsed(raw, code -> Price.currency(code).getCurrencyCode());
  }

  public static @Nullable Integer pages(@Nullable Integer pages) {
    if (pages != null && pages < 1) {
      throw new InvalidValueException("must be at least 1");
    }
    return pages;
  }

  /** A price, a cost, a number of copies or any other count. */
  public static @Nullable Integer amount(@Nullable Integer amount) {
    if (amount != null && amount < 0) {
      throw new InvalidValueException("must not be negative");
    }
    return amount;
  }

  public static int sum(int count, int other) {
    if ((long) count + other > Integer.MAX_VALUE) {
      throw new InvalidValueException("must be at most " + Integer.MAX_VALUE + " in all");
    }
    return count + other;
  }

  public static void checkCreditCount(int credits) {
    if (credits > MAX_CREDITS) {
      throw new InvalidValueException("must have at most " + MAX_CREDITS + " entries");
    }
  }

  /** Keeps the order, and the first spelling of a genre that is given twice. */
  public static List<String> genres(@Nullable List<String> raw) {
    Map<String, String> byKey = new LinkedHashMap<>();
    for (String given : requireNonNullElse(raw, List.<String>of())) {
      String genre = Text.requiredLine(given, 100);
      byKey.putIfAbsent(Folding.key(genre), genre);
      if (byKey.size() > MAX_GENRES) {
        throw new InvalidValueException("must have at most " + MAX_GENRES + " entries");
      }
    }
    return List.copyOf(byKey.values());
  }

  public static @Nullable String coverUrl(@Nullable String raw) {
    String url = Text.prose(raw, 2_000);
    if (url != null && !WEB_ADDRESS.matcher(url).matches()) {
      throw new InvalidValueException("must be an http or https URL");
    }
    return url;
  }

  private static @Nullable String parsed(@Nullable String raw, UnaryOperator<String> parser) {
    String text = Text.line(raw, 100);
    return text == null ? null : parser.apply(text);
  }
}
