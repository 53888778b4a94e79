package org.crecida.web.wizard.sites;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.select.Select;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.crecida.analysis.setting.Settings;
import org.crecida.analysis.sites.SitesSettings;
import org.crecida.study.Station;
import org.crecida.text.Text;
import org.crecida.web.frame.HtmlTable;
import org.crecida.web.frame.Words;

/** The sites' names and areas with a step's own inputs, a page at a time if they are many. */
final class SiteTable extends Div {

  private static final int PAGE = 50;

  private final SiteRows rows;
  private final List<String> headings;
  private final Function<Settings, List<?>> cells;
  private int page;

  SiteTable(SiteRows rows, List<String> headings, Function<Settings, List<?>> cells) {
    this.rows = rows;
    this.headings = headings;
    this.cells = cells;
  }

  void draw() {
    removeAll();
    List<Settings> all = rows.all();
    int pages = (all.size() + PAGE - 1) / PAGE;
    page = Math.max(0, Math.min(page, pages - 1));
    if (pages > 1) {
      add(pager(pages, all.size()));
    }
    Div body = new Div();
    add(body);
    fill(body);
  }

  private Select<Integer> pager(int pages, int count) {
    Select<Integer> pager = new Select<>();
    pager.setAriaLabel(Words.of("sites.shown"));
    pager.setItems(IntStream.range(0, pages).boxed().toList());
    pager.setItemLabelGenerator(
        at -> Words.of("sites.page", at * PAGE + 1, Math.min(count, (at + 1) * PAGE), count));
    pager.setValue(page);
    pager.setWidth("16rem");
    pager.addValueChangeListener(
        event -> {
          page = event.getValue();
          fill((Div) getComponentAt(1));
        });
    return pager;
  }

  private void fill(Div body) {
    body.removeAll();
    List<String> names =
        new ArrayList<>(List.of(Words.of("sites.row.station"), Words.of("region.column.area_km2")));
    names.addAll(headings);
    HtmlTable table =
        HtmlTable.listing(Words.of(SitesSettings.SITES.label()), names.toArray(String[]::new));
    List<Settings> shown = rows.all().stream().skip((long) page * PAGE).limit(PAGE).toList();
    for (Settings row : shown) {
      List<Object> line = new ArrayList<>(List.of(rows.nameOf(row)));
      line.add(rows.stationOf(row).map(Station::areaKm2).map(Text::exact).orElse(Text.literal("")));
      line.addAll(cells.apply(row));
      table.addRow(line, false);
    }
    if (!shown.isEmpty()) {
      body.add(table);
    }
  }
}
