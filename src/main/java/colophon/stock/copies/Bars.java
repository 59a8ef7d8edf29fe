package colophon.stock.copies;

import com.google.zxing.oned.Code128Writer;
import org.jspecify.annotations.Nullable;

/** Draws a text as a barcode. */
public final class Bars {
  private Bars() {}

  /** The modules of Code 128 as ones and zeros, or null if the text does not fit that code. */
  public static @Nullable String of(String text) {
    if (!text.matches("[ -~]+")) {
      return null;
    }
    StringBuilder bars = new StringBuilder();
    for (boolean isDark : new Code128Writer().encode(text)) {
      bars.append(isDark ? '1' : '0');
    }
    return bars.toString();
  }
}
