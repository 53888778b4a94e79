package org.crecida.analysis.extension;

import java.util.List;
import java.util.function.Predicate;
import org.crecida.result.Table;
import org.crecida.result.TableBuilder;
import org.crecida.stats.RecordExtension;
import org.crecida.study.Observation;
import org.crecida.text.Text;

/** The tables of {@code extension}. */
record ExtensionTables(ExtendedRecord record) {

  Table neighbours() {
    int observed = record.gauge().values().size();
    Predicate<Candidate> adopted = record.adopted()::equals;
    TableBuilder<Candidate> table =
        Table.of("extension.table.neighbours", record.candidates())
            .named(
                "extension.column.series",
                one -> one.gauge().reference(),
                one -> one.gauge().name())
            .exact("column.common", one -> one.common().size())
            .exact("extension.column.extra", one -> one.extra().size())
            .number("column.correlation", Candidate::correlation)
            .decimals(3)
            .number("extension.column.effective_years", one -> one.effectiveYears(observed))
            .decimals(1)
            .flag("extension.column.adopted", adopted::test)
            .highlight(adopted);
    if (record.candidates().stream().anyMatch(one -> one.lack().isPresent())) {
      table.note("extension.note.useless", ExtendedRecord.lacks(record.candidates()));
    }
    return table.build();
  }

  Table line() {
    return Table.of("extension.table.line", List.of(record.line()))
        .number("extension.column.slope", RecordExtension::slope)
        .decimals(4)
        .number("extension.column.intercept", RecordExtension::intercept)
        .decimals(4)
        .note(
            record.logarithmic() ? "extension.note.log-line" : "extension.note.line",
            record.gauge().station().name(),
            record.adopted().name())
        .build();
  }

  Table values() {
    return Table.of("extension.table.values", record.values().stream().toList())
        .year("column.year", Observation::year)
        .number("column.value", Observation::value)
        .in(record.gauge().unit().symbol())
        .term(
            "extension.column.flag",
            one -> record.isEstimated(one) ? ExtendedRecord.ESTIMATED : "observed",
            flag -> Text.of("extension.flag." + flag))
        .prominence(Table.Prominence.DETAIL)
        .build();
  }

  Table summary() {
    return Table.of("extension.table.summary", List.of(record))
        .exact("extension.column.observed", one -> one.gauge().values().size())
        .exact("extension.column.estimated", one -> one.adopted().extra().size())
        .number("extension.column.effective_years", ExtendedRecord::effectiveYears)
        .decimals(1)
        .build();
  }
}
