package colophon.covers;

import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The kinds of image that a cover may be. SVG is not among them, because it can hold scripts. */
enum ImageType {
  JPEG("jpg", "image/jpeg", "\\xFF\\xD8\\xFF"),
  PNG("png", "image/png", "\\x89PNG\\r\\n\\x1A\\n"),
  WEBP("webp", "image/webp", "RIFF.{4}WEBPVP8");

  static final int SIGNATURE_BYTES = 16;

  final String extension;
  final String mediaType;
  private final Pattern signature;

  ImageType(String extension, String mediaType, String signature) {
    this.extension = extension;
    this.mediaType = mediaType;
    this.signature = Pattern.compile(signature, Pattern.DOTALL | Pattern.UNIX_LINES);
  }

  static Optional<ImageType> ofBytes(byte[] start) {
    String text = new String(start, StandardCharsets.ISO_8859_1);
    return Stream.of(values()).filter(type -> type.signature.matcher(text).lookingAt()).findFirst();
  }

  static Optional<ImageType> ofName(String name) {
    return Stream.of(values())
        .filter(type -> name.matches("[0-9a-f]{64}\\." + type.extension))
        .findFirst();
  }
}
