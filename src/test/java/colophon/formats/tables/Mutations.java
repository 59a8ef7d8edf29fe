package colophon.formats.tables;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;

import colophon.testing.Packed;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;

/** Damages a file at random. Bytes are held as ISO 8859-1 text, which has a character for each. */
record Mutations(Random random) {
  private static final Pattern TOKEN = Pattern.compile("[0-9]+|[A-Za-z]+");

  /** Text that means something to one of the readers, and numbers at the edges of their types. */
  private static final List<String> TOKENS =
      List.of(
          ("\"~'~\\~,~;~\t~|~\n"
               + "~\r"
               + "~\0~\u001A~{~}~[~]~(~)~<~>~/~:~.~-~#~&~=~%~$~€~ ~\u00A0~\uFEFF~\u0301"
               + "~٣~５~½~İ~ß~猫~😀~0~00~-1~13~32~9999~99999~2147483647~2147483648"
               + "~9223372036854775808~1e999999999~1E-999999999~1e9999999999~NaN~Infinity~null"
               + "~true~[]~{}~\"\"~\\ud800~\\u0000~&#0;~&#xD800;~&#x110000;~_xD800_~_x0000_~<p>~<![CDATA[~<!DOCTYPE"
               + " a>~../~ BC~ and ~, Jr.~(ed.)~Feb~sep=~XFD1048577")
              .split("~"));

  byte[] of(byte[] file) throws IOException {
    boolean zip = file.length > 1 && file[0] == 'P' && file[1] == 'K';
    byte[] mutated = zip && random.nextInt(4) > 0 ? ofOnePart(file) : ofBytes(file);
    return switch (random.nextInt(20)) {
      case 0 -> Packed.gzip(mutated);
      case 1 -> ofBytes(Packed.gzip(file));
      case 2 -> ofBytes(new String(file, UTF_8).getBytes(UTF_16));
      default -> mutated;
    };
  }

  /** Packs the workbook again, so that the damage gets past the zip format to the XML readers. */
  private byte[] ofOnePart(byte[] workbook) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (ZipFile zip = ZipFile.builder().setByteArray(workbook).get();
        ZipOutputStream out = new ZipOutputStream(packed)) {
      List<ZipArchiveEntry> parts = Collections.list(zip.getEntries());
      ZipArchiveEntry chosen = pick(parts);
      for (ZipArchiveEntry part : parts) {
        byte[] xml = zip.getInputStream(part).readAllBytes();
        out.putNextEntry(new ZipEntry(part.getName()));
        out.write(part.equals(chosen) ? ofBytes(xml) : xml);
      }
    }
    return packed.toByteArray();
  }

  private byte[] ofBytes(byte[] file) {
    StringBuilder bytes = new StringBuilder(new String(file, ISO_8859_1));
    for (int left = 1 << random.nextInt(4); left > 0 && !bytes.isEmpty(); left--) {
      mutate(bytes);
    }
    return bytes.toString().getBytes(ISO_8859_1);
  }

  private void mutate(StringBuilder bytes) {
    int from = random.nextInt(bytes.length());
    int to = Math.min(bytes.length(), from + 1 + random.nextInt(20));
    switch (random.nextInt(16)) {
      case 0 -> bytes.setCharAt(from, (char) random.nextInt(256));
      case 1 -> bytes.setCharAt(from, (char) (bytes.charAt(from) ^ (1 << random.nextInt(8))));
      case 2 -> bytes.replace(from, to, pick(List.of("\0", "\u00FF")).repeat(to - from));
      case 3 -> bytes.delete(from, random.nextInt(4) == 0 ? bytes.length() : to);
      case 4 -> bytes.insert(random.nextInt(bytes.length()), bytes.substring(from, to));
      // A long repetition finds patterns that overflow the stack or backtrack without end.
      case 5 -> {
        String unit = random.nextBoolean() ? token() : bytes.substring(from, to);
        bytes.insert(from, unit.repeat(1 << random.nextInt(14)));
      }
      case 6, 7, 8 -> bytes.insert(from, token());
      default -> replaceToken(bytes);
    }
  }

  /** Replacing a whole word or number usually leaves the syntax around it intact. */
  private void replaceToken(StringBuilder bytes) {
    List<MatchResult> found = TOKEN.matcher(bytes.toString()).results().toList();
    if (!found.isEmpty()) {
      MatchResult old = pick(found);
      String other = random.nextInt(3) == 0 ? pick(found).group() : token();
      bytes.replace(old.start(), old.end(), random.nextInt(10) == 0 ? "" : other);
    }
  }

  private String token() {
    return new String(pick(TOKENS).getBytes(UTF_8), ISO_8859_1);
  }

  <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
