package colophon.formats.tables.workbooks;

import static java.nio.charset.StandardCharsets.UTF_8;

import colophon.formats.files.Upload;
import colophon.formats.files.Zip;
import java.io.BufferedOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.IntBuffer;
import java.nio.channels.FileChannel.MapMode;

/**
 * A workbook's table of texts, in mapped files. Reader libraries keep it on the heap, where that of
 * a million books does not fit.
 */
public final class SharedStrings {
  /** Takes the texts in the order of their indexes. */
  public static final class Builder {
    private final Upload textFile;
    private final Upload endFile;
    private final DataOutputStream texts;
    private final DataOutputStream ends;

    public Builder(Upload upload) throws IOException {
      textFile = upload.scratch();
      endFile = upload.scratch();
      texts = new DataOutputStream(new BufferedOutputStream(textFile.append()));
      ends = new DataOutputStream(new BufferedOutputStream(endFile.append()));
    }

    public void add(String text) throws IOException {
      texts.write(text.getBytes(UTF_8));
      ends.writeInt(texts.size());
    }

    public SharedStrings build() throws IOException {
      texts.close();
      ends.close();
      return new SharedStrings(map(textFile), map(endFile).asIntBuffer());
    }
  }

  private final ByteBuffer texts;
  private final IntBuffer ends;

  private SharedStrings(ByteBuffer texts, IntBuffer ends) {
    this.texts = texts;
    this.ends = ends;
  }

  public String get(int index) {
    if (index < 0 || index >= ends.limit()) {
      throw Zip.damaged();
    }
    int start = index == 0 ? 0 : ends.get(index - 1);
    byte[] bytes = new byte[ends.get(index) - start];
    texts.get(start, bytes);
    return new String(bytes, UTF_8);
  }

  private static ByteBuffer map(Upload file) throws IOException {
    return file.channel().map(MapMode.READ_ONLY, 0, file.size());
  }
}
