package org.crecida.text.formula;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.crecida.text.Languages.ENGLISH;
import static org.crecida.text.Languages.SPANISH;

import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.crecida.text.Messages;
import org.crecida.text.Text;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MethodTextTest {

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          gev; x = u + (α/k)·[1 − (−ln F)^k]
          dry-years; F = (1 − 1/T − p₀)/(1 − p₀)
          standard-error; SEF = √((1/(n − q))·∑[i = 1…n] eᵢ²)
          clayton; C(u, v) = (u^(−θ) + v^(−θ) − 1)^(−1/θ)
          rational; Q = C·P(tc)·A/(3.6·tc)
          fading-weight; w = 2·|A − Ag|/Ag
          """)
  void plainTextIsBracketedSoThatItMeansTheSame(String name, String plain) {
    assertThat(FormulaFile.named(name, false).plain()).isEqualTo(plain);
  }

  @Test
  void spanishHasItsOwnNames() {
    assertThat(Formula.read("\\named{MSE}{ECM} = \\max(1, \\T)", true).plain())
        .isEqualTo("ECM = máx(1, Tr)");
  }

  @ParameterizedTest
  @ValueSource(strings = {"(a", "a)", "\\frac{a}", "\\input{a}", "a^", "a \\", "\\mathrm a", "a#"})
  void whatIsNotUnderstoodIsRefused(String tex) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Formula.read(tex, false))
        .withMessageContaining(tex);
  }

  @Test
  void bothLanguagesShowTheSameFormulasAndEveryFormulaIsShown() {
    assertThat(MarkedMessages.KEYS)
        .allSatisfy(key -> assertThat(marks(key, "es")).as(key).isEqualTo(marks(key, "en")));
    assertThat(MarkedMessages.KEYS.stream().flatMap(key -> marks(key, "en").stream()))
        .containsAll(FormulaFile.names().stream().map(name -> "[[" + name + "]]").toList());
  }

  @Test
  void aTextHoldsPlainWordsFromWhichItsFormulasAreFoundAgain() {
    for (Text text : MarkedMessages.texts()) {
      Text.Message stored = (Text.Message) text;
      assertThat(stored.en() + stored.es()).doesNotContain("$", "[[", "\\", "_");
      assertThat(MethodText.of(text, ENGLISH).hasFormulas()).isTrue();
      assertThat(MethodText.of(text, SPANISH).hasFormulas()).isTrue();
    }
  }

  @Test
  void aRunStoredWithOtherWordsKeepsThem() {
    String words = "By Kirpich (1940), tc = 0.000325·(1000·L)^0.77 / S^0.385. [[gev]] $x$";
    Text stored = new Text.Message("rainfall-runoff.method.time.kirpich", words, words, List.of());

    assertThat(MethodText.of(stored, ENGLISH).lines())
        .containsExactly(new MethodText.Prose(List.of(new MethodText.Words(words))));
  }

  @Test
  void aUsersTextNeverBecomesAFormula() {
    String name = "$x^2$ [[gev]] {0}";
    MethodText method = MethodText.of(Text.of("volume-duration.method.fuller", name), ENGLISH);

    assertThat(MethodText.of(Text.literal(name), ENGLISH).hasFormulas()).isFalse();
    assertThat(method.lines().toString()).contains(name);
    assertThat(MarkedMessages.formulas(method).stream().map(Formula::plain))
        .containsExactly("1 + 2.66/A^0.3,", "A");
  }

  private static List<String> marks(String key, String language) {
    return Pattern.compile("\\[\\[.*?]]|\\$.*?\\$")
        .matcher(Messages.source(key, language))
        .results()
        .map(MatchResult::group)
        .distinct()
        .sorted()
        .toList();
  }
}
