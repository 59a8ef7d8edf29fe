package colophon.formats.onix;

import colophon.catalog.fields.BookFields;
import colophon.catalog.values.BookFormat;
import colophon.catalog.values.Identifier;
import colophon.formats.records.BadRecordException;
import colophon.formats.records.DraftBuilder;
import colophon.formats.records.XmlElement;
import colophon.formats.values.Html;
import colophon.platform.text.Words;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads one product. Where ONIX 3 and ONIX 2.1 differ, the element of version 3 is asked first. */
record OnixProduct(XmlElement product, XmlElement header, DraftBuilder draft) {

  private static final Set<String> BLOCKS =
      Set.of(
          "descriptivedetail",
          "collateraldetail",
          "publishingdetail",
          "productsupply",
          "marketpublishingdetail");
  private static final String KEYWORDS = "20";
  private static final String UNIT_PAGES = "03";

  /**
   * ONIX 3 groups into blocks what ONIX 2.1 has directly in the product. This removes those blocks,
   * but not RelatedMaterial or ContentDetail, whose titles and identifiers are not the product's.
   */
  static XmlElement withoutBlocks(XmlElement element) {
    List<Object> content = new ArrayList<>();
    element
        .children()
        .forEach(
            child ->
                content.addAll(
                    BLOCKS.contains(child.name())
                        ? withoutBlocks(child).content()
                        : List.of(child)));
    return new XmlElement(element.name(), element.attributes(), content);
  }

  void read(boolean keepOtherValues) {
    refuseNotices();
    readIdentifiers();
    OnixTitles.read(product, draft);
    OnixContributors.read(product, draft);
    draft.set(
        BookFields.FORMAT,
        "ProductForm",
        Objects.toString(formatOf(product.text("ProductForm")), ""));
    draft.set(
        BookFields.EDITION, "EditionStatement", product.text("EditionStatement", "EditionNumber"));
    readLanguage();
    readPages();
    readSubjects(keepOtherValues);
    readDescription();
    readCover();
    readPublisher();
    OnixDates.readPublication(product, draft);
  }

  private void refuseNotices() {
    switch (product.text("NotificationType")) {
      case "05" ->
          throw new BadRecordException(
              "It is a delete notice. An import never deletes a book, so nothing was changed.");
      case "88", "89" -> throw new BadRecordException("It is marked as a test record.");
      default -> {}
    }
  }

  private void readIdentifiers() {
    String location = "ProductIdentifier";
    product
        .withCode(location, "ProductIDType", "15", "02")
        .forEach(isbn -> draft.addIsbn(location, isbn.text("IDValue")));
    draft.addIsbn("ISBN", product.text("ISBN"));
    addBarcode("EAN13", product.text("EAN13"));
    draft.addIdentifier("DOI", "doi", product.text("DOI"));
    for (XmlElement identifier : product.all(location).toList()) {
      String value = identifier.text("IDValue");
      switch (identifier.text("ProductIDType")) {
        case "01" ->
            draft.addIdentifier(location, proprietaryScheme(identifier.text("IDTypeName")), value);
        case "03" -> addBarcode(location, value);
        case "04" -> draft.addIdentifier(location, "upc", value);
        case "06" -> draft.addIdentifier(location, "doi", value);
        case "13" -> draft.addIdentifier(location, "lccn", value);
        case "23" -> draft.addIdentifier(location, "oclc", value);
        default -> {}
      }
    }
  }

  /**
   * A GTIN is an ISBN only if it starts with 978 or 979. Those that start with 979-0 are sheet
   * music.
   */
  private void addBarcode(String location, String gtin) {
    if (gtin.matches("97(?:8|9-?[1-9]).*")) {
      draft.addIsbn(location, gtin);
    } else {
      draft.addIdentifier(location, "gtin", gtin);
    }
  }

  private static String proprietaryScheme(String typeName) {
    return Words.of(typeName).stream()
        .filter(Set.of(Identifier.SKU, "asin")::contains)
        .findFirst()
        .orElse("proprietary");
  }

  private static @Nullable BookFormat formatOf(String code) {
    return switch (code) {
      case "", "00", "BA" -> null;
      case "BB", "BG" -> BookFormat.HARDCOVER;
      case "BC" -> BookFormat.PAPERBACK;
      case "DG", "DH", "EA", "EB", "EC", "ED" -> BookFormat.EBOOK;
      default -> code.startsWith("A") ? BookFormat.AUDIOBOOK : BookFormat.OTHER;
    };
  }

  private void readLanguage() {
    product
        .withCode("Language", "LanguageRole", "01")
        .forEach(language -> setLanguage(language.text("LanguageCode")));
    setLanguage(product.text("LanguageOfText"));
    // The default describes a whole record. A partial update that names no language leaves it
    // alone.
    if (!product.text("NotificationType").equals("04")) {
      setLanguage(header.text("DefaultLanguageOfText"));
    }
  }

  private void setLanguage(String code) {
    draft.set(BookFields.LANGUAGE, "Language", Set.of("und", "zxx").contains(code) ? "" : code);
  }

  private void readPages() {
    Stream.concat(
            product
                .withCode("Extent", "ExtentType", "00", "11", "05", "06", "07", "08", "10")
                .filter(extent -> extent.text("ExtentUnit").equals(UNIT_PAGES))
                .map(extent -> extent.text("ExtentValue")),
            Stream.of(product.text("NumberOfPages")))
        .filter(count -> !count.matches("0*"))
        .findFirst()
        .ifPresent(count -> draft.set(BookFields.PAGES, "Extent", count));
  }

  /** A code such as FIC000000 means nothing to a reader, so it does not become a genre. */
  private void readSubjects(boolean keepCodes) {
    List<XmlElement> subjects =
        Stream.concat(product.all("MainSubject"), product.all("Subject")).toList();
    subjects.stream()
        .sorted(Comparator.comparing(OnixProduct::isKeywords))
        .flatMap(
            subject ->
                Stream.of(
                    subject
                        .text("SubjectHeadingText")
                        .split(isKeywords(subject) ? "[;,]" : ";", -1)))
        .forEach(heading -> draft.addGenre("Subject", heading));
    if (keepCodes) {
      draft.addAttribute(
          "Subject",
          "Subject codes",
          Stream.concat(
              Stream.of(product.text("BASICMainSubject"), product.text("BICMainSubject")),
              subjects.stream().map(subject -> subject.text("SubjectCode"))));
    }
  }

  private static boolean isKeywords(XmlElement subject) {
    return subject.text("SubjectSchemeIdentifier").equals(KEYWORDS);
  }

  private void readDescription() {
    Stream.of(
            product
                .withCode("TextContent", "TextType", "03", "02")
                .map(content -> content.first("Text")),
            product
                .withCode("OtherText", "TextTypeCode", "01", "03")
                .map(content -> content.first("Text")),
            product.all("MainDescription"),
            product
                .withCode("OtherText", "TextTypeCode", "02")
                .map(content -> content.first("Text")),
            product.all("Annotation"))
        .flatMap(Function.identity())
        .filter(text -> !draft.has(BookFields.DESCRIPTION))
        .forEach(text -> draft.set(BookFields.DESCRIPTION, "Text", Html.toText(text.markup())));
  }

  /** A link may also be the name of a file that was sent separately. */
  private void readCover() {
    Stream.of(
            product
                .withCode("SupportingResource", "ResourceContentType", "01")
                .flatMap(cover -> cover.all("ResourceVersion"))
                .flatMap(version -> version.all("ResourceLink")),
            product
                .withCode("MediaFile", "MediaFileTypeCode", "04", "06", "07")
                .map(file -> file.first("MediaFileLink")),
            product.all("CoverImageLink"))
        .flatMap(Function.identity())
        .map(XmlElement::ownText)
        .filter(link -> link.regionMatches(true, 0, "http", 0, 4))
        .forEach(
            link ->
                draft.set(
                    BookFields.COVER_URL,
                    "ResourceLink",
                    link.replaceAll("\\s*\\R\\s*", "").replace(" ", "%20")));
  }

  private void readPublisher() {
    Stream.of(
            product.withCode("Publisher", "PublishingRole", "01", "", "02"),
            Stream.of(product),
            product.all("Imprint"))
        .flatMap(Function.identity())
        .forEach(
            holder ->
                draft.set(
                    BookFields.PUBLISHER,
                    "Publisher",
                    holder.text("PublisherName", "ImprintName")));
  }
}
