package colophon.platform.postgres.embedded;

import static org.assertj.core.api.Assertions.assertThat;

import colophon.platform.sql.Database;
import colophon.platform.sql.Sql;
import com.sun.management.OperatingSystemMXBean;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.lang.management.ManagementFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@QuarkusTest
class NewClusterTest {
  @Inject Database database;

  @ParameterizedTest
  @CsvSource({"512, 256", "2048, 256", "8192, 1024", "16384, 2048", "65536, 2048"})
  void theCacheIsAnEighthOfTheMemoryWithinLimits(long memory, long cache) {
    assertThat(NewCluster.cacheMebibytes(memory << 20)).isEqualTo(cache);
  }

  @Test
  void postgresqlRunsWithTheCacheForThisMachine() {
    long memory =
        ManagementFactory.getPlatformMXBean(OperatingSystemMXBean.class).getTotalMemorySize();

    assertThat(database.longs(Sql.of("select pg_size_bytes(current_setting('shared_buffers'))")))
        .containsExactly(NewCluster.cacheMebibytes(memory) << 20);
  }
}
