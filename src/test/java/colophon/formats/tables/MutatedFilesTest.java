package colophon.formats.tables;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;

import colophon.formats.drafts.BookDraft;
import colophon.formats.drafts.ImportOptions;
import colophon.formats.drafts.Purpose;
import colophon.formats.files.UnreadableFileException;
import colophon.formats.files.Upload;
import colophon.testing.Together;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Currency;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

/**
 * A damaged file ends in drafts or in a refusal, never in another exception or a hang. For a longer
 * run, pass {@code -Dmutation.minutes=10}.
 */
class MutatedFilesTest {
  private static final int QUICK_TRIES = 2_000;
  private static final int THREADS = 2;

  /** A file takes milliseconds, so only a reader that is stuck gets near this. */
  private static final Duration HANG = Duration.ofMinutes(1);

  private static final ImportOptions WITH_REVIEWS =
      new ImportOptions(
          false, 1L, 1L, null, null, null, null, Map.of(), false, null, true, Purpose.USUAL);

  @Test
  void everyFixtureHoldsBooksBeforeItIsDamaged() throws IOException {
    for (byte[] fixture : Fixtures.all()) {
      assertThat(drafts(fixture)).anyMatch(BookDraft::hasTitle);
    }
  }

  @Test
  void aDamagedFileIsDraftedOrRefused() throws IOException {
    List<byte[]> fixtures = Fixtures.all();
    Instant end = Instant.now().plus(Duration.ofMinutes(Long.getLong("mutation.minutes", 0)));
    Together.run(THREADS, thread -> trySeeds(fixtures, thread, end));
  }

  /** Tries one thread's share of the seeds, and returns the first that it did not try. */
  private static long trySeeds(List<byte[]> fixtures, long first, Instant end) {
    long seed = first;
    for (; seed < QUICK_TRIES || Instant.now().isBefore(end); seed += THREADS) {
      long tried = seed;
      assertThatCode(
              () -> {
                byte[] file = mutated(fixtures, tried);
                assertTimeoutPreemptively(HANG, () -> draftOrRefuse(file));
              })
          .as("seed %d", seed)
          .doesNotThrowAnyException();
    }
    return seed;
  }

  static byte[] mutated(List<byte[]> fixtures, long seed) throws IOException {
    // Neighbouring seeds would give Random nearly the same first number.
    Mutations mutations = new Mutations(new Random(new SplittableRandom(seed).nextLong()));
    return mutations.of(mutations.pick(fixtures));
  }

  static void draftOrRefuse(byte[] file) throws IOException {
    try {
      assertThat(drafts(file))
          .flatMap(BookDraft::problems)
          .noneMatch(problem -> problem.message().isBlank());
    } catch (UnreadableFileException refusal) {
      assertThat(refusal.reason()).isNotBlank().doesNotContain("java.lang.", "com.fasterxml.");
    }
  }

  /** Runs the stages of an import that come before the database. */
  static List<BookDraft> drafts(byte[] file) throws IOException {
    try (Upload upload = Upload.of(new ByteArrayInputStream(file))) {
      List<BookDraft> drafts = new ArrayList<>();
      new TableFormat(Currency.getInstance("USD"))
          .open(Read.unpacked(upload), WITH_REVIEWS)
          .drafts()
          .forEachRemaining(drafts::add);
      return drafts;
    }
  }
}
