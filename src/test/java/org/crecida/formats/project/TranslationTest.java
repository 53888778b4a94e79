package org.crecida.formats.project;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.crecida.analysis.Progress;
import org.crecida.engine.Engine;
import org.crecida.study.Study;
import org.crecida.text.Languages;
import org.junit.jupiter.api.Test;

class TranslationTest {

  @Test
  void everyExampleIsWhollyInSpanishToo() {
    for (Example example : Example.all()) {
      Study spanish =
          Example.all(Languages.SPANISH).stream()
              .filter(one -> one.id().equals(example.id()))
              .findFirst()
              .orElseThrow()
              .study();
      assertThat(words(spanish))
          .as(example.id())
          .doesNotContainAnyElementsOf(words(example.study()))
          .hasSameSizeAs(words(example.study()));
    }
  }

  @Test
  void aTranslationKeepsTheFingerprint() {
    List<String> fingerprints =
        Stream.of(Languages.ENGLISH, Languages.SPANISH)
            .flatMap(locale -> Example.all(locale).stream())
            .filter(example -> example.id().equals("mexico-envelopes"))
            .map(
                example ->
                    new Engine(example.study())
                        .run("sinaloa-norte-envelopes", Progress.IGNORED)
                        .calculation()
                        .fingerprint())
            .toList();
    assertThat(fingerprints).hasSize(2).containsOnly(fingerprints.get(0));
  }

  private static List<String> words(Study study) {
    Stream<String> ofAnalyses =
        study.analyses().stream()
            .flatMap(
                one ->
                    Stream.concat(
                        Stream.of(one.name(), one.notes()), one.reasons().values().stream()));
    return Stream.concat(Stream.of(study.name(), study.description()), ofAnalyses)
        .filter(text -> !text.isEmpty())
        .toList();
  }
}
