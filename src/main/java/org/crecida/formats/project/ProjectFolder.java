package org.crecida.formats.project;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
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
    if (path.endsWith(Folder.PROJECT_FILE) && Files.isRegularFile(path)) {
      return read(path.toAbsolutePath().resolveSibling("."));
    }
    if (Files.isRegularFile(path)) {
      return unzip(path.toString(), Limits.bytesOf(path.toString(), path));
    }
    Folder folder = new Folder.OnDisk(path);
    if (!folder.has(Folder.PROJECT_FILE)) {
      throw Refusal.of("folder.refusal.no-project", path);
    }
    return new ProjectReader(folder).read();
  }

  /** Reads a zip, called {@code name} in messages, that holds one project at any depth. */
  public static ProjectFolder unzip(String name, byte[] zip) {
    Archive archive = Archive.open(name, zip);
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
    return new ProjectReader(new Folder.Zipped(archive, prefixes.get(0))).read();
  }

  /** The files of a study's folder by path, {@code project.yaml} first. */
  public static Map<String, byte[]> files(Study study) {
    return ProjectWriter.files(study);
  }

  /** A study's folder, zipped. The same study always gives the same bytes. */
  public static byte[] zip(Study study) {
    return zip(files(study));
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
