package org.crecida.web.wizard.atsite;

import java.util.Optional;
import java.util.function.BiFunction;
import org.crecida.analysis.rarity.NamedFlood;
import org.crecida.analysis.setting.Setting;
import org.crecida.text.Text;
import org.crecida.web.wizard.Draft;

/** Heads a named flood's value with the unit of the series that it is set against. */
public record NamedFloodUnits(Setting<String> series)
    implements BiFunction<Draft, Setting<?>, Optional<Text>> {
  @Override
  public Optional<Text> apply(Draft draft, Setting<?> field) {
    return draft
        .entry(series)
        .filter(entry -> field.equals(NamedFlood.VALUE))
        .map(entry -> entry.series().unit().symbol());
  }
}
