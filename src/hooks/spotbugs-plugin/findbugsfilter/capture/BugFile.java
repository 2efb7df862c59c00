package findbugsfilter.capture;

import edu.umd.cs.findbugs.SortedBugCollection;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;

/** Writes one report from several collections, so that the bugs of a collection need not stay in memory. */
final class BugFile {
  private static final String END_OF_PROJECT = "</Project>";

  private final Path file;
  private final Path draft;
  private Writer writer;

  BugFile(Path file) {
    this.file = file;
    draft = file.resolveSibling("batch");
  }

  /** The first collection gives the report its start, and the last one its errors and statistics. */
  void append(SortedBugCollection bugs, boolean isLast) throws IOException {
    bugs.setWithMessages(true);
    try (OutputStream output = Files.newOutputStream(draft)) {
      bugs.writeXML(output);
    }
    boolean isCopying = writer == null;
    if (writer == null) writer = Files.newBufferedWriter(file, StandardCharsets.UTF_8);
    try (BufferedReader lines = Files.newBufferedReader(draft, StandardCharsets.UTF_8)) {
      for (String line; (line = lines.readLine()) != null; ) {
        if (!isLast && line.trim().startsWith("<Errors ")) break;
        if (isCopying) writer.write(line + "\n");
        if (line.trim().endsWith(END_OF_PROJECT)) isCopying = true;
      }
    }
    Files.delete(draft);
    if (isLast) writer.close();
  }
}
