package org.crecida.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.util.List;
import java.util.Map;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.crecida.formats.project.ProjectFolder;
import org.crecida.text.Languages;
import org.crecida.text.Refusal;
import org.junit.jupiter.api.Test;

/** What people read in place of keys, and names that must differ. */
class NamesTest {
  private static String spanish(ThrowingCallable mistake) {
    return catchThrowableOfType(Refusal.class, mistake).text().in(Languages.SPANISH);
  }

  @Test
  void factsAndStatisticsAreNamedByTheirLabels() {
    assertThat(spanish(() -> Station.of("a", "A", List.of()).at(125.5, 0)))
        .isEqualTo("Latitud (°): 125.5 no es posible. Indique un valor entre −90 y 90.");
    assertThat(spanish(() -> new Summary(Map.of())))
        .contains("«Valor máximo», «Coeficiente de variación»")
        .doesNotContain("max", "cv", "skew");
    assertThat(spanish(() -> new Summary(Map.of("cv", -1.0))))
        .contains("«Coeficiente de variación» vale");
  }

  @Test
  void aRegionCannotTakeAnothersNameButStoredNamesakesOpenWithANote() {
    Region north = new Region("north", "Río Fuerte", List.of());
    Region twin = new Region("twin", "rio  fuerte", List.of());
    Study one = Study.of("Study", List.of()).with(north);
    assertThatThrownBy(() -> twin.distinctIn(one)).hasMessageContaining("Another region is called");

    ProjectFolder stored = ProjectFolder.unzip("both.zip", ProjectFolder.zip(one.with(twin)));
    assertThat(twin.distinctIn(stored.study())).isEqualTo(twin);
    assertThat(stored.notes())
        .hasSize(2)
        .allMatch(note -> note.in(Languages.ENGLISH).contains("shares the name"));
  }
}
