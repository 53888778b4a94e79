package org.crecida.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.crecida.analysis.Progress;
import org.crecida.analysis.setting.Settings;
import org.crecida.formats.project.ProjectFolder;
import org.crecida.result.Calculation;
import org.crecida.result.Result;
import org.crecida.stats.Records;
import org.crecida.study.Analysis;
import org.crecida.study.Observations;
import org.crecida.study.Region;
import org.crecida.study.Series;
import org.crecida.study.Station;
import org.crecida.study.Step;
import org.crecida.study.Study;
import org.crecida.study.Unit;
import org.crecida.text.Languages;
import org.crecida.text.Refusal;
import org.junit.jupiter.api.Test;

class RevisionsTest {
  private static Station station(String id) {
    Series peaks =
        Series.of(
            "peak",
            Unit.CUBIC_METRES_PER_SECOND,
            Step.ANNUAL,
            Observations.annual(1941, Records.mocuzariPeaks()));
    return Station.of(id, id, List.of(peaks));
  }

  private static Study study(Map<String, ?> more) {
    Map<String, Object> settings =
        new HashMap<>(Map.of("series", "dam/peak", "models", "gev-lmom", "bootstrap_samples", 50));
    settings.putAll(more);
    return Study.of("Test", List.of(station("dam"))).with(Analysis.of("a", "at-site", settings));
  }

  private static Outcome run(Study study) {
    return new Engine(study).run("a", Progress.IGNORED);
  }

  @Test
  void aSnapshotNamesItsRevisionsAndIsRunByThem() {
    Outcome latest = run(study(Map.of()));
    Outcome first = run(Revisions.asOf("1.0.0", study(Map.of())));
    assertThat(first.snapshot().revisions()).isEqualTo(Map.of("at-site", 1, "fingerprint", 1));
    assertThat(latest.snapshot().revisions())
        .containsEntry("at-site", Revisions.latest(AnalysisTypes.get("at-site")));
    assertThat(first.calculation().fingerprint()).isNotEqualTo(latest.calculation().fingerprint());
    for (Outcome made : List.of(first, latest)) {
      Study stored =
          ProjectFolder.unzip("snapshot.zip", ProjectFolder.zip(made.snapshot())).study();
      assertThat(run(Revisions.asStored(stored)).calculation()).isEqualTo(made.calculation());
    }
  }

  @Test
  void aStoredSnapshotThatNamesNoneIsOfTheFirstRelease() {
    Calculation again = run(Revisions.asStored(study(Map.of()))).calculation();
    assertThat(again.revision()).isEqualTo(1);
    assertThat(again.settings()).noneMatch(choice -> choice.key().equals("band"));
    assertThat(again.result().table("adopted"))
        .map(table -> table.rows())
        .isEqualTo(
            run(study(Map.of("band", "percentile"))).result().table("adopted").map(t -> t.rows()));
  }

  @Test
  void anOldRevisionRefusesALaterSetting() {
    assertThatThrownBy(() -> run(Revisions.asOf("1.0.0", study(Map.of("band", "calibrated")))))
        .isInstanceOf(Refusal.class)
        .hasMessageContaining("band");
  }

  @Test
  void onlyARunThatAFaultCouldTouchIsToldOfItsCorrection() {
    Calculation banded = run(Revisions.asOf("1.0.0", study(Map.of()))).calculation();
    assertThat(Revisions.corrections(banded))
        .singleElement()
        .matches(why -> why.in(Languages.ENGLISH).startsWith("Its band is too narrow above"));
    assertThat(Revisions.withCorrections(banded).result().warnings().get(0).code())
        .isEqualTo("method-corrected");
    Study bandless = Revisions.asOf("1.0.0", study(Map.of("bootstrap_samples", 0)));
    assertThat(Revisions.corrections(run(bandless).calculation())).isEmpty();
    assertThat(Revisions.corrections(run(study(Map.of())).calculation())).isEmpty();
  }

  @Test
  void aRevisionOrReleaseThatDoesNotExistIsRefused() {
    Study study = study(Map.of());
    assertThatThrownBy(() -> run(study.withRevisions(Map.of("at-site", 99))))
        .hasMessageContaining("asks for revision 99 of “at-site”");
    assertThatThrownBy(() -> run(study.withRevisions(Map.of("atsite", 1))))
        .hasMessageContaining("no type of analysis “atsite”");
    assertThatThrownBy(() -> Revisions.asOf("0.9", study))
        .hasMessageContaining("Release “0.9” cannot be asked for");
  }

  @Test
  void aStationCalledNameCountsInTheFingerprint() {
    List<Station> stations = List.of(station("name"), station("b"), station("c"));
    Study region = Study.of("Test", stations).with(new Region("r", "R", List.of("name", "b", "c")));
    List<String> prints =
        List.of(5000, 6000).stream()
            .map(
                flood ->
                    Fingerprint.of(
                        "regional",
                        AnalysisTypes.get("regional").settings(),
                        Settings.bind(
                            AnalysisTypes.get("regional").settings(),
                            Map.of(
                                "region", "r", "local_floods", Map.of("name", Map.of(100, flood)))),
                        region,
                        Map.of(),
                        new Result.Builder().build()))
            .toList();
    assertThat(prints).doesNotHaveDuplicates();
  }
}
