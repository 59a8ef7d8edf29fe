package colophon.formats.onix;

import colophon.catalog.fields.BookFields;
import colophon.formats.records.DraftBuilder;
import colophon.formats.records.InvertedNames;
import colophon.formats.records.XmlElement;
import colophon.platform.text.Words;
import java.util.Collections;
import java.util.stream.Stream;

/** Reads the title, subtitle, series and volume of a product. */
final class OnixTitles {

  private static final String DISTINCTIVE_TITLE = "01";
  private static final String PRODUCT_LEVEL = "01";
  private static final String[] COLLECTION_LEVELS = {"02", "03"};

  private OnixTitles() {}

  static void read(XmlElement product, DraftBuilder draft) {
    XmlElement detail = distinctive(product, "TitleDetail");
    XmlElement own =
        Stream.concat(
                detail.withCode("TitleElement", "TitleElementLevel", PRODUCT_LEVEL, ""),
                Stream.of(distinctive(product, "Title"), product))
            .filter(title -> !textOf(title).isEmpty() || !title.text("PartNumber").isEmpty())
            .findFirst()
            .orElse(XmlElement.NONE);
    XmlElement ofCollection = collectionLevel(detail);
    XmlElement set = product.first("Set");

    if (textOf(own).isEmpty()) {
      // One volume of a set may have no title but that of the set.
      draft.set(BookFields.TITLE, "Title", textOf(ofCollection));
      draft.set(BookFields.TITLE, "Title", set.text("TitleOfSet"));
      draft.set(BookFields.SUBTITLE, "Subtitle", ofCollection.text("Subtitle"));
      draft.set(BookFields.VOLUME, "PartNumber", ofCollection.text("PartNumber"));
    } else {
      draft.set(BookFields.TITLE, "Title", textOf(own));
      setSeries(draft, textOf(ofCollection), ofCollection.text("PartNumber"));
    }
    draft.set(BookFields.SUBTITLE, "Subtitle", own.text("Subtitle"));
    readCollections(product, draft);

    boolean numbersTheSeries =
        draft.has(BookFields.SERIES) && !draft.has(BookFields.SERIES_POSITION);
    draft.set(
        numbersTheSeries ? BookFields.SERIES_POSITION : BookFields.VOLUME,
        "PartNumber",
        own.text("PartNumber"));
    draft.set(BookFields.VOLUME, "Set", set.text("ItemNumberWithinSet"));
  }

  /** The publisher's own collection (type 10) is preferred to one that somebody else ascribed. */
  private static void readCollections(XmlElement product, DraftBuilder draft) {
    for (XmlElement collection :
        Stream.concat(
                product.withCode("Collection", "CollectionType", "10"), product.all("Collection"))
            .toList()) {
      XmlElement detail = distinctive(collection, "TitleDetail");
      XmlElement level = collectionLevel(detail);
      String name = textOf(textOf(level).isEmpty() ? detail.first("TitleElement") : level);
      setSeries(
          draft,
          name,
          detail
              .all("TitleElement")
              .map(element -> element.text("PartNumber"))
              .filter(part -> !part.isEmpty())
              .findFirst()
              .orElse(""));
    }
    for (XmlElement series : product.all("Series").toList()) {
      String name = series.text("TitleOfSeries");
      setSeries(
          draft,
          name.isEmpty() ? textOf(distinctive(series, "Title")) : name,
          series.text("NumberWithinSeries"));
    }
  }

  private static void setSeries(DraftBuilder draft, String name, String position) {
    if (!draft.has(BookFields.SERIES)) {
      draft.set(BookFields.SERIES, "Collection", name);
      draft.set(
          BookFields.SERIES_POSITION, "Collection", draft.has(BookFields.SERIES) ? position : "");
    }
  }

  private static XmlElement collectionLevel(XmlElement detail) {
    return detail
        .withCode("TitleElement", "TitleElementLevel", COLLECTION_LEVELS)
        .findFirst()
        .orElse(XmlElement.NONE);
  }

  /** Other types are abbreviations, former titles, titles in the original language and the like. */
  private static XmlElement distinctive(XmlElement parent, String name) {
    return parent
        .withCode(name, "TitleType", DISTINCTIVE_TITLE)
        .findFirst()
        .orElseGet(() -> parent.first(name));
  }

  private static String textOf(XmlElement title) {
    String prefix = title.text("TitlePrefix");
    String rest = title.text("TitleWithoutPrefix");
    String whole = title.text("TitleText", "DistinctiveTitle");
    if (whole.isEmpty() || (!prefix.isEmpty() && !rest.isEmpty())) {
      return rest.isEmpty() ? "" : InvertedNames.join(prefix, rest);
    }
    // Some senders put only what follows the prefix into TitleText.
    boolean hasPrefix =
        prefix.isEmpty() || Collections.indexOfSubList(Words.of(whole), Words.of(prefix)) == 0;
    return hasPrefix ? whole : InvertedNames.join(prefix, whole);
  }
}
