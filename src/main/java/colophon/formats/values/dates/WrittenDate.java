package colophon.formats.values.dates;

import colophon.formats.values.text.Vocabulary;
import colophon.platform.text.Folding;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A date taken apart into its numbers, its month if that is named (or zero), and its era. */
record WrittenDate(List<String> numbers, int month, boolean beforeEra) {
  private static final int MAX_LENGTH = 100;

  private static final Set<String> FILLERS = Vocabulary.words("date-filler");
  private static final Set<String> BEFORE_ERA = Vocabulary.words("before-era");
  private static final Pattern NUMBER =
      Pattern.compile("(-?)([0-9]{1,8})(?:[.,]0+|(?<=[0-9]{5})[.,][0-9]+)?");
  private static final Pattern TOKEN = Pattern.compile("[0-9]+|[\\p{L}\\p{M}]+");
  private static final Pattern UNKNOWN_DIGITS = Pattern.compile("(?<![0-9])[0-9]{2,3}-?[?x]");

  /** The day stays as it is written: a zone would shift it. */
  private static final Pattern TIME =
      Pattern.compile(
          "(?:t|,? )[0-9]{1,2}:[0-9]{2}(?::[0-9]{2}(?:[.,][0-9]+)?)?(?: ?[ap]m)?(?:"
              + " ?(?:z|utc|gmt|[a-z]{1,3}t))?(?: ?[+-][0-9]{2}(?::?[0-9]{2})?)?");

  static Optional<WrittenDate> of(String cell) {
    Matcher number = NUMBER.matcher(cell);
    if (number.matches()) {
      return Optional.of(new WrittenDate(List.of(number.group(2)), 0, !number.group(1).isEmpty()));
    }
    if (cell.length() > MAX_LENGTH || UNKNOWN_DIGITS.matcher(cell).find()) {
      return Optional.empty();
    }
    String text = TIME.matcher(Folding.fold(cell)).replaceFirst(" ");
    List<String> tokens = TOKEN.matcher(text).results().map(MatchResult::group).toList();
    int era = startOfEra(tokens);
    List<String> numbers = new ArrayList<>();
    int month = 0;
    for (String token : tokens.subList(0, era)) {
      if (token.charAt(0) <= '9' && token.length() <= 8) {
        numbers.add(token);
      } else if (month == 0 && MonthNames.numberOf(token) > 0) {
        month = MonthNames.numberOf(token);
      } else if (!FILLERS.contains(token)) {
        return Optional.empty();
      }
    }
    return Optional.of(
        new WrittenDate(numbers, month, era < tokens.size() || text.startsWith("-")));
  }

  int value(int index) {
    return Integer.parseInt(numbers.get(index));
  }

  boolean isYear(int index) {
    return numbers.get(index).length() > 2 || value(index) > 31;
  }

  /** Whether it has the form of 01/02/2003, in which day and month may stand either way. */
  boolean needsOrder() {
    return month == 0 && numbers.size() == 3 && !isYear(0);
  }

  private static int startOfEra(List<String> tokens) {
    for (int at = Math.max(1, tokens.size() - 3); at < tokens.size(); at++) {
      if (BEFORE_ERA.contains(String.join("", tokens.subList(at, tokens.size())))) {
        return at;
      }
    }
    return tokens.size();
  }
}
