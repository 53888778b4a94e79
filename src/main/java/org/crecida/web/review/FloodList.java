package org.crecida.web.review;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.ComponentUtil;
import com.vaadin.flow.component.details.Details;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.NativeButton;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.crecida.report.brief.Brief;
import org.crecida.report.brief.Concern;
import org.crecida.report.brief.Overview;
import org.crecida.web.frame.Actions;
import org.crecida.web.frame.HtmlTable;
import org.crecida.web.frame.Parts;
import org.crecida.web.frame.Words;

/** The table of all adopted values, and their floods: each one, or the one chosen in the table. */
final class FloodList extends Div {
  /** With fewer floods than this, the table would only say again what their cards do. */
  private static final int LEAST_TABULATED = 3;

  /** The flood on show, among many. The page keeps it through an edit of the draft. */
  private record Chosen(int flood) {}

  private final Sitting sitting;
  private final Brief brief;
  private final Div cards = Parts.stack();

  FloodList(Sitting sitting) {
    this.sitting = sitting;
    brief = sitting.brief();
    addClassName("stack");
    if (brief.floods().size() >= LEAST_TABULATED) {
      overview();
    }
    List<Concern> shared = brief.concerns().stream().filter(Concern::shared).toList();
    if (!shared.isEmpty()) {
      long open = shared.stream().filter(Concern::open).count();
      Details fold =
          Parts.folded(
              Words.of("brief.shared.count", open, shared.size() - open),
              () ->
                  Parts.stack(
                      shared.stream()
                          .map(one -> FloodCard.warning(sitting, one))
                          .toArray(Component[]::new)));
      fold.setOpened(true);
      add(brief.hasManyFloods() ? new Component[] {cards, fold} : new Component[] {fold, cards});
    } else {
      add(cards);
    }
    if (brief.hasManyFloods()) {
      Chosen chosen = ComponentUtil.getData(sitting.page(), Chosen.class);
      show(chosen == null ? 0 : Math.min(chosen.flood, brief.floods().size() - 1));
    } else {
      IntStream.range(0, brief.floods().size()).forEach(i -> cards.add(FloodCard.of(sitting, i)));
    }
  }

  private void overview() {
    Overview overview = brief.overview(Words.locale());
    HtmlTable table = new HtmlTable(Words.of("review.table.adopted"), overview.sheet().headings());
    table.addClassName("adopted-overview");
    for (int row = 0; row < overview.floods().size(); row++) {
      int flood = overview.floods().get(row);
      List<String> words = overview.sheet().rows().get(row);
      List<Object> cells = new ArrayList<>(words);
      List<String> name = words.get(0).lines().toList();
      NativeButton link = new NativeButton(name.get(0), click -> goTo(flood));
      cells.set(0, new Div(link, new Div(String.join("\n", name.subList(1, name.size())))));
      table.addRow(cells, false);
    }
    String note = Words.of(overview.note());
    if (brief.hasManyFloods()) {
      // A scrolled table can end at a row's edge, and look whole.
      table.addClassName("scrolled");
      note = Words.of("brief.rows", overview.floods().size()) + " " + note;
    }
    add(new Div(table, Parts.quiet(note)));
  }

  private void goTo(int flood) {
    if (brief.hasManyFloods()) {
      show(flood);
    }
    cards
        .getComponentAt(brief.hasManyFloods() ? 0 : flood)
        .getElement()
        .executeJs("this.scrollIntoView({block: 'nearest'})");
  }

  private void show(int flood) {
    int count = brief.floods().size();
    ComponentUtil.setData(sitting.page(), Chosen.class, new Chosen(flood));
    Div card = FloodCard.of(sitting, flood);
    Div turning =
        Parts.row(
            Actions.quiet(Words.of("brief.previous"), () -> show((flood + count - 1) % count)),
            Parts.quiet((flood + 1) + " / " + count),
            Actions.quiet(Words.of("brief.next"), () -> show((flood + 1) % count)));
    turning.addClassName("whole-row");
    card.addComponentAsFirst(turning);
    cards.removeAll();
    cards.add(card);
  }
}
