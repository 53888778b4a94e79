package org.crecida.formats;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.zip.CRC32;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.apache.commons.io.input.BoundedInputStream;
import org.crecida.text.Refusal;
import org.crecida.text.Text;

/** A zip in memory that keeps within the {@link Limits}. Entries are unpacked only when read. */
public final class Archive {
  private final String name;
  private final ZipFile zip;
  private final Map<String, ZipArchiveEntry> entries = new LinkedHashMap<>();

  private Archive(String name, ZipFile zip) {
    this.name = name;
    this.zip = zip;
  }

  public static boolean isZip(byte[] content) {
    return content.length > 3 && content[0] == 'P' && content[1] == 'K' && content[2] < 8;
  }

  /** Opens a zip, which messages call {@code name}. */
  public static Archive open(String name, byte[] content) {
    return open(name, content, Limits.FILE_MEGABYTES, Limits.ENTRIES);
  }

  /** Opens the zip of a project, within its larger limits. */
  public static Archive openProject(String name, byte[] content) {
    return open(name, content, Limits.PROJECT_MEGABYTES, Limits.PROJECT_ENTRIES);
  }

  private static Archive open(String name, byte[] content, int megabytes, int mostEntries) {
    Limits.requireSize(name, content.length, megabytes);
    // A zip kept inside this one shows its own headers too.
    if (countHeaders(content) > mostEntries + Limits.ENTRIES) {
      throw tooManyEntries(name, mostEntries);
    }
    try {
      Archive archive =
          new Archive(
              name,
              ZipFile.builder()
                  .setSeekableByteChannel(new SeekableInMemoryByteChannel(content))
                  .get());
      archive.index(mostEntries);
      return archive;
    } catch (IOException | IllegalArgumentException e) {
      throw Refusal.of("formats.refusal.zip", name);
    }
  }

  /** The paths of its files, with forward slashes. */
  public Set<String> paths() {
    return Collections.unmodifiableSet(entries.keySet());
  }

  public long unpackedSize() {
    return entries.values().stream().mapToLong(ZipArchiveEntry::getSize).sum();
  }

  /** One file, whole. */
  public byte[] read(String path) {
    long declared = entry(path).getSize();
    Limits.requireFileSize(path, declared);
    if (entry(path).getGeneralPurposeBit().usesEncryption()) {
      throw Refusal.of("formats.refusal.password", name + "/" + path);
    }
    try (InputStream in = zip.getInputStream(entry(path))) {
      byte[] content = in.readNBytes((int) declared + 1);
      CRC32 sum = new CRC32();
      sum.update(content);
      if (content.length != declared || sum.getValue() != entry(path).getCrc()) {
        throw Refusal.of("formats.refusal.zip-entry", name, path);
      }
      return content;
    } catch (IOException e) {
      throw Refusal.of("formats.refusal.zip-entry", name, path);
    }
  }

  /** One file as a stream, which ends at the size that the zip declares for it. */
  public InputStream stream(String path) throws IOException {
    return BoundedInputStream.builder()
        .setInputStream(zip.getInputStream(entry(path)))
        .setMaxCount(entry(path).getSize())
        .get();
  }

  private ZipArchiveEntry entry(String path) {
    ZipArchiveEntry entry = entries.get(path);
    if (entry == null) {
      throw Refusal.of("formats.refusal.zip", name);
    }
    return entry;
  }

  private void index(int mostEntries) {
    List<ZipArchiveEntry> all = Collections.list(zip.getEntries());
    if (all.size() > mostEntries) {
      throw tooManyEntries(name, mostEntries);
    }
    double unpacked = 0;
    for (ZipArchiveEntry entry : all) {
      String path = nameOf(entry).replace('\\', '/');
      unpacked += Math.max(0, entry.getSize());
      if (unpacked > (long) Limits.UNPACKED_MEGABYTES << 20) {
        throw Refusal.of("formats.refusal.unpacked", name, Limits.UNPACKED_MEGABYTES);
      }
      if (entry.isUnixSymlink() || path.matches("(?s)/.*|[A-Za-z]:.*|(.*/)?\\.\\.(/.*)?")) {
        throw Refusal.of("formats.refusal.zip-path", name, path);
      }
      if (!path.endsWith("/") && entries.put(path.replaceFirst("^\\./", ""), entry) != null) {
        throw Refusal.of("formats.refusal.zip", name);
      }
    }
  }

  /** Windows writes names in its DOS code page, and does not say so. */
  private static String nameOf(ZipArchiveEntry entry) {
    return entry.getNameSource() == ZipArchiveEntry.NameSource.NAME
            && !Encodings.isUtf8(entry.getRawName())
        ? new String(entry.getRawName(), Charset.forName("cp850"))
        : entry.getName();
  }

  /** Directory headers, counted so that half a million of them never become objects. */
  private static int countHeaders(byte[] content) {
    int count = 0;
    for (int at = 0; at + 3 < content.length; at++) {
      if (content[at] == 'P'
          && content[at + 1] == 'K'
          && content[at + 2] == 1
          && content[at + 3] == 2) {
        count++;
      }
    }
    return count;
  }

  private static Refusal tooManyEntries(String name, int most) {
    return Refusal.of("formats.refusal.entries", name, Text.exact(most));
  }
}
