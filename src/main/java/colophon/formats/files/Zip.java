package colophon.formats.files;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.archivers.zip.ZipMethod;

/** An uploaded zip file, which may be a workbook or the wrapping of a single file. */
public final class Zip {
  /** The list of entries is held in memory. A workbook's takes a few kilobytes. */
  private static final int MAX_ENTRIES = 20_000;

  /**
   * The library knows further methods, which no spreadsheet uses. Zstandard needs a class that is
   * not shipped, and XZ allocates as much memory as the file asks for.
   */
  private static final Set<Integer> METHODS =
      Stream.of(ZipMethod.STORED, ZipMethod.DEFLATED, ZipMethod.ENHANCED_DEFLATED, ZipMethod.BZIP2)
          .map(ZipMethod::getCode)
          .collect(Collectors.toUnmodifiableSet());

  /** Folders, and the files that macOS and Windows add unasked. */
  private static final Pattern NOT_CONTENT =
      Pattern.compile("/$|(?:^|/)(?:__MACOSX/|\\.DS_Store$|Thumbs\\.db$)");

  private final Upload upload;
  private final ZipFile zip;

  public Zip(Upload upload) {
    this.upload = upload;
    try {
      checkEntryCount(upload);
      zip =
          ZipFile.builder()
              .setSeekableByteChannel(upload.channel())
              .setIgnoreLocalFileHeader(true)
              .get();
      // It must stay reachable, because its finalizer would close the upload's file.
      upload.closeWithThis(zip);
    } catch (IOException e) {
      throw damaged();
    }
  }

  public static boolean isZip(Upload upload) throws IOException {
    String start = new String(upload.open().readNBytes(4), ISO_8859_1);
    return start.equals("PK\3\4") || start.equals("PK\5\6");
  }

  public static UnreadableFileException damaged() {
    return new UnreadableFileException(
        "The workbook or zip file is damaged or cut short. Save it and send it again.");
  }

  public List<ZipArchiveEntry> entries() {
    return Collections.list(zip.getEntries());
  }

  /** The caller counts the bytes that it reads, because an entry's declared size may be a lie. */
  public InputStream open(ZipArchiveEntry entry) throws IOException {
    if (entry.getGeneralPurposeBit().usesEncryption()) {
      throw OtherFormats.refusal("a zip archive with a password", OtherFormats.UNPACK);
    } else if (!METHODS.contains(entry.getMethod())) {
      throw new UnreadableFileException(
          "The workbook or zip file uses a compression method that is not supported. Save it and"
              + " send it again.");
    }
    upload.checkUnpackedSize(entry.getSize());
    return zip.getInputStream(entry);
  }

  /** Empty if the archive holds several files, as every workbook does. */
  public Optional<Upload> unpackOnlyFile() {
    List<ZipArchiveEntry> files =
        entries().stream().filter(entry -> !NOT_CONTENT.matcher(entry.getName()).find()).toList();
    if (files.size() != 1) {
      return Optional.empty();
    }
    ZipArchiveEntry file = files.get(0);
    try (CheckedInputStream content = new CheckedInputStream(open(file), new CRC32())) {
      Upload unpacked = upload.unpack(content);
      if (content.getChecksum().getValue() != file.getCrc()) {
        throw damaged();
      }
      return Optional.of(unpacked);
    } catch (IOException e) {
      throw damaged();
    }
  }

  /** Counts the signatures in the list of entries, since the count that a file declares may lie. */
  private static void checkEntryCount(Upload upload) throws IOException {
    InputStream bytes = upload.open();
    byte[] buffer = new byte[1 << 16];
    int lastFour = 0;
    int entries = 0;
    for (int count = bytes.read(buffer); count >= 0; count = bytes.read(buffer)) {
      for (int at = 0; at < count; at++) {
        lastFour = (lastFour << 8) | Byte.toUnsignedInt(buffer[at]);
        if (lastFour == 0x504B0102 && ++entries > MAX_ENTRIES) {
          throw OtherFormats.refusal("a zip archive of many files", OtherFormats.UNPACK);
        }
      }
    }
  }
}
