package org.crecida.web.wizard.variants;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.crecida.analysis.bivariate.ModelSettings;
import org.crecida.analysis.setting.Setting;
import org.crecida.engine.AnalysisTypes;
import org.crecida.study.Analysis;
import org.crecida.study.Attachment;
import org.crecida.study.Study;
import org.crecida.text.Text;
import org.crecida.web.wizard.Catalogue;
import org.crecida.web.wizard.Draft;
import org.crecida.web.wizard.bivariate.MarginalsField;
import org.crecida.web.wizard.field.CheckedField;
import org.crecida.web.wizard.field.Follower;
import org.crecida.web.wizard.field.Options;
import org.crecida.web.wizard.field.SettingField;
import org.jspecify.annotations.Nullable;

/** The usual fields of some settings of an analysis, which write to a copy of it. */
public final class TrialFields extends Div implements CheckedField {
  private final Draft copy;
  private final List<Component> fields;

  /**
   * @param host is told of each change, once the fields have followed it
   */
  public TrialFields(Study study, Analysis analysis, List<Setting<?>> settings, Draft.Host host) {
    addClassName("stack");
    copy =
        new Draft(
            new Catalogue(study, analysis.id()),
            analysis,
            new Draft.Host() {
              @Override
              public void changed(@Nullable Setting<?> source) {
                follow();
                host.changed(source);
              }

              @Override
              public Study attach(Attachment file) {
                return host.attach(file);
              }
            });
    fields = settings.stream().map(this::field).toList();
    add(fields);
  }

  /** The settings of an analysis that bear on its result, as a list to pick from. */
  public static Options settingsOf(Study study, Analysis analysis) {
    Draft draft = new Draft(new Catalogue(study, analysis.id()), analysis, Draft.Host.NONE);
    Map<String, Text> labels = new LinkedHashMap<>();
    AnalysisTypes.find(analysis.type()).stream()
        .flatMap(type -> type.settings().stream())
        .filter(draft::uses)
        .forEach(setting -> labels.put(setting.key(), setting.label()));
    return new Options(
        List.copyOf(labels.keySet()), key -> labels.getOrDefault(key, Text.literal(key)));
  }

  /** The setting with this key of an analysis's type. */
  public static Optional<Setting<?>> setting(Analysis analysis, String key) {
    return AnalysisTypes.find(analysis.type()).stream()
        .flatMap(type -> type.settings().stream())
        .filter(setting -> setting.key().equals(key))
        .findFirst();
  }

  /** The copy as the fields have left it. */
  public Analysis analysis() {
    return copy.analysis();
  }

  @Override
  public boolean check() {
    return fields.stream()
        .filter(field -> field instanceof CheckedField checked && !checked.check())
        .toList()
        .isEmpty();
  }

  /** A list of ticks cannot say that both marginals are the same. */
  private Component field(Setting<?> setting) {
    return setting.message().equals(ModelSettings.MARGINALS.message())
        ? new MarginalsField(copy)
        : new SettingField(setting, copy);
  }

  private void follow() {
    getChildren()
        .filter(Follower.class::isInstance)
        .toList()
        .forEach(field -> ((Follower) field).follow());
  }
}
