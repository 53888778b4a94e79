package org.crecida.web.project;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import java.util.ArrayList;
import java.util.List;
import org.crecida.result.DesignValue;
import org.crecida.result.Sheet;
import org.crecida.text.Text;
import org.crecida.web.analysis.RunView;
import org.crecida.web.chart.ChartView;
import org.crecida.web.frame.Actions;
import org.crecida.web.frame.Addresses;
import org.crecida.web.frame.HtmlTable;
import org.crecida.web.frame.Parts;
import org.crecida.web.frame.Words;

/** A station's estimates on one chart, and in a table that leads to their runs. */
final class StationEstimatesView extends Div {

  StationEstimatesView(StationEstimates estimates, Addresses addresses) {
    getElement().setAttribute("data-estimates", true);
    Div section = Parts.section(Words.of("station.estimates"));
    section.add(
        new ChartView(estimates.chart()),
        Parts.quiet(Words.of("station.estimates.columns", estimates.unit().symbol())),
        table(estimates, addresses));
    add(section);
  }

  private static Component table(StationEstimates estimates, Addresses addresses) {
    List<Double> periods = estimates.periods();
    double headline = DesignValue.headlinePeriod(periods);
    List<Sheet.Heading> headings = new ArrayList<>();
    headings.add(new Sheet.Heading(Words.of("project.analysis"), false));
    periods.forEach(period -> headings.add(new Sheet.Heading(Words.of(Text.exact(period)), true)));
    headings.add(
        new Sheet.Heading(Words.of("station.estimates.band", Text.exact(headline)), false));
    HtmlTable table = new HtmlTable(Words.of("station.estimates"), headings);
    Text none = Text.literal("");
    for (StationEstimates.Curve curve : estimates.curves()) {
      Div name =
          new Div(
              Actions.link(curve.run().name(), addresses.run(curve.run().id())),
              Parts.quiet(Words.of(curve.what())));
      if (curve.run().outOfDate()) {
        name.add(RunView.state(curve.run()));
      }
      List<Object> cells = new ArrayList<>(List.of(name));
      periods.forEach(period -> cells.add(curve.at(period).map(DesignValue::figure).orElse(none)));
      cells.add(curve.at(headline).map(StationEstimatesView::band).orElse(none));
      table.addRow(cells, false);
    }
    return table;
  }

  private static Text band(DesignValue value) {
    Double lower = value.lower();
    Double upper = value.upper();
    if (lower == null || upper == null) {
      return Text.literal("");
    }
    return value
        .level()
        .map(
            level ->
                Text.of("result.band-with-level", value.bound(lower), value.bound(upper), level))
        .orElseGet(() -> Text.of("result.range", value.bound(lower), value.bound(upper)));
  }
}
