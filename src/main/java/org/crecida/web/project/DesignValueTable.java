package org.crecida.web.project;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import org.crecida.result.DesignValue;
import org.crecida.result.Sheet;
import org.crecida.text.Text;
import org.crecida.web.analysis.RunView;
import org.crecida.web.frame.Actions;
import org.crecida.web.frame.Addresses;
import org.crecida.web.frame.HtmlTable;
import org.crecida.web.frame.Parts;
import org.crecida.web.frame.Words;
import org.crecida.workspace.run.Run;

/**
 * The leading quantity of each analysis, or all its sites, by return period, so that many stations
 * read as one table.
 */
final class DesignValueTable extends HtmlTable {
  private DesignValueTable(List<Sheet.Heading> headings) {
    super(Words.of("compare.values"), headings);
  }

  /** {@code runs} must each give design values. */
  static Component of(List<Run> runs, Addresses addresses) {
    List<Double> periods =
        runs.stream()
            .flatMap(run -> leading(run).stream())
            .flatMap(List::stream)
            .map(DesignValue::returnPeriod)
            .distinct()
            .sorted()
            .toList();
    List<Sheet.Heading> headings =
        new ArrayList<>(List.of(new Sheet.Heading(Words.of("project.analysis"), false)));
    periods.forEach(period -> headings.add(new Sheet.Heading(Words.of(Text.exact(period)), true)));
    DesignValueTable table = new DesignValueTable(headings);
    for (Run run : runs) {
      for (List<DesignValue> values : leading(run)) {
        Div name =
            new Div(
                Actions.link(run.name(), addresses.run(run.id())),
                Parts.quiet(Words.of(values.get(0).label().withUnit(values.get(0).unit()))));
        if (run.outOfDate()) {
          name.add(RunView.state(run));
        }
        List<Object> cells = new ArrayList<>(List.of(name));
        for (double period : periods) {
          cells.add(
              values.stream()
                  .filter(value -> value.isAt(period))
                  .findFirst()
                  .map(DesignValue::figure)
                  .orElse(Text.literal("")));
        }
        table.addRow(cells, false);
      }
    }
    return Parts.stack(Parts.quiet(Words.of("project.design-values.help")), table);
  }

  /** The values of each of its ungauged sites, or else of its first quantity. */
  private static Collection<List<DesignValue>> leading(Run run) {
    DesignValue first = run.designValues().get(0);
    return run.designValues().stream()
        .filter(
            value ->
                value.quantity().equals(first.quantity())
                    || (first.ungauged() && value.ungauged() && value.unit().equals(first.unit())))
        .collect(
            Collectors.groupingBy(DesignValue::quantity, LinkedHashMap::new, Collectors.toList()))
        .values();
  }
}
