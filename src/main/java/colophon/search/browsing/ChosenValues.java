package colophon.search.browsing;

import colophon.catalog.authors.Author;
import colophon.catalog.authors.Authors;
import colophon.catalog.filters.BookFilter;
import colophon.catalog.filters.Facet;
import colophon.catalog.values.BookFormat;
import colophon.catalog.values.Languages;
import colophon.platform.api.nodes.Ids;
import colophon.platform.text.Folding;
import colophon.platform.text.InvalidValueException;
import colophon.platform.text.Text;
import jakarta.inject.Singleton;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads from a filter which values of a facet it has chosen. */
@Singleton
class ChosenValues {
  /** A wider range of years is a range, and no choice of decades. */
  private static final int MAX_DECADES = 10;

  private final Authors authors;

  ChosenValues(Authors authors) {
    this.authors = authors;
  }

  /** The name of each value, by the key that {@link FacetCounts} groups by. */
  Map<String, String> of(Facet facet, @Nullable BookFilter filter) {
    Map<String, String> names = new LinkedHashMap<>();
    if (filter == null) {
      return names;
    }
    Consumer<String> folded = name -> names.putIfAbsent(Folding.key(name), name);
    Consumer<String> plain = key -> names.put(key, key);
    switch (facet) {
      case GENRE -> given(filter.genre(), filter.genres()).forEach(folded);
      case PUBLISHER -> given(filter.publisher(), filter.publishers()).forEach(folded);
      case SERIES -> given(filter.series(), null).forEach(folded);
      case LANGUAGE ->
          given(filter.language(), filter.languages()).map(ChosenValues::tagOf).forEach(plain);
      case FORMAT -> given(null, filter.formats()).map(BookFormat::name).forEach(plain);
      case DECADE -> decades(filter.publishedFrom(), filter.publishedTo()).forEach(plain);
      case AUTHOR ->
          authorsOf(filter).forEach(author -> names.put(author.id.toString(), author.name));
    }
    return names;
  }

  /**
   * Whether the facet's own filter lets every book of a chosen value through. Years may cut a
   * decade short, and a single value together with a list asks for books that meet both.
   */
  static boolean keepsAllTheirBooks(Facet facet, @Nullable BookFilter filter) {
    return filter == null
        || switch (facet) {
          case GENRE -> filter.genre() == null || filter.genres() == null;
          case PUBLISHER -> filter.publisher() == null || filter.publishers() == null;
          case LANGUAGE -> filter.language() == null || filter.languages() == null;
          case AUTHOR -> filter.authorId() == null || filter.authorIds() == null;
          case SERIES, FORMAT -> true;
          case DECADE -> false;
        };
  }

  private Stream<Author> authorsOf(BookFilter filter) {
    List<Long> ids = given(filter.authorId(), filter.authorIds()).map(Ids::parse).toList();
    return ids.isEmpty()
        ? Stream.empty()
        : authors.findAll(ids).stream().flatMap(Stream::ofNullable);
  }

  private static <T> Stream<T> given(@Nullable T single, @Nullable List<T> list) {
    return Stream.concat(Stream.ofNullable(single), list == null ? Stream.empty() : list.stream());
  }

  private static String tagOf(String language) {
    try {
      return Languages.tag(language);
    } catch (InvalidValueException noLanguage) {
      return Text.collapseSpaces(language);
    }
  }

  private static Stream<String> decades(@Nullable Integer from, @Nullable Integer to) {
    if (from == null
        || to == null
        || Math.floorDiv(to, 10) - Math.floorDiv(from, 10) >= MAX_DECADES) {
      return Stream.empty();
    }
    return IntStream.rangeClosed(Math.floorDiv(from, 10), Math.floorDiv(to, 10))
        .mapToObj(decade -> Long.toString(decade * 10L));
  }
}
