package colophon.formats.values.names;

import java.util.List;
import java.util.regex.Pattern;

/**
 * Chinese, Japanese and Korean names put the family name first and need no space, so the number of
 * words says nothing about them, and they are never turned round.
 */
final class EastAsianNames {
  private static final Pattern NAME =
      Pattern.compile("[\\p{IsHan}\\p{IsHangul}][\\p{IsHan}\\p{IsHangul}\\p{IsHiragana} ]*");

  /** Most Japanese family names end in one of these. The first list has the commonest Chinese. */
  private static final Pattern JAPANESE_FAMILY_NAME =
      Pattern.compile("[^王李张張刘劉陈陳杨楊黄黃赵趙吴吳周].?[田藤村上川野山木本井島崎原谷沢澤橋口部目宰端]");

  private EastAsianNames() {}

  static boolean isFullName(String text) {
    return text.length() > 1 && NAME.matcher(text).matches();
  }

  static boolean areAll(List<NameParts> parts) {
    return parts.stream().allMatch(part -> NAME.matcher(part.text).matches());
  }

  /** Libraries write one person as "夏目, 漱石", whereas "王明, 李华" are two. */
  static boolean areOnePerson(List<NameParts> parts) {
    NameParts first = parts.get(0);
    return parts.size() == 2
        && (first.text.length() == 1
            || parts.get(1).text.length() == 1
            || (parts.get(1).dated && !first.dated)
            || JAPANESE_FAMILY_NAME.matcher(first.text).matches());
  }
}
