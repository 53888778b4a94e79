package org.crecida.formats.project;

import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.crecida.study.Study;
import org.crecida.text.Refusal;
import org.crecida.text.Text;

/**
 * A project folder read past its bad series, so that the analyses that do not need them can run.
 * Give the engine {@code unreadable} with the study, or an analysis might run without one of them.
 *
 * @param study has a bad series without values, or lacks it if its entry is bad too
 * @param unreadable the refusal of each bad series and of those derived from it, by {@code
 *     <station>/<series>}
 */
public record PartialProject(Study study, List<Text> notes, Map<String, Refusal> unreadable) {
  public PartialProject {
    notes = List.copyOf(notes);
    unreadable = Collections.unmodifiableMap(new LinkedHashMap<>(unreadable));
  }

  /** Reads what {@link ProjectFolder#read} does. A fault outside the series is still refused. */
  public static PartialProject read(Path path) {
    return new ProjectReader(ProjectFolder.folderAt(path)).readPartly();
  }
}
