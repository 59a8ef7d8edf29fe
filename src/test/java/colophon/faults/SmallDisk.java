package colophon.faults;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;

/** A file system in memory that can be filled. Only root can mount it. */
record SmallDisk(Path path) implements AutoCloseable {
  static SmallDisk mountIn(Path folder) throws IOException {
    Path path = Files.createDirectories(folder.resolve("small-disk"));
    Shell.run("mount", "-t", "tmpfs", "-o", "size=512m", "tmpfs", path);
    return new SmallDisk(path);
  }

  static boolean canMountIn(Path folder) {
    try {
      mountIn(folder).close();
      return true;
    } catch (IOException refused) {
      System.out.println("DISK_FULL is skipped, as it needs a mount: " + refused.getMessage());
      return false;
    }
  }

  void fill() throws IOException {
    byte[] block = new byte[1 << 16];
    try (OutputStream ballast = Files.newOutputStream(path.resolve("ballast"))) {
      while (true) {
        ballast.write(block);
      }
    } catch (IOException full) {
      if (!String.valueOf(full.getMessage()).contains("No space")) {
        throw full;
      }
    }
  }

  void makeRoom() throws IOException {
    Files.delete(path.resolve("ballast"));
  }

  /** Lazily, because after a failed round PostgreSQL still has files open there. */
  @Override
  public void close() throws IOException {
    Shell.run("umount", "--lazy", path);
  }
}
