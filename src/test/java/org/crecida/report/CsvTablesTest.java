package org.crecida.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.util.List;
import org.crecida.result.Result;
import org.crecida.result.Table;
import org.crecida.text.Languages;
import org.junit.jupiter.api.Test;

class CsvTablesTest {
  private static String written(Table table) {
    return new String(CsvTables.write(table), StandardCharsets.UTF_8);
  }

  private static Table texts(String... cells) {
    return Table.of("result.table.warnings", List.of(cells))
        .text("column.message", cell -> cell)
        .build();
  }

  @Test
  void numbersKeepEveryDigitAndTheirSignAndAMissingOneIsEmpty() {
    Table table =
        Table.of("result.table.warnings", List.of(-3.5, 0.1 + 0.2, 1e-7, Double.NaN))
            .text("column.code", value -> "a")
            .number("column.value", value -> value)
            .build();

    assertThat(written(table))
        .isEqualTo("code,value\na,-3.5\na,0.30000000000000004\na,0.0000001\na,\n");
  }

  @Test
  void textThatASpreadsheetWouldEvaluateStaysText() {
    assertThat(
            written(texts("=1+1", "+A1", "-2+3", "@SUM(A1)", " =1", "-12.5", "Río Mayo")).lines())
        .containsExactly(
            "message", "'=1+1", "'+A1", "'-2+3", "'@SUM(A1)", "' =1", "-12.5", "Río Mayo");
  }

  @Test
  void commasQuotesAndLineBreaksAreQuoted() {
    assertThat(written(texts("a, \"b\"\nc"))).isEqualTo("message\n\"a, \"\"b\"\"\nc\"\n");
  }

  @Test
  void aResultWithoutWarningsStillHasTheirTable() {
    assertThat(CsvTables.files(new Result.Builder().build(), Languages.ENGLISH))
        .containsOnlyKeys("warnings.csv");
  }
}
