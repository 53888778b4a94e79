package org.crecida.web.wizard.field;

import static org.assertj.core.api.Assertions.assertThat;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.combobox.MultiSelectComboBox;
import java.util.List;
import java.util.Map;
import org.crecida.analysis.regional.RegionalSettings;
import org.crecida.formats.project.Example;
import org.crecida.study.Analysis;
import org.crecida.study.Study;
import org.crecida.web.wizard.Catalogue;
import org.crecida.web.wizard.Draft;
import org.junit.jupiter.api.Test;

class ExclusionsTest {
  @Test
  void aSecondListNeitherOffersNorErasesWhatTheFirstLeavesOut() {
    Study study = Example.find("sinaloa-bounded").orElseThrow().study();
    Analysis regional =
        new Analysis(
            "regional",
            "regional",
            "",
            Map.of(
                "region",
                "sinaloa",
                "exclude",
                List.of("choix", "jaina"),
                "regression_exclude",
                List.of("choix")),
            "",
            Map.of("choix", "Regulated"));
    Draft draft = new Draft(new Catalogue(study, "regional"), regional, Draft.Host.NONE);
    MultiSelectComboBox<?> picker =
        new SettingField(RegionalSettings.REGRESSION_EXCLUDE, draft)
            .getChildren()
            .flatMap(Component::getChildren)
            .filter(MultiSelectComboBox.class::isInstance)
            .map(one -> (MultiSelectComboBox<?>) one)
            .findFirst()
            .orElseThrow();
    assertThat(picker.getListDataView().getItems().map(Object::toString))
        .contains("huites")
        .doesNotContain("jaina");

    picker.clear();

    assertThat(draft.has(RegionalSettings.REGRESSION_EXCLUDE)).isFalse();
    assertThat(draft.reason("choix")).isEqualTo("Regulated");
  }
}
