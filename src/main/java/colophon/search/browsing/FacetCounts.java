package colophon.search.browsing;

import colophon.catalog.filters.Facet;
import colophon.catalog.values.BookFormat;
import colophon.catalog.values.Languages;
import colophon.platform.text.Folding;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Adds up the spellings of each value of a facet. */
final class FacetCounts {
  /**
   * @param key what equal values share, whatever their spelling
   * @param name the commonest spelling, or an author's name
   */
  record Count(String key, String name, int books) {
    static final Comparator<Count> LARGEST_FIRST =
        Comparator.comparingInt(Count::books).reversed().thenComparing(Count::key);

    FacetValue as(Facet facet) {
      return switch (facet) {
        case GENRE, PUBLISHER, SERIES -> new FacetValue(name, name, books);
        case AUTHOR -> new FacetValue(key, name, books);
        case LANGUAGE -> new FacetValue(key, Languages.englishName(key), books);
        case FORMAT -> new FacetValue(key, BookFormat.valueOf(key).label(), books);
        case DECADE -> new FacetValue(key, key + "s", books);
      };
    }
  }

  private FacetCounts() {}

  /** Every value that the sample has, largest first. */
  static List<Count> of(Facet facet, Sample sample, Set<String> chosenKeys) {
    Map<String, Integer> books = new HashMap<>();
    Map<String, Count> commonest = new HashMap<>();
    sample
        .spellings(facet)
        .forEach(
            (spelling, count) -> {
              for (String key : keysOf(facet, spelling, chosenKeys)) {
                books.merge(key, count, Integer::sum);
                commonest.merge(key, new Count(key, spelling, count), FacetCounts::commoner);
              }
            });
    return commonest.values().stream()
        .map(
            value ->
                new Count(
                    value.key(), value.name(), sample.scaled(books.getOrDefault(value.key(), 0))))
        .sorted(Count.LARGEST_FIRST)
        .toList();
  }

  private static Count commoner(Count one, Count other) {
    boolean first =
        one.books() == other.books()
            ? one.name().compareTo(other.name()) < 0
            : one.books() > other.books();
    return first ? one : other;
  }

  private static List<String> keysOf(Facet facet, String spelling, Set<String> chosenKeys) {
    return switch (facet) {
      case GENRE, PUBLISHER, SERIES -> List.of(Folding.key(spelling));
      case LANGUAGE -> languagesOf(spelling, chosenKeys);
      case FORMAT, DECADE, AUTHOR -> List.of(spelling);
    };
  }

  /** A chosen variant such as "en-GB" is counted beside its language. */
  private static List<String> languagesOf(String tag, Set<String> chosenTags) {
    List<String> tags = new ArrayList<>(List.of(tag.split("-", 2)[0]));
    chosenTags.stream()
        .filter(chosen -> chosen.contains("-") && (tag + "-").startsWith(chosen + "-"))
        .forEach(tags::add);
    return tags;
  }
}
