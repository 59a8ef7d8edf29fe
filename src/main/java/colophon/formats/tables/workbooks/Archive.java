package colophon.formats.tables.workbooks;

import colophon.formats.files.Upload;
import colophon.formats.files.Zip;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;

/** A zip file whose parts are read as XML, within the limit on what a file may unpack to. */
public final class Archive {
  private final Upload upload;
  private final Zip zip;
  private final Map<String, ZipArchiveEntry> parts = new HashMap<>();
  private long unpacked;

  public Archive(Upload upload) {
    this.upload = upload;
    this.zip = new Zip(upload);
    zip.entries().forEach(entry -> parts.putIfAbsent(key(entry.getName()), entry));
  }

  public boolean has(String part) {
    return parts.containsKey(key(part));
  }

  public XmlPart open(String part) {
    ZipArchiveEntry entry = parts.get(key(part));
    if (entry == null) {
      throw Zip.damaged();
    }
    try {
      return new XmlPart(
          zip.open(entry),
          count -> {
            unpacked += count;
            upload.checkUnpackedSize(unpacked);
          });
    } catch (IOException e) {
      throw Zip.damaged();
    }
  }

  /** The name of a part without "." and "..". Its case does not matter. */
  public static String key(String part) {
    Deque<String> path = new ArrayDeque<>();
    for (String step : part.toLowerCase(Locale.ROOT).replace('\\', '/').split("/", -1)) {
      if (step.equals("..")) {
        path.pollLast();
      } else if (!step.isEmpty() && !step.equals(".")) {
        path.addLast(step);
      }
    }
    return String.join("/", path);
  }
}
