package colophon.docs;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class LinksTest {
  @ParameterizedTest
  @MethodSource("colophon.docs.Page#all")
  void relativeLinksLeadToAFileAndItsHeading(Page page) {
    assertThat(page.targets())
        .filteredOn(target -> isBroken(page, target))
        .as("broken links in %s", page.file())
        .isEmpty();
  }

  @Test
  void aMissingFileOrHeadingIsNoticed() {
    assertThat(
            List.of(
                "docs/api.md#paging", "#docs", "docs/absent.md", "docs/api.md#absent", "#absent"))
        .filteredOn(target -> isBroken(Page.README, target))
        .containsExactly("docs/absent.md", "docs/api.md#absent", "#absent");
  }

  @Test
  void theReadmeLinksEveryPageOfTheDocs() throws IOException {
    assertThat(
            Page.README.targets().stream()
                .map(target -> target.replaceAll("#.*", ""))
                .map(Path::of))
        .containsAll(
            Page.all().stream().map(Page::file).filter(file -> file.startsWith("docs")).toList());
  }

  private static boolean isBroken(Page page, String target) {
    URI link = URI.create(target);
    if (link.isAbsolute()) {
      return false;
    }
    Path file = link.getPath().isEmpty() ? page.file() : page.file().resolveSibling(link.getPath());
    return !Files.exists(file)
        || (link.getFragment() != null && !new Page(file).anchors().contains(link.getFragment()));
  }
}
