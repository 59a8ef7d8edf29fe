package colophon.page;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.abort;

import colophon.testing.NodeTests;
import colophon.testing.OpenLibraryStandIn;
import colophon.testing.PackagedServer;
import colophon.testing.Slow;
import com.google.zxing.BinaryBitmap;
import com.google.zxing.RGBLuminanceSource;
import com.google.zxing.common.HybridBinarizer;
import com.google.zxing.oned.Code128Reader;
import java.awt.image.BufferedImage;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Isolated;

/** The page in real Chromium. It has a server of its own, to begin with an empty catalogue. */
@Slow
@Isolated
class PageIT {
  @Test
  void pageWorks(@TempDir Path folder) throws Exception {
    String chromium = chromium().orElseGet(PageIT::skip);
    NodeTests.prepare();
    try (PackagedServer server = PackagedServer.start(folder, Map.of())) {
      NodeTests.run("page.test.js", server.url(), Map.of("CHROMIUM", chromium));
    }
  }

  @Test
  void theDailyWorkCanBeDoneOnThePage(@TempDir Path folder) throws Exception {
    String chromium = chromium().orElseGet(PageIT::skip);
    NodeTests.prepare();
    Path labels = folder.resolve("labels.png");
    try (OpenLibraryStandIn openLibrary = new OpenLibraryStandIn()) {
      Map<String, String> settings = new HashMap<>(openLibrary.settings());
      settings.put("COLOPHON_CATALOG_PRIVATE", "true");
      try (PackagedServer server = PackagedServer.start(folder, settings)) {
        for (String journeys :
            List.of(
                "daily-work.test.js",
                "many-books.test.js",
                "selling.test.js",
                "lending.test.js",
                "covers-and-editions.test.js",
                "mishaps.test.js")) {
          NodeTests.run(
              journeys, server.url(), Map.of("CHROMIUM", chromium, "LABELS", labels.toString()));
        }
        assertThat(barcodesIn(labels)).containsExactly("USED-1", "70000002");
      }
    }
  }

  /** Of the first two labels in a picture of one row of three. */
  private static List<String> barcodesIn(Path picture) throws Exception {
    BufferedImage row = ImageIO.read(picture.toFile());
    int width = (int) (70 / 25.4 * 96);
    List<String> barcodes = new ArrayList<>();
    for (int left : List.of(0, width)) {
      int[] pixels = row.getRGB(left, 0, width, row.getHeight(), null, 0, width);
      BinaryBitmap label =
          new BinaryBitmap(
              new HybridBinarizer(new RGBLuminanceSource(width, row.getHeight(), pixels)));
      barcodes.add(new Code128Reader().decode(label).getText());
    }
    return barcodes;
  }

  private static Optional<String> chromium() {
    Stream<Path> onPath =
        Stream.of(System.getenv("PATH").split(File.pathSeparator, -1))
            .flatMap(
                folder ->
                    Stream.of("chromium", "chromium-browser", "google-chrome")
                        .map(name -> Path.of(folder, name)));
    return Optional.ofNullable(System.getenv("CHROMIUM"))
        .or(() -> onPath.filter(Files::isExecutable).findFirst().map(Path::toString));
  }

  private static String skip() {
    String reason = "The test of the page needs chromium on the PATH, or its path in CHROMIUM.";
    assertThat(System.getenv("CI")).as(reason).isNotEqualTo("true");
    System.err.println("Skipped. " + reason);
    return abort(reason);
  }
}
