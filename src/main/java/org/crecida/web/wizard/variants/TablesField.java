package org.crecida.web.wizard.variants;

import static org.crecida.analysis.variants.VariantsSettings.TABLES;

import com.vaadin.flow.component.html.Div;
import java.util.List;
import java.util.Map;
import org.crecida.analysis.variants.VariantsAnalysis;
import org.crecida.text.Text;
import org.crecida.web.wizard.Draft;
import org.crecida.web.wizard.field.Follower;
import org.crecida.web.wizard.field.Options;
import org.crecida.web.wizard.field.Pickers;

/** The base's tables to set side by side, which are known once the draft has run. */
final class TablesField extends Div implements Follower {
  private final Draft draft;
  private Map<String, Text> offered = Map.of();

  TablesField(Draft draft) {
    this.draft = draft;
    addClassName("setting");
    draw();
  }

  @Override
  public void follow() {
    draft
        .result()
        .flatMap(result -> result.table(VariantsAnalysis.TABLES_OFFERED))
        .map(table -> table.columns().get(0).terms())
        .filter(titles -> !titles.equals(offered))
        .ifPresent(
            titles -> {
              offered = titles;
              draw();
            });
  }

  private void draw() {
    removeAll();
    add(
        Pickers.several(
            TABLES.label(),
            TABLES.help().orElseThrow(),
            new Options(
                List.copyOf(offered.keySet()), key -> offered.getOrDefault(key, Text.literal(key))),
            draft.value(TABLES).orElse(List.of()),
            draft,
            keys -> draft.set(TABLES, keys.isEmpty() ? null : keys)));
  }
}
