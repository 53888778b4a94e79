package org.crecida.workspace.project;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.StandardCharsets;
import java.util.List;
import org.crecida.analysis.Progress;
import org.crecida.engine.Engine;
import org.crecida.formats.project.ProjectFolder;
import org.crecida.result.Calculation;
import org.crecida.study.Series;
import org.crecida.study.SeriesRenaming;
import org.crecida.study.Station;
import org.crecida.study.Study;
import org.crecida.workspace.Samples;
import org.crecida.workspace.merge.Answers;
import org.crecida.workspace.merge.Conflict;
import org.crecida.workspace.merge.Merge;
import org.crecida.workspace.merge.Versions;
import org.crecida.workspace.storage.Packed;
import org.junit.jupiter.api.Test;

/** A series' own name, from the folder through storage and the merge to a result. */
class SeriesNameTest {
  private static final String NAME = "Aforos #2: «río» <b>=1</b>";
  private static final Study PLAIN = Samples.small("Named");

  @Test
  void itComesBackFromAFolderAndFromStorage() {
    Study study = named(PLAIN, NAME);

    assertThat(ProjectFolder.unzip("zip", ProjectFolder.zip(study)).study()).isEqualTo(study);
    assertThat(Packed.read(Packed.of(StoredItem.of(peak(study))), StoredItem.class).item())
        .isEqualTo(peak(study));
  }

  @Test
  void aSeriesWithoutOneIsStoredAsItAlwaysWas() {
    byte[] packed = Packed.of(StoredItem.of(peak(PLAIN)));

    assertThat(new String(Packed.expand(packed), StandardCharsets.UTF_8))
        .doesNotContain("\"name\"");
    assertThat(Packed.read(packed, StoredItem.class).item()).isEqualTo(peak(PLAIN));
  }

  @Test
  void aResultShowsItAndKeepsItsFingerprint() {
    Calculation named = run(named(PLAIN, "Gauged at the bridge"));

    assertThat(named.fingerprint()).isEqualTo(run(PLAIN).fingerprint());
    assertThat(new String(named.toJson(), StandardCharsets.UTF_8)).contains("Gauged at the bridge");
  }

  @Test
  void itIsMergedAsAFieldOfItsOwn() {
    Study edited = Samples.withPeak(PLAIN, 1984, 1);
    SeriesRenaming renaming = new SeriesRenaming("upper", "peak", "floods");

    assertThat(merged(named(PLAIN, NAME), edited)).isEqualTo(named(edited, NAME));
    assertThat(merged(edited, renaming.applyTo(named(PLAIN, NAME))))
        .isEqualTo(renaming.applyTo(named(edited, NAME)));
    assertThatThrownBy(() -> merged(named(PLAIN, NAME), named(PLAIN, "Other")))
        .isInstanceOf(Conflict.class);
  }

  private static Study merged(Study mine, Study theirs) {
    Merge merge = Merge.saving(Answers.NONE);
    Study merged = StudyMerge.of(merge, new Versions<>(PLAIN, mine, theirs));
    merge.requireSettled(List::of);
    return merged;
  }

  private static Calculation run(Study study) {
    return new Engine(study).run(Samples.FLOODS, Progress.IGNORED).calculation();
  }

  private static Series peak(Study study) {
    return study.stations().get(0).series("peak").orElseThrow();
  }

  private static Study named(Study study, String name) {
    Station station = study.stations().get(0);
    return study.with(station.with(peak(study).withName(name)));
  }
}
