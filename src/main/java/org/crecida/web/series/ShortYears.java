package org.crecida.web.series;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import java.util.List;
import java.util.Optional;
import org.crecida.result.Sheet;
import org.crecida.study.AnnualMaxima;
import org.crecida.study.AnnualMaxima.LeftOut;
import org.crecida.study.MaximaOf;
import org.crecida.study.Series;
import org.crecida.study.Station;
import org.crecida.study.Unit;
import org.crecida.text.Numbers;
import org.crecida.text.Text;
import org.crecida.web.frame.Actions;
import org.crecida.web.frame.FormDialog;
import org.crecida.web.frame.HtmlTable;
import org.crecida.web.frame.Notice;
import org.crecida.web.frame.Parts;
import org.crecida.web.frame.ProjectPage;
import org.crecida.web.frame.Tone;
import org.crecida.web.frame.Words;
import org.crecida.workspace.project.Permission;

/** The years that a series of annual maxima leaves out, and the way to keep a high one. */
record ShortYears(ProjectPage page, Station station, Series series, AnnualMaxima maxima) {
  private static final int MOST_BUTTONS = 5;

  /** Names the high years left out, of which there must be some. */
  static Text warning(AnnualMaxima maxima, Unit unit) {
    List<LeftOut> high = maxima.highLeftOut();
    return Text.of(
        "series.high-years",
        Text.join("; ", high.stream().map(one -> one.standing(unit)).toList()),
        high.get(0).year(),
        high.get(0).percent());
  }

  Optional<Notice> notice() {
    if (maxima.highLeftOut().isEmpty()) {
      return Optional.empty();
    }
    Div buttons = Parts.row();
    maxima.highLeftOut().stream()
        .limit(MOST_BUTTONS)
        .forEach(
            one ->
                buttons.add(Actions.button(Words.of("series.keep", one.year()), () -> keep(one))));
    return Optional.of(
        new Notice(
            Tone.CAUTION,
            Words.of(warning(maxima, series.unit())),
            page.onlyIf(Permission.EDIT, buttons)));
  }

  Component table() {
    String title = Words.of("series.short-years");
    HtmlTable table =
        new HtmlTable(
            title,
            List.of(
                new Sheet.Heading(Words.of("column.year"), false),
                new Sheet.Heading(Words.of("series.short-years.share"), true),
                new Sheet.Heading(
                    Words.of(Text.of("series.statistic.max").withUnit(series.unit().symbol())),
                    true),
                new Sheet.Heading(Words.of("column.date"), false)));
    table.addClassName("doubtful");
    int decimals = ValueTable.decimalsOf(maxima.leftOut().stream().map(LeftOut::largest).toList());
    for (int year : maxima.shortYears().keySet()) {
      maxima.leftOut().stream()
          .filter(one -> one.year() == year)
          .findFirst()
          .ifPresentOrElse(
              one ->
                  table.addRow(
                      List.of(
                          year,
                          one.percent(),
                          Text.fixed(one.largest().value(), decimals),
                          ValueTable.dateOf(one.largest(), series.step())),
                      one.high()),
              () -> table.addRow(year, 0, Numbers.NONE, ""));
    }
    Text least = Text.percent(((MaximaOf) series.content()).minCoverage());
    Div section = Parts.section(title);
    section.add(Parts.quiet(Words.of("series.short-years.help", least)), table);
    return section;
  }

  private void keep(LeftOut kept) {
    SeriesEdit edit = SeriesEdit.of(page, station, series);
    Div effects =
        Parts.stack(
            Parts.prose(
                Words.of(
                    "series.keep.effect",
                    kept.percent(),
                    kept.year(),
                    series.unit().amount(kept.largest().value()))));
    List<Integer> alsoKept =
        maxima.highLeftOut().stream()
            .filter(one -> one.year() != kept.year() && one.percent() >= kept.percent())
            .map(LeftOut::year)
            .toList();
    if (!alsoKept.isEmpty()) {
      effects.add(Parts.prose(Words.of("series.keep.also", Text.years(alsoKept))));
    }
    List<Integer> low = maxima.lowAdmittedWith(kept).stream().map(LeftOut::year).toList();
    if (!low.isEmpty()) {
      effects.add(Parts.prose(Words.of("series.keep.low", Text.years(low))));
    }
    String title = Words.of("series.keep", kept.year());
    new FormDialog(
            title,
            title,
            () ->
                edit.save(
                    now ->
                        maxima.keeping(
                            kept, now, one -> Words.of("series.keep.reason", one.percent()))),
            effects)
        .open();
  }
}
