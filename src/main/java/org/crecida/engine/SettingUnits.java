package org.crecida.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.crecida.analysis.setting.Decimal;
import org.crecida.analysis.setting.Group;
import org.crecida.analysis.setting.ListOf;
import org.crecida.analysis.setting.MapOf;
import org.crecida.analysis.setting.Setting;
import org.crecida.analysis.setting.Settings;
import org.crecida.analysis.setting.Shape;
import org.crecida.result.Calculation;
import org.crecida.result.Table;
import org.crecida.study.Series;
import org.crecida.study.Study;
import org.crecida.text.Languages;
import org.crecida.text.Text;

/**
 * Gives a run's settings the units that their labels cannot have.
 *
 * @param read the series that the run read, by their references
 * @param named the units that the analysis named. Others come from the data in a setting's scope
 */
record SettingUnits(
    Study study,
    Settings settings,
    Map<String, Series> read,
    Function<Setting<?>, Optional<Text>> named) {

  Calculation.Choice addTo(Calculation.Choice choice, Setting<?> setting) {
    Shape<?> item = setting.shape() instanceof ListOf<?> list ? list.item() : setting.shape();
    Text label = choice.label();
    Text value = choice.value();
    Table table = choice.table();
    if (item instanceof Decimal) {
      label = labelOf(setting, setting);
    } else if (item instanceof Group group && table != null) {
      for (Setting<?> field : group.fields()) {
        table = inUnit(table, field.key(), unitOf(field, setting));
      }
    } else if (item instanceof Group group
        && settings.find(setting).orElse(null) instanceof Settings row) {
      List<Text> parts = new ArrayList<>();
      for (Setting<?> field : group.fields().stream().filter(row::given).toList()) {
        row.describe(field, study)
            .ifPresent(
                words -> parts.add(Text.join(" = ", List.of(labelOf(field, setting), words))));
      }
      value = Text.join(", ", parts);
    } else if (item instanceof MapOf<?, ?> map
        && map.value() instanceof MapOf<?, ?> curve
        && table != null) {
      table = inUnit(table, Text.codeOf(curve.valueLabel()), unitOf(setting, setting));
    }
    return new Calculation.Choice(choice.key(), label, value, choice.changed(), table);
  }

  private static Table inUnit(Table table, String column, Optional<Text> unit) {
    return unit.map(symbol -> table.withUnit(List.of(column), symbol)).orElse(table);
  }

  private Text labelOf(Setting<?> field, Setting<?> owner) {
    return unitOf(field, owner).map(field.label()::withUnit).orElse(field.label());
  }

  private Optional<Text> unitOf(Setting<?> field, Setting<?> owner) {
    if (!field.shape().holds(Decimal.class::isInstance)
        || field.label().in(Languages.ENGLISH).endsWith(")")) {
      return Optional.empty();
    }
    return named.apply(field).or(() -> field.scope().inUnits() ? ofData(owner) : Optional.empty());
  }

  /** That of the series which a setting is about; for rows about stations, that of all. */
  private Optional<Text> ofData(Setting<?> setting) {
    List<Text> all = read.values().stream().map(one -> one.unit().symbol()).distinct().toList();
    return setting.scope().data().stream()
        .flatMap(data -> settings.find(data).map(Object::toString).map(read::get).stream())
        .findFirst()
        .map(series -> series.unit().symbol())
        .or(
            () ->
                all.stream()
                    .filter(any -> all.size() == 1 && !(setting.shape() instanceof Decimal))
                    .findFirst());
  }
}
