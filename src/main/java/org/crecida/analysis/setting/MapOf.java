package org.crecida.analysis.setting;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.crecida.result.Table;
import org.crecida.study.Study;
import org.crecida.text.Refusal;
import org.crecida.text.Text;

/**
 * A value for each key, in the order written.
 *
 * @param keyLabel the message that heads the keys in the wizard
 * @param valueLabel likewise for the values
 */
public record MapOf<K, V>(String keyLabel, Shape<K> key, String valueLabel, Shape<V> value)
    implements Shape<Map<K, V>> {

  @Override
  public Map<K, V> read(Object plain) {
    if (!(plain instanceof Map<?, ?> entries)) {
      throw Refusal.of("setting.refusal.not-a-map", plain.toString());
    }
    Map<K, V> values = new LinkedHashMap<>();
    entries.forEach(
        (name, entry) -> {
          K checked = key.read(name);
          try {
            values.put(checked, value.read(entry));
          } catch (Refusal refusal) {
            throw refusal.within(Text.literal(name.toString()));
          }
        });
    return Collections.unmodifiableMap(values);
  }

  @Override
  public Object plain(Map<K, V> values) {
    Map<String, Object> plain = new LinkedHashMap<>();
    values.forEach((name, entry) -> plain.put(Table.plain(key.plain(name)), value.plain(entry)));
    return plain;
  }

  @Override
  public Text describe(Map<K, V> values, Study study) {
    List<Text> entries = new ArrayList<>();
    values.forEach(
        (name, entry) ->
            entries.add(
                Text.join(": ", List.of(key.describe(name, study), value.describe(entry, study)))));
    boolean nested = !(value instanceof Decimal);
    return entries.isEmpty() ? Text.of("setting.none") : Text.join(nested ? "\n" : "; ", entries);
  }
}
