package org.crecida.result;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.crecida.text.Text;
import org.junit.jupiter.api.Test;

class WarningTest {
  @Test
  void eachSentenceKeepsItsSubjectsWhenOneCodeIsJoinedAndWeighed() {
    Result.Builder result = new Result.Builder();
    result.warn(new Warning("far", Text.literal("A is far.")).about(List.of("a/peak")));
    result.warn(new Warning("far", Text.literal("All is far.")));
    result.warn(new Warning("short", Text.literal("It is short.")));

    List<Warning> warnings = result.build().warnings();

    assertThat(warnings.get(0).weighing(Warning.Weight.NOTE).sentences())
        .containsExactly(
            new Warning.Part(Text.literal("A is far."), List.of("a/peak")),
            new Warning.Part(Text.literal("All is far."), List.of()));
    assertThat(warnings.get(1).parts()).isNull();
  }
}
