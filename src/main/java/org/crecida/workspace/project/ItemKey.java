package org.crecida.workspace.project;

import java.util.List;
import java.util.Locale;
import org.crecida.study.Study;
import org.crecida.text.Text;

/**
 * Names a part of a study that is stored as a whole.
 *
 * @param id empty for the project's facts, {@code station/series} for a series, a file's path
 */
public record ItemKey(Kind kind, String id) {
  static final ItemKey PROJECT = new ItemKey(Kind.PROJECT, "");

  /** The kinds of item. A station's item holds its facts; each of its series is another. */
  public enum Kind {
    PROJECT,
    STATION,
    SERIES,
    REGION,
    ANALYSIS,
    FILE;

    public Text label() {
      return Text.of("workspace.kind." + name().toLowerCase(Locale.ROOT));
    }
  }

  static ItemKey station(String id) {
    return new ItemKey(Kind.STATION, id);
  }

  static ItemKey series(String station, String series) {
    return new ItemKey(Kind.SERIES, station + "/" + series);
  }

  /** The keys of a study's stations and series. */
  public static List<ItemKey> ofRecords(Study study) {
    return Items.of(study).keySet().stream()
        .filter(key -> key.holder().kind() == Kind.STATION)
        .toList();
  }

  /** The id that a series has within its station. */
  String seriesId() {
    return id.substring(id.indexOf('/') + 1);
  }

  /** The station of a series; any other item is its own holder. */
  public ItemKey holder() {
    return kind == Kind.SERIES ? station(id.substring(0, id.indexOf('/'))) : this;
  }
}
