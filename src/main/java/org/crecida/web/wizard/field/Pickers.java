package org.crecida.web.wizard.field;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.HasHelper;
import com.vaadin.flow.component.HasLabel;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.crecida.analysis.setting.Decimal;
import org.crecida.analysis.setting.ListOf;
import org.crecida.analysis.setting.OneOf;
import org.crecida.analysis.setting.Reference;
import org.crecida.analysis.setting.Setting;
import org.crecida.analysis.setting.Shape;
import org.crecida.analysis.setting.Whole;
import org.crecida.result.Table;
import org.crecida.text.Text;
import org.crecida.web.frame.Words;
import org.crecida.web.wizard.Draft;

/** Inputs for a wizard's own field, as the frame makes them for a setting. */
public final class Pickers {
  private Pickers() {}

  /** Picks several of some options, and hands over their keys in the order picked. */
  public static Component several(
      Text label,
      Text help,
      Options options,
      List<String> chosen,
      Draft draft,
      Consumer<List<String>> changed) {
    return labelled(
        label,
        Optional.of(help),
        new Editors(draft, false)
            .choices(
                options,
                false,
                chosen,
                keys -> changed.accept(Editors.items(keys).stream().map(Table::plain).toList())));
  }

  /** Whether several values of a setting fit in one input. */
  public static boolean takesList(Setting<?> setting) {
    Shape<?> shape = setting.shape();
    return shape instanceof OneOf
        || shape instanceof Reference
        || shape instanceof Decimal
        || shape instanceof Whole;
  }

  /** Takes several values of a setting at once: its options to tick, or numbers in a row. */
  public static Component valuesOf(
      Setting<?> setting, List<Object> values, Draft draft, Consumer<List<?>> changed) {
    return labelled(
        setting.label(),
        setting.help(),
        new Editors(draft, false)
            .of(
                ListOf.of(setting.shape()),
                true,
                values,
                plain -> changed.accept(Editors.items(plain))));
  }

  private static Component labelled(Text label, Optional<Text> help, Component input) {
    ((HasLabel) input).setLabel(Words.of(label));
    help.ifPresent(line -> ((HasHelper) input).setHelperText(Words.of(line)));
    return input;
  }
}
