package org.crecida.result;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.crecida.text.Languages;
import org.crecida.text.Text;
import org.junit.jupiter.api.Test;

class SheetTest {
  private record Flood(String model, double period, double value) {}

  private static final List<Flood> FLOODS =
      List.of(
          new Flood("a", 10, 950.26),
          new Flood("a", 100, 5030.7),
          new Flood("b", 10, 1020.4),
          new Flood("b", 100, Double.NaN));

  @Test
  void aPivotedTableIsAMatrixForPeopleAndStaysLongForPrograms() {
    Table table = floods().pivot("return_period", "value", "model").build();
    Sheet sheet = Sheet.of(table, Languages.ENGLISH);
    assertThat(sheet.headings())
        .extracting(Sheet.Heading::text)
        .containsExactly("Model", "10", "100");
    assertThat(sheet.rows())
        .containsExactly(List.of("Model a", "950", "5,031"), List.of("Model b", "1,020", ""));
    assertThat(table.cells("value")).containsExactly("950.26", "5030.7", "1020.4", "");
  }

  @Test
  void rowsThatFailACheckAreToldFromChosenOnes() {
    Sheet failed =
        Sheet.of(floods().doubt(flood -> flood.value() > 5000).build(), Languages.ENGLISH);
    assertThat(failed.highlighted()).containsExactly(1);
    assertThat(failed.doubtful()).isTrue();
    assertThat(Sheet.of(floods().highlight(flood -> true).build(), Languages.ENGLISH).doubtful())
        .isFalse();
  }

  @Test
  void aMatrixsNumberedColumnsRiseWhicheverRowComesFirst() {
    Table table =
        Table.of("result.table.warnings", List.of(new Flood("a", 1000, 3), new Flood("b", 25, 2)))
            .text("column.model", Flood::model)
            .exact("column.return_period", Flood::period)
            .number("column.value", Flood::value)
            .pivot("return_period", "value", "model")
            .build();
    Sheet sheet = Sheet.of(table, Languages.ENGLISH);
    assertThat(sheet.headings())
        .extracting(Sheet.Heading::text)
        .containsExactly("Model", "25", "1,000");
    assertThat(sheet.rows().get(0)).containsExactly("a", "", "3.000");
  }

  @Test
  void hiddenAndEmptyColumnsAreNotShown() {
    Table table = floods().hidden().number("column.lower", flood -> null).build();
    assertThat(Sheet.of(table, Languages.SPANISH).headings())
        .extracting(Sheet.Heading::text)
        .containsExactly("Modelo", "Periodo de retorno (años)");
  }

  private static TableBuilder<Flood> floods() {
    return Table.of("result.table.warnings", FLOODS)
        .term("column.model", Flood::model, model -> Text.literal("Model " + model))
        .exact("column.return_period", Flood::period)
        .number("column.value", Flood::value);
  }
}
