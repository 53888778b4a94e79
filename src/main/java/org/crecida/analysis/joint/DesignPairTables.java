package org.crecida.analysis.joint;

import java.util.List;
import org.crecida.analysis.bivariate.YearlyPairs;
import org.crecida.analysis.floodpairs.DesignFloods;
import org.crecida.analysis.floodpairs.JointWords;
import org.crecida.analysis.joint.JointBootstrap.Bounded;
import org.crecida.result.Table;
import org.crecida.result.Table.Prominence;
import org.crecida.result.TableBuilder;
import org.crecida.text.Text;

/** The tables of the design events, with their bands. */
record DesignPairTables(YearlyPairs pairs, JointBootstrap bootstrap, DesignFloods floods) {

  /** Every method's event at the return period that the result opens with. */
  Table comparison() {
    List<Bounded> rows =
        bootstrap.events().stream()
            .filter(one -> one.event().returnPeriod() == floods.headline())
            .toList();
    var table =
        Table.of("joint.table.comparison", rows)
            .titled(Text.of("joint.comparison-at", Text.exact(floods.headline())))
            .term("column.method", one -> one.event().method(), id -> JointWords.method(pairs, id))
            .exact("column.return_period", one -> one.event().returnPeriod())
            .hidden();
    return withBands(table).build();
  }

  Table events() {
    var table =
        Table.of("joint.table.design_events", bootstrap.events())
            .term("column.method", one -> one.event().method(), id -> JointWords.method(pairs, id))
            .exact("column.return_period", one -> one.event().returnPeriod());
    return withBands(table).prominence(Prominence.DETAIL).build();
  }

  private TableBuilder<Bounded> withBands(TableBuilder<Bounded> table) {
    pairs.withPair(table, one -> one.event().x(), one -> one.event().y());
    table.number("joint.column.x_lower", one -> one.x().lower()).headed(bound("joint.from", "x"));
    table.number("joint.column.x_upper", one -> one.x().upper()).headed(bound("joint.to", "x"));
    table.number("joint.column.y_lower", one -> one.y().lower()).headed(bound("joint.from", "y"));
    table.number("joint.column.y_upper", one -> one.y().upper()).headed(bound("joint.to", "y"));
    return bootstrap.hasBands() ? table.note("joint.note.bands", bootstrap.level()) : table;
  }

  private Text bound(String message, String variable) {
    return Text.of(message, pairs.label(variable))
        .withUnit(pairs.side(variable).gauge().unit().symbol());
  }
}
