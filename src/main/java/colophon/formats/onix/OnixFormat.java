package colophon.formats.onix;

import colophon.catalog.values.CatalogSettings;
import colophon.formats.drafts.DraftSource;
import colophon.formats.drafts.ImportFormat;
import colophon.formats.drafts.ImportOptions;
import colophon.formats.files.TextFile;
import colophon.formats.files.UnreadableFileException;
import colophon.formats.files.Upload;
import colophon.formats.records.BadRecordException;
import colophon.formats.records.DraftBuilder;
import colophon.formats.records.RecordDrafts;
import colophon.formats.records.RecordReader;
import colophon.formats.records.XmlElement;
import colophon.formats.records.XmlFiles;
import colophon.formats.records.XmlRecords;
import colophon.formats.values.text.CellText;
import colophon.formats.values.text.Vocabulary;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.util.Currency;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * ONIX for Books in reference or short tags. The version is told by each product's own elements.
 */
@Singleton
class OnixFormat implements ImportFormat {

  /** Other XML has products too, so a bare product must have one of ONIX's own elements. */
  private static final Pattern MARKUP =
      Pattern.compile(
          "(?i)<(?:[\\w.-]+:)?(?:ONIXMessage|RecordReference|a001|ProductIDType|b221)[\\s>]");

  private static final Pattern REFERENCE =
      Pattern.compile("(?i)<(?:RecordReference|a001)\\b[^<>]*+>([^<]*+)");
  private static final Map<String, List<String>> SHORT_TAGS = Vocabulary.table("onix-tags");

  private final Currency defaultCurrency;

  OnixFormat(CatalogSettings settings) {
    this.defaultCurrency = settings.defaultCurrency();
  }

  @Override
  public boolean recognises(Upload file) throws IOException {
    return XmlFiles.startsWith(file, MARKUP);
  }

  @Override
  public DraftSource open(Upload file, ImportOptions options) throws IOException {
    TextFile text = XmlFiles.decode(file, options.encoding());
    return RecordDrafts.open(
        "ONIX", text.problems(), new Products(text, options), new Products(text, options));
  }

  private static String referenceName(String tag) {
    return SHORT_TAGS.containsKey(tag) ? SHORT_TAGS.get(tag).get(0) : tag;
  }

  private final class Products implements RecordReader {
    private final XmlRecords records;
    private final ImportOptions options;
    private XmlElement header = XmlElement.NONE;

    Products(TextFile file, ImportOptions options) throws IOException {
      this.records = new XmlRecords(file, Set.of("header", "product"));
      this.options = options;
    }

    @Override
    public @Nullable Pending next() throws IOException {
      XmlRecords.Chunk chunk = records.next();
      for (; chunk != null && chunk.name().equals("header"); chunk = records.next()) {
        readHeader(chunk);
      }
      XmlRecords.Chunk product = chunk;
      return product == null ? null : draft -> read(product, draft);
    }

    private void readHeader(XmlRecords.Chunk chunk) {
      try {
        header = records.parse(chunk, OnixFormat::referenceName);
      } catch (BadRecordException e) {
        // The header may hold the currency of every price, so it cannot be skipped.
        throw new UnreadableFileException("The ONIX header cannot be read. " + e.getMessage());
      }
    }

    private void read(XmlRecords.Chunk chunk, DraftBuilder draft) {
      // Found without the parser, so that a malformed product is named too.
      Matcher reference = REFERENCE.matcher(chunk.xml());
      draft.identify(reference.find() ? CellText.decoded(reference.group(1)) : "");
      draft.setContent(chunk.xml());
      draft.reportUnknownEntities(chunk);
      XmlElement product =
          OnixProduct.withoutBlocks(records.parse(chunk, OnixFormat::referenceName));
      new OnixProduct(product, header, draft).read(options);
      new OnixPrices(product, header, options.currency(), defaultCurrency).readInto(draft);
    }
  }
}
