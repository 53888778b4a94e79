package org.crecida.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import org.crecida.formats.project.Example;
import org.crecida.text.Languages;
import org.crecida.text.Text;
import org.junit.jupiter.api.Test;

class SeriesNamesTest {

  @Test
  void everyIdThatTheProductMakesHasAName() {
    Stream<String> examples =
        Example.all().stream()
            .flatMap(example -> example.study().stations().stream())
            .flatMap(station -> station.series().stream())
            .filter(series -> series.name().isEmpty())
            .map(Series::id);
    Stream<String> imported =
        Stream.of(Step.values())
            .flatMap(
                step ->
                    Stream.of(Variable.values())
                        .map(variable -> Text.of("import.id." + step.key() + "." + variable.key())))
            .flatMap(id -> Stream.of(id.in(Languages.ENGLISH), id.in(Languages.SPANISH)))
            .flatMap(id -> Stream.of(id, id + "-max"));
    Stream<String> outputs =
        Stream.of(
            "total_peak",
            "sediment_yield",
            "sediment_peak",
            "completed",
            "annual-total",
            "annual-max");
    assertThat(
            Stream.of(examples, imported, outputs)
                .flatMap(ids -> ids)
                .filter(id -> Series.nameOf(id) instanceof Text.Literal))
        .isEmpty();
  }

  @Test
  void anIdOfTheUsersOwnStays() {
    assertThat(Series.nameOf("spring-max").in(Languages.SPANISH)).isEqualTo("spring-max");
    assertThat(Series.nameOf("rain-max").in(Languages.SPANISH)).isEqualTo("máximo anual de lluvia");
  }
}
