package org.crecida.web.wizard.homogeneity;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.crecida.analysis.region.Basins;
import org.crecida.analysis.region.Members;
import org.crecida.study.Analysis;
import org.crecida.study.Region;
import org.crecida.study.Study;
import org.crecida.web.wizard.Catalogue;
import org.crecida.web.wizard.Draft;
import org.junit.jupiter.api.Test;

class EarlierExclusionsTest {
  private static final Analysis TESTED =
      new Analysis(
          "tested",
          "homogeneity",
          "Tested",
          Map.of("region", "north", "exclude", List.of("s2")),
          "",
          Map.of("s2", "Regulated."));
  private static final Study STUDY =
      Basins.study(Basins.gauged(5))
          .with(new Region("south", "South", List.of("s1", "s2", "s3")))
          .with(TESTED);

  private static Draft draft(Study study, String region) {
    return new Draft(
        new Catalogue(study, "new"),
        Analysis.of("new", "regional", Map.of("region", region, "exclude", List.of("s3"))),
        Draft.Host.NONE);
  }

  @Test
  void aNewAnalysisCanTakeTheExclusionsAndReasonsOfItsRegion() {
    Draft draft = draft(STUDY.with(TESTED.renamed("again", "Again")), "north");
    List<EarlierExclusions> offers = EarlierExclusions.of(draft);
    assertThat(offers).hasSize(1);
    offers.get(0).adopt(draft);
    assertThat(draft.value(Members.EXCLUDE)).contains(List.of("s2", "s3"));
    assertThat(draft.reason("s2")).isEqualTo("Regulated.");
    assertThat(EarlierExclusions.of(draft)).isEmpty();
  }

  @Test
  void anotherRegionAndASavedAnalysisAreOfferedNothing() {
    assertThat(EarlierExclusions.of(draft(STUDY, "south"))).isEmpty();
    assertThat(EarlierExclusions.of(draft(STUDY.with(draft(STUDY, "north").analysis()), "north")))
        .isEmpty();
  }

  @Test
  void aFollowUpIsOfferedOnlyWhileTheRegionHasNoneOfItsType() {
    assertThat(RegionSteps.following(TESTED, STUDY, "regional", "regional.start"))
        .singleElement()
        .satisfies(next -> assertThat(next.settings()).isEqualTo(TESTED.settings()));
    assertThat(
            RegionSteps.following(
                TESTED, STUDY.with(draft(STUDY, "south").analysis()), "regional", "regional.start"))
        .hasSize(1);
    assertThat(
            RegionSteps.following(
                TESTED, STUDY.with(draft(STUDY, "north").analysis()), "regional", "regional.start"))
        .isEmpty();
  }
}
