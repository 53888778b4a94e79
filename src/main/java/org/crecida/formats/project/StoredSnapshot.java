package org.crecida.formats.project;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.crecida.study.Study;
import org.crecida.text.Refusal;

/**
 * Opens a zip that {@link ProjectFolder#zip} made and the database kept. No limit applies and the
 * importer takes no part, so that neither can change old evidence. Not for what a user uploads.
 */
public final class StoredSnapshot {
  private StoredSnapshot() {}

  public static Study study(byte[] zip) {
    return new ProjectReader(new Folder.Stored(files(zip))).read().study();
  }

  /** Its files by path, in their order. */
  public static Map<String, byte[]> files(byte[] zip) {
    Map<String, byte[]> files = new LinkedHashMap<>();
    try (ZipInputStream in = new ZipInputStream(new ByteArrayInputStream(zip))) {
      for (ZipEntry entry = in.getNextEntry(); entry != null; entry = in.getNextEntry()) {
        files.put(entry.getName(), in.readAllBytes());
      }
    } catch (IOException e) {
      throw Refusal.of("formats.refusal.zip", "snapshot.zip");
    }
    if (!files.containsKey(Folder.PROJECT_FILE)) {
      throw Refusal.of("formats.refusal.zip", "snapshot.zip");
    }
    return files;
  }
}
