package colophon.platform.backup;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.FileChannel;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;

/** A private file that gets its name only once it is whole and on disk, and replaces no other. */
record DraftFile(Path draft, Path target, Path folder) implements Closeable {

  static DraftFile of(Path target, String prefix) throws IOException {
    if (Files.exists(target, NOFOLLOW_LINKS)) {
      throw new BackupException(taken(target));
    }
    Path folder = target.toAbsolutePath().getParent();
    if (folder == null || !Files.isDirectory(folder) || !Files.isWritable(folder)) {
      throw new BackupException("%s is no folder that this user can write to.".formatted(folder));
    }
    // Only its owner can read a temporary file.
    Path draft = Files.createTempFile(folder, prefix, ".partial");
    draft.toFile().deleteOnExit();
    return new DraftFile(draft, target, folder);
  }

  OutputStream open() throws IOException {
    return Files.newOutputStream(draft, WRITE);
  }

  void publish() throws IOException {
    try (FileChannel content = FileChannel.open(draft, WRITE)) {
      content.force(true);
    }
    try {
      // Unlike a rename, a link fails if the name was taken in the meantime.
      Files.createLink(target, draft);
    } catch (FileAlreadyExistsException e) {
      throw new BackupException(taken(target), e);
    } catch (FileSystemException | UnsupportedOperationException hasNoLinks) {
      Files.move(draft, target);
    }
    // Windows cannot open a folder to sync it.
    if (folder.getFileSystem().supportedFileAttributeViews().contains("posix")) {
      try (FileChannel names = FileChannel.open(folder)) {
        names.force(true);
      }
    }
  }

  @Override
  public void close() throws IOException {
    Files.deleteIfExists(draft);
  }

  private static String taken(Path target) {
    return "%s exists already. A backup never overwrites a file.".formatted(target);
  }
}
