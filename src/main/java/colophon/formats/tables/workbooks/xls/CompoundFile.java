package colophon.formats.tables.workbooks.xls;

import colophon.formats.files.OtherFormats;
import colophon.formats.files.UnreadableFileException;
import colophon.formats.files.Upload;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import org.apache.poi.poifs.filesystem.DirectoryNode;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;

/** The container of old Office files, which Apache POI reads from disk block by block. */
final class CompoundFile extends POIFSFileSystem {
  /** POI keeps the container's tables on the heap. Those of a 500 MB workbook take 4 MB. */
  private static final int MAX_TABLE_BYTES = 16 << 20;

  private long bytesRead;
  private final boolean opened;

  private CompoundFile(Upload upload) throws IOException {
    super(upload.channel().position(0), /* readOnly= */ true, /* closeChannel= */ false);
    opened = true;
  }

  /** The stream of records. It needs no closing, as the upload owns the file. */
  static InputStream workbookOf(Upload upload) {
    try {
      DirectoryNode root = new CompoundFile(upload).getRoot();
      if (root.hasEntryCaseInsensitive("Workbook")) {
        return root.createDocumentInputStream(root.getEntryCaseInsensitive("Workbook"));
      }
      if (root.hasEntryCaseInsensitive("EncryptedPackage")) {
        throw OtherFormats.passwordRefusal();
      }
      throw root.hasEntryCaseInsensitive("Book")
          ? tooOld()
          : OtherFormats.refusal("an old Office file, but no workbook", OtherFormats.EXPORT);
    } catch (UnreadableFileException e) {
      throw e;
    } catch (IOException | RuntimeException | StackOverflowError e) {
      // POI has no exception of its own for damage, and follows nested folders by recursion.
      throw damaged();
    }
  }

  static UnreadableFileException damaged() {
    return new UnreadableFileException(
        "The xls file is damaged or cut short. Save it and send it again.");
  }

  static UnreadableFileException tooOld() {
    return OtherFormats.refusal("a workbook of Excel 95 or older", OtherFormats.SAVE_AS);
  }

  @Override
  protected ByteBuffer getBlockAt(int offset) throws IOException {
    bytesRead += getBigBlockSize();
    if (!opened && bytesRead > MAX_TABLE_BYTES) {
      throw damaged();
    }
    return super.getBlockAt(offset);
  }
}
