package colophon.covers;

import org.eclipse.microprofile.graphql.Description;
import org.eclipse.microprofile.graphql.NonNull;
import org.jspecify.annotations.Nullable;

@Description(
    "The picture of a book's cover. The address of an uploaded one is relative to the server.")
public record Cover(
    @NonNull @Description("The address of the image.") String url,
    @NonNull
        @Description("The address of a version for lists. It is `url` if there is no smaller one.")
        String smallUrl,
    @Description("Whether the image was uploaded. Otherwise it is the book's `coverUrl`.")
        boolean uploaded) {

  static Cover ofImages(String large, String small) {
    return new Cover(ImageRoute.PATH + large, ImageRoute.PATH + small, true);
  }

  static @Nullable Cover ofAddress(@Nullable String coverUrl) {
    return coverUrl == null ? null : new Cover(coverUrl, coverUrl, false);
  }
}
