package findbugsfilter;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.UUID;

/** Writes a file completely or not at all, so that the gate never reads half of one. */
public final class AtomicFiles {
  private AtomicFiles() {}

  public static void write(Path file, byte[] content) throws IOException {
    Path draft = Files.createDirectories(file.getParent()).resolve(UUID.randomUUID() + ".tmp");
    Files.move(Files.write(draft, content), file, StandardCopyOption.ATOMIC_MOVE);
  }
}
