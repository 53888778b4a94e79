package org.crecida.formats.project;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.crecida.formats.Archive;
import org.crecida.formats.Limits;
import org.crecida.study.Study;
import org.crecida.text.Refusal;
import org.crecida.text.Text;

/**
 * A study read from its portable form: {@code project.yaml} with its data files, in a folder or a
 * zip. Bad input is a {@link Refusal} that names the file and the line.
 *
 * @param notes what the user should know about the reading, such as a change of unit
 */
public record ProjectFolder(Study study, List<Text> notes) {
  private static final LocalDateTime FIXED_TIME = LocalDateTime.of(2000, 1, 1, 0, 0);

  /** Reads a folder, its {@code project.yaml}, or a zip of it. */
  public static ProjectFolder read(Path path) {
    return new ProjectReader(folderAt(path)).read();
  }

  static Folder folderAt(Path path) {
    if (path.endsWith(Folder.PROJECT_FILE) && Files.isRegularFile(path)) {
      return folderAt(path.toAbsolutePath().resolveSibling("."));
    }
    if (Files.isRegularFile(path)) {
      try (InputStream in = Files.newInputStream(path)) {
        return folderIn(path.toString(), zipOf(in));
      } catch (IOException e) {
        throw Refusal.of("formats.refusal.unreadable", path.toString());
      }
    }
    Folder folder = new Folder.OnDisk(path);
    if (!folder.has(Folder.PROJECT_FILE)) {
      throw Refusal.of("folder.refusal.no-project", path);
    }
    return folder;
  }

  /** Reads a zip, called {@code name} in messages, that holds one project at any depth. */
  public static ProjectFolder unzip(String name, byte[] zip) {
    return new ProjectReader(folderIn(name, zip)).read();
  }

  /** As {@link #unzip(String, byte[])}, taking no more of a stream than a project may have. */
  public static ProjectFolder unzipStream(String name, InputStream in) throws IOException {
    return unzip(name, zipOf(in));
  }

  private static byte[] zipOf(InputStream in) throws IOException {
    return in.readNBytes((Limits.PROJECT_MEGABYTES << 20) + 1);
  }

  private static Folder folderIn(String name, byte[] zip) {
    Archive archive = Archive.openProject(name, zip);
    List<String> prefixes =
        archive.paths().stream()
            .filter(path -> ("/" + path).endsWith("/" + Folder.PROJECT_FILE))
            .map(path -> path.substring(0, path.length() - Folder.PROJECT_FILE.length()))
            .sorted(Comparator.comparingInt(String::length))
            .toList();
    if (prefixes.isEmpty()) {
      throw Refusal.of("folder.refusal.no-project", name);
    }
    if (!prefixes.stream().allMatch(prefix -> prefix.startsWith(prefixes.get(0)))) {
      throw Refusal.of("folder.refusal.several-projects", name, prefixes);
    }
    return new Folder.Zipped(archive, prefixes.get(0));
  }

  /** The files of a study's folder by path, {@code project.yaml} first. */
  public static Map<String, byte[]> files(Study study) {
    return ProjectWriter.files(study);
  }

  /** A study's folder, zipped. The same study always gives the same bytes. */
  public static byte[] zip(Study study) {
    return zip(files(study));
  }

  /** As {@link #zip(Study)}, but refuses to give a zip that would be too large to import. */
  public static byte[] export(Study study) {
    Map<String, byte[]> files = files(study);
    byte[] zip = zip(files);
    try {
      files.forEach((path, content) -> Limits.requireFileSize(path, content.length));
      YamlDocument.parse(folderIn("project.zip", zip).read(Folder.PROJECT_FILE));
    } catch (Refusal refusal) {
      throw refusal.within(Text.of("folder.refusal.export"));
    }
    return zip;
  }

  /** Any files by path, zipped in their order and with a fixed time. */
  public static byte[] zip(Map<String, byte[]> files) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      for (Map.Entry<String, byte[]> file : files.entrySet()) {
        ZipEntry entry = new ZipEntry(file.getKey());
        entry.setTimeLocal(FIXED_TIME);
        zip.putNextEntry(entry);
        zip.write(file.getValue());
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }
}
