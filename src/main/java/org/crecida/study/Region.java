package org.crecida.study;

import java.util.List;
import org.crecida.text.Refusal;
import org.crecida.text.Text;

/** A named group of stations, by id, in the order that results keep. */
public record Region(String id, String name, List<String> stations) {
  public Region {
    Ids.require(id);
    name = name.isBlank() ? id : name;
    stations = List.copyOf(stations);
    Ids.requireDistinct(stations.stream());
  }

  /** Whether another region of the study reads the same, whatever its case and blanks. */
  public boolean hasNamesakeIn(Study study) {
    return study.regions().stream()
        .anyMatch(
            other ->
                !other.id.equals(id) && Ids.comparable(other.name).equals(Ids.comparable(name)));
  }

  /** Refuses a new name that is taken. Regions that were stored under one name may keep it. */
  public Region distinctIn(Study study) {
    if (hasNamesakeIn(study)
        && study.region(id).filter(stored -> stored.name.equals(name)).isEmpty()) {
      throw new Refusal(Text.of("study.refusal.region-name", name), "name");
    }
    return this;
  }
}
