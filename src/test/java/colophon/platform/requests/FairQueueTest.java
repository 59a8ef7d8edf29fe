package colophon.platform.requests;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class FairQueueTest {
  private static final int WORKERS = 4;
  private static final int MAX_WAITING = 12;

  @Test
  void aLoneClientGetsAllWorkersAndAnotherStillStartsAtOnce() {
    FairQueue<String> queue = new FairQueue<>(WORKERS, 1, MAX_WAITING);
    IntStream.range(0, 6).forEach(number -> queue.add("greedy", "greedy " + number));
    assertThat(startAll(queue)).containsExactly("greedy 0", "greedy 1", "greedy 2", "greedy 3");

    queue.add("other", "other 0");
    queue.add("other", "other 1");
    assertThat(startAll(queue)).containsExactly("other 0");

    queue.ended("greedy");
    queue.ended("greedy");
    assertThat(startAll(queue)).containsExactly("other 1");
  }

  @Test
  void aFullQueueDropsTheNewestRequestOfTheClientWithTheMost() {
    FairQueue<String> queue = new FairQueue<>(WORKERS, 1, 2);
    queue.add("greedy", "first");
    queue.add("greedy", "second");

    assertThat(queue.add("other", "other")).contains("second");
    assertThat(queue.removeExpired("first"::equals)).containsExactly("first");
    assertThat(startAll(queue)).containsExactly("other");
  }

  /** A request is its client's letter and a number. */
  @Test
  void randomTrafficIsServedInOrderAndFairlyWithoutIdleWorkers() {
    Random random = new Random(24);
    FairQueue<String> queue = new FairQueue<>(WORKERS, 1, MAX_WAITING);
    List<String> waiting = new ArrayList<>();
    List<String> running = new ArrayList<>();
    for (int step = 0; step < 20_000; step++) {
      if (running.isEmpty() || random.nextBoolean()) {
        String request = "aaaabbcdef".charAt(random.nextInt(10)) + " " + step;
        waiting.add(request);
        queue.add(clientOf(request), request).ifPresent(waiting::remove);
      } else {
        queue.ended(clientOf(running.remove(random.nextInt(running.size()))));
      }

      // Workers asks once after each step.
      queue
          .next()
          .ifPresent(
              started -> {
                assertThat(waiting)
                    .allMatch(
                        other ->
                            sameClient(running, other).size()
                                >= sameClient(running, started).size());
                assertThat(sameClient(waiting, started)).startsWith(started);
                assertThat(running.size() < WORKERS || sameClient(running, started).isEmpty())
                    .isTrue();
                waiting.remove(started);
                running.add(started);
              });

      assertThat(running).hasSizeLessThanOrEqualTo(WORKERS + 1);
      assertThat(waiting)
          .hasSizeLessThanOrEqualTo(MAX_WAITING)
          .allMatch(
              request ->
                  running.size()
                      >= (sameClient(running, request).isEmpty() ? WORKERS + 1 : WORKERS));
    }
  }

  private static List<String> sameClient(List<String> requests, String request) {
    return requests.stream().filter(other -> clientOf(other).equals(clientOf(request))).toList();
  }

  private static String clientOf(String request) {
    return request.substring(0, 1);
  }

  private static List<String> startAll(FairQueue<String> queue) {
    return Stream.generate(queue::next).takeWhile(Optional::isPresent).map(Optional::get).toList();
  }
}
