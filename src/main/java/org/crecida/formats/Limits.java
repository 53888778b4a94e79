package org.crecida.formats;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.crecida.text.Refusal;

/** The largest inputs that are read. Anything beyond them is refused before it costs memory. */
public final class Limits {
  public static final int FILE_MEGABYTES = 50;
  public static final int FILE_BYTES = FILE_MEGABYTES << 20;
  public static final int VALUES = 5_000_000;
  public static final int SERIES = 20_000;
  public static final int UNPACKED_MEGABYTES = 500;
  public static final int ENTRIES = 10_000;

  /** A project's zip has a file for each series, so it may be larger than a workbook. */
  public static final int PROJECT_MEGABYTES = 100;

  public static final int PROJECT_ENTRIES = 100_000;

  private Limits() {}

  /** All of a stream, or a refusal as soon as it passes the size of a file. */
  public static byte[] bytesOf(String name, InputStream in) throws IOException {
    byte[] content = in.readNBytes(FILE_BYTES + 1);
    requireFileSize(name, content.length);
    return content;
  }

  /** The content of a file on disk, or a refusal that calls it {@code name}. */
  public static byte[] bytesOf(String name, Path file) {
    if (!Files.isRegularFile(file)) {
      throw Refusal.of("formats.refusal.no-file", name);
    }
    try {
      requireFileSize(name, Files.size(file));
      return Files.readAllBytes(file);
    } catch (IOException e) {
      throw Refusal.of("formats.refusal.unreadable", name);
    }
  }

  public static void requireFileSize(String name, long bytes) {
    requireSize(name, bytes, FILE_MEGABYTES);
  }

  static void requireSize(String name, long bytes, int megabytes) {
    if (bytes > megabytes << 20) {
      throw Refusal.of("formats.refusal.file-size", name, megabytes);
    }
  }
}
