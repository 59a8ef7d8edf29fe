package colophon.formats.onix;

import colophon.catalog.fields.BookFields;
import colophon.catalog.values.Identifier;
import colophon.formats.drafts.ImportOptions;
import colophon.formats.records.BadRecordException;
import colophon.formats.records.DraftBuilder;
import colophon.formats.records.RecordCodes;
import colophon.formats.records.XmlElement;
import colophon.formats.values.Html;
import colophon.platform.text.Words;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/** Reads one product. Where ONIX 3 and ONIX 2.1 differ, the element of version 3 is asked first. */
record OnixProduct(XmlElement product, XmlElement header, DraftBuilder draft) {

  private static final Set<String> BLOCKS =
      Set.of(
          "descriptivedetail",
          "collateraldetail",
          "publishingdetail",
          "productsupply",
          "marketpublishingdetail");
  private static final Set<String> PARTIAL_UPDATES = Set.of("04", "08", "09", "12", "13", "14");

  /**
   * Everyone, and customers. Content for the trade, the press or teachers is not for a public page.
   */
  private static final Set<String> PUBLIC_AUDIENCES = Set.of("00", "03");

  private static final String RESTRICTED = "01";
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

  void read(ImportOptions options) {
    refuseNotices();
    OnixForms.read(product.text("ProductForm"), draft, options);
    readIdentifiers();
    OnixTitles.read(product, draft);
    OnixContributors.read(product, draft);

    draft.set(
        BookFields.EDITION, "EditionStatement", product.text("EditionStatement", "EditionNumber"));
    readLanguage();
    readPages();
    readSubjects(options.keepOtherColumns());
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

  private void readLanguage() {
    product
        .withCode("Language", "LanguageRole", "01")
        .forEach(language -> setLanguage(language.text("LanguageCode")));
    setLanguage(product.text("LanguageOfText"));
    // The default describes a whole record. A partial update that names no language leaves it
    // alone.
    if (!PARTIAL_UPDATES.contains(product.text("NotificationType"))) {
      setLanguage(header.text("DefaultLanguageOfText"));
    }
  }

  private void setLanguage(String code) {
    draft.set(
        BookFields.LANGUAGE,
        "Language",
        Set.of("und", "zxx").contains(code) ? "" : RecordCodes.currentLanguage(code));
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
                .filter(OnixProduct::isPublic)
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

  private static boolean isPublic(XmlElement content) {
    List<String> audiences = content.all("ContentAudience").map(XmlElement::ownText).toList();
    return !audiences.contains(RESTRICTED)
        && (audiences.isEmpty() || audiences.stream().anyMatch(PUBLIC_AUDIENCES::contains));
  }

  /**
   * Only a resource of the form 01 may be linked to. A link may also be the name of a file that was
   * sent separately.
   */
  private void readCover() {
    Stream.of(
            product
                .withCode("SupportingResource", "ResourceContentType", "01")
                .filter(OnixProduct::isPublic)
                .flatMap(cover -> cover.withCode("ResourceVersion", "ResourceForm", "01", ""))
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
            product.withCode("Publisher", "PublishingRole", "01", "", "09", "02", "06"),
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
