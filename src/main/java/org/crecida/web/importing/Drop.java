package org.crecida.web.importing;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.crecida.formats.FileSet;
import org.crecida.formats.Limits;
import org.crecida.text.Refusal;
import org.crecida.web.frame.Words;

/** Gathers the files that are chosen or dropped together, which arrive one by one. */
final class Drop {
  private static final int MOST_MEGABYTES = 2 * Limits.FILE_MEGABYTES;

  private final List<Map.Entry<String, byte[]>> files = new ArrayList<>();
  private long bytes;

  void add(String name, byte[] content) {
    bytes += content.length;
    if (!isTooLarge(bytes)) {
      files.add(Map.entry(name, content));
    }
  }

  /** Those that have come, if any; the next drop starts anew. */
  Optional<Source> take() {
    List<Map.Entry<String, byte[]>> all =
        files.stream().sorted(Map.Entry.comparingByKey()).toList();
    long total = bytes;
    files.clear();
    bytes = 0;
    if (isTooLarge(total)) {
      throw Refusal.of("import.refusal.drop-size", MOST_MEGABYTES);
    }
    if (all.size() < 2) {
      return all.stream().findFirst().map(file -> Source.of(file.getKey(), file.getValue()));
    }
    FileSet set = new FileSet();
    all.forEach(file -> set.addOneOfMany(file.getKey(), file::getValue));
    return Optional.of(
        new Source(Words.of("import.files", all.get(0).getKey(), all.size() - 1), set));
  }

  private static boolean isTooLarge(long total) {
    return total > (long) MOST_MEGABYTES << 20;
  }
}
