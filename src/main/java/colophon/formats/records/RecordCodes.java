package colophon.formats.records;

import colophon.catalog.authors.CreditRole;
import colophon.formats.values.text.Vocabulary;
import colophon.platform.text.Words;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** Looks up the codes of ONIX and MARC in {@code import/record-codes.properties}. */
public final class RecordCodes {

  /** From the name of a list, a point and a code, to the code's meanings. */
  private static final Map<String, List<String>> MEANINGS = new HashMap<>();

  static {
    new TreeMap<>(Vocabulary.table("record-codes"))
        .forEach(
            (key, codes) -> {
              int start = key.indexOf('.') + 1;
              codes.forEach(
                  code ->
                      MEANINGS
                          .computeIfAbsent(
                              key.substring(0, start) + Words.joined(code),
                              absent -> new ArrayList<>())
                          .add(key.substring(start)));
            });
  }

  private RecordCodes() {}

  /** Empty for a code that is not listed. An empty list means that its bearer gets no credit. */
  public static Optional<List<CreditRole>> rolesOf(String standard, String code) {
    return meaningsOf(standard, code)
        .map(
            roles ->
                roles.stream()
                    .filter(role -> !role.equals("NONE"))
                    .map(CreditRole::valueOf)
                    .toList());
  }

  /** The code that has replaced a withdrawn one, or else the code itself. */
  public static String currentLanguage(String code) {
    return meaningsOf("language", code).map(tags -> tags.get(0)).orElse(code);
  }

  private static Optional<List<String>> meaningsOf(String list, String code) {
    return Optional.ofNullable(MEANINGS.get(list + "." + Words.joined(code)));
  }
}
