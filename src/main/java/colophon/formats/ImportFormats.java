package colophon.formats;

import colophon.formats.drafts.DraftSource;
import colophon.formats.drafts.ImportFormat;
import colophon.formats.drafts.ImportOptions;
import colophon.formats.files.Gzip;
import colophon.formats.files.Upload;
import colophon.formats.files.Zip;
import io.quarkus.arc.All;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.util.List;
import java.util.Optional;

/** Finds the {@link ImportFormat} of an upload, by its content. */
@Singleton
public class ImportFormats {

  private final List<ImportFormat> formats;

  ImportFormats(@All List<ImportFormat> formats) {
    this.formats = formats;
  }

  public DraftSource open(Upload upload, ImportOptions options) throws IOException {
    if (Gzip.wraps(upload)) {
      return packedIn("gzip", openUnpacked(Gzip.unpack(upload), options));
    }
    Optional<Upload> onlyFile =
        Zip.isZip(upload) ? new Zip(upload).unpackOnlyFile() : Optional.empty();
    return onlyFile.isPresent()
        ? packedIn("zip", openUnpacked(onlyFile.get(), options))
        : openUnpacked(upload, options);
  }

  private static DraftSource packedIn(String packing, DraftSource inner) {
    return new DraftSource(
        inner.format() + ", in " + packing,
        inner.count(),
        inner.columns(),
        inner.problems(),
        inner.personal(),
        inner.tiedBooks(),
        inner.drafts());
  }

  private DraftSource openUnpacked(Upload file, ImportOptions options) throws IOException {
    for (ImportFormat format : formats) {
      if (format.recognises(file)) {
        return format.open(file, options);
      }
    }
    throw new IllegalStateException("The table format accepts every file");
  }
}
