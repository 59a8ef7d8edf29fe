package colophon.platform.postgres.embedded;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.SYNC;
import static java.nio.file.StandardOpenOption.WRITE;

import com.sun.management.OperatingSystemMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.SecureRandom;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.Iterator;
import java.util.List;
import org.jboss.logging.Logger;

/** Builds an empty database in a draft folder, which one rename then makes the real one. */
final class NewCluster {
  private static final Logger LOG = Logger.getLogger(NewCluster.class);
  private static final String DRAFT_PREFIX = "postgres-draft-";

  /** Written to postgresql.conf, where an operator may change them. */
  private static final List<String> TUNING =
      List.of(
          "work_mem=16MB",
          "maintenance_work_mem=128MB",
          "max_wal_size=2GB",
          "random_page_cost=1.1",
          // Compiling takes longer than the short queries that it would speed up.
          "jit=off",
          // A failed statement is reported to the server, and would only grow this log.
          "log_min_messages=log",
          "log_checkpoints=off");

  private NewCluster() {}

  static void createIfAbsent(DataFolder folder, Programs programs) throws IOException {
    deleteDrafts(folder);
    if (Files.exists(folder.database())) {
      return;
    }
    // A new name each time: the initdb of a killed server may still be writing to its draft.
    Path draft = Files.createTempDirectory(folder.path(), DRAFT_PREFIX);
    Path password = draft.resolve(DataFolder.PASSWORD);
    Files.writeString(password, randomPassword() + "\n", CREATE_NEW, WRITE, SYNC);
    FileTrees.permit(password, "rw-------");
    Path cluster = Files.createDirectory(draft.resolve(DataFolder.CLUSTER));
    programs.account().own(draft);

    initialise(cluster, folder.log(), programs);
    FileTrees.sync(draft);
    Files.move(draft, folder.database(), ATOMIC_MOVE);
    FileTrees.sync(folder.path());
  }

  private static void initialise(Path cluster, Path log, Programs programs) throws IOException {
    Iterator<String> locales = Platform.CURRENT.characterLocales().iterator();
    while (true) {
      String locale = locales.next();
      try {
        programs.run("initdb", cluster, log, arguments(locale));
        if (locale.equals("C")) {
          LOG.warn("This machine has no UTF-8 locale: search may miss typos in non-Latin text.");
        }
        return;
      } catch (Programs.FailedException e) {
        if (!locales.hasNext() || !String.valueOf(e.getMessage()).contains("invalid locale")) {
          throw e;
        }
      }
    }
  }

  private static List<String> arguments(String characterLocale) {
    List<String> arguments =
        new ArrayList<>(
            List.of(
                "--username=" + EmbeddedPostgres.USER,
                "--pwfile=../" + DataFolder.PASSWORD,
                "--auth=scram-sha-256",
                "--encoding=UTF8",
                // PostgreSQL's own collation, which no system update can change under an index.
                "--locale-provider=builtin",
                "--builtin-locale=C.UTF-8",
                "--locale=C",
                "--lc-ctype=" + characterLocale,
                "--data-checksums",
                "--no-instructions"));
    TUNING.forEach(setting -> arguments.add("--set=" + setting));
    long memory =
        ManagementFactory.getPlatformMXBean(OperatingSystemMXBean.class).getTotalMemorySize();
    arguments.add("--set=shared_buffers=" + cacheMebibytes(memory) + "MB");
    return arguments;
  }

  /**
   * An eighth of the machine's or container's memory, within limits. PostgreSQL takes the memory
   * only as it reads pages, so a small catalogue does not use it.
   */
  static long cacheMebibytes(long memoryBytes) {
    return Math.max(256, Math.min(2_048, (memoryBytes >> 20) / 8));
  }

  private static void deleteDrafts(DataFolder folder) throws IOException {
    try (DirectoryStream<Path> drafts =
        Files.newDirectoryStream(folder.path(), DRAFT_PREFIX + "*")) {
      for (Path draft : drafts) {
        try {
          FileTrees.delete(draft);
        } catch (IOException stillWrittenTo) {
          LOG.debugf(stillWrittenTo, "Leaving %s for the next start to delete", draft);
        }
      }
    }
  }

  private static String randomPassword() {
    byte[] bytes = new byte[24];
    new SecureRandom().nextBytes(bytes);
    return HexFormat.of().formatHex(bytes);
  }
}
