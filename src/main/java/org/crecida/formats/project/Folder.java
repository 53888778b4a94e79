package org.crecida.formats.project;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.crecida.formats.Archive;
import org.crecida.formats.Limits;
import org.crecida.text.Refusal;

/** The files of a project, wherever they are kept. Paths are relative, with forward slashes. */
interface Folder {
  String PROJECT_FILE = "project.yaml";

  /** Whether there is such a file. The path has passed {@link #inside}. */
  boolean has(String path);

  byte[] read(String path);

  /** The plain form of a path, or nothing if it leads out of the folder. */
  static Optional<String> inside(String path) {
    String slashed = path.replace('\\', '/');
    if (slashed.matches("(?s)/.*|[A-Za-z]+:.*|.*\\p{Cntrl}.*")) {
      return Optional.empty();
    }
    List<String> parts = new ArrayList<>();
    for (String part : slashed.split("/", -1)) {
      if (part.equals("..")) {
        if (parts.isEmpty()) {
          return Optional.empty();
        }
        parts.remove(parts.size() - 1);
      } else if (!part.isEmpty() && !part.equals(".")) {
        parts.add(part);
      }
    }
    return Optional.of(String.join("/", parts));
  }

  /** A folder on disk. */
  record OnDisk(Path root) implements Folder {
    @Override
    public boolean has(String path) {
      try {
        return Files.isRegularFile(root.resolve(path));
      } catch (InvalidPathException e) {
        return false;
      }
    }

    @Override
    public byte[] read(String path) {
      try {
        Path file = root.resolve(path).toRealPath();
        if (!file.startsWith(root.toRealPath())) {
          throw Refusal.of("folder.refusal.outside", path);
        }
        return Limits.bytesOf(path, file);
      } catch (IOException e) {
        throw Refusal.of("formats.refusal.unreadable", path);
      }
    }
  }

  /** A folder inside a zip, whose paths there begin with {@code prefix}. */
  record Zipped(Archive archive, String prefix) implements Folder {
    @Override
    public boolean has(String path) {
      return archive.paths().contains(prefix + path);
    }

    @Override
    public byte[] read(String path) {
      return archive.read(prefix + path);
    }
  }

  /** A run's snapshot, which only Crecida has written: it has no limits, and is read strictly. */
  record Stored(Map<String, byte[]> files) implements Folder {
    @Override
    public boolean has(String path) {
      return files.containsKey(path);
    }

    @Override
    public byte[] read(String path) {
      return Objects.requireNonNull(files.get(path), path);
    }
  }

  /** A folder among the program's own resources. */
  record Bundled(String prefix) implements Folder {
    @Override
    public boolean has(String path) {
      return path.matches("[\\w./-]+\\.\\w+") && Folder.class.getResource(prefix + path) != null;
    }

    @Override
    public byte[] read(String path) {
      try (InputStream in =
          Objects.requireNonNull(Folder.class.getResourceAsStream(prefix + path))) {
        return in.readAllBytes();
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }
}
