package org.crecida.web.wizard;

import com.vaadin.flow.component.Component;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.crecida.analysis.setting.Common;
import org.crecida.analysis.setting.Settings;
import org.crecida.engine.AnalysisTypes;
import org.crecida.study.Analysis;
import org.crecida.study.Study;
import org.crecida.text.Refusal;
import org.crecida.text.Text;

/** How one type of analysis is set up in the browser. An implementation is a Spring bean. */
public interface Wizard {

  /** The key of its {@link org.crecida.analysis.AnalysisType}. */
  String type();

  /** How "New analysis" offers it. */
  Offer offer();

  /** The engineer's steps. Together they ask for every setting; the frame adds name and notes. */
  List<WizardStep> steps();

  /**
   * Settings, as plain data by key, with which a new analysis starts. The frame gives any required
   * series or region that is still missing the first that fits.
   */
  default Map<String, Object> suggest(Draft draft) {
    return Map.of();
  }

  /**
   * Settings that make the evidence quick, such as no bootstrap. They apply to every step but those
   * marked {@link WizardStep#inFull}.
   */
  default Map<String, Object> quickly() {
    return Map.of();
  }

  /** A button that mends what a refusal of the draft says, shown with it on any step. */
  default Optional<Component> mending(Draft draft, Refusal refusal) {
    return Optional.empty();
  }

  /** The analyses that a finished one leads on to. */
  default List<FollowUp> followUps(Analysis finished) {
    return List.of();
  }

  /**
   * The analyses of this type that a finished one leads on to. By default there is one if the
   * type's first input is an analysis that gives a kind of output, and the finished one gives it.
   */
  default List<FollowUp> following(Analysis finished, Study study) {
    return NextSteps.readingOutput(type(), finished, study).stream().toList();
  }

  /** Whether an analysis of one station can be repeated for each station of a region. */
  default boolean repeatable() {
    return false;
  }

  /** The number, from 1, of the step that asks for a setting. */
  default Optional<Integer> stepAsking(String key) {
    List<WizardStep> steps = steps();
    return IntStream.rangeClosed(1, steps.size())
        .filter(number -> steps.get(number - 1).asksFor(key))
        .boxed()
        .findFirst();
  }

  /** A button that starts a wizard with these settings and the finished analysis's reasons. */
  record FollowUp(Text label, String type, Map<String, Object> settings) {
    /** Labelled with the type's title. */
    public static FollowUp of(String type, Map<String, Object> settings) {
      return new FollowUp(AnalysisTypes.title(type), type, settings);
    }

    /**
     * A type on one of a finished analysis's series. It is offered only if the analysis gives that
     * series and the type's first setting for a series takes it.
     */
    public static FollowUp onSeries(String type, Analysis finished, String series) {
      return of(type, NextSteps.readingSeries(type, finished.id() + "/" + series));
    }

    /** The same with a finished analysis's design return period, if it has one, and its periods. */
    public FollowUp designedAs(Analysis finished) {
      String design = Common.DESIGN_RETURN_PERIOD.key();
      String periods = Common.RETURN_PERIODS.key();
      Map<String, Object> all = new LinkedHashMap<>(settings);
      if (finished.settings().containsKey(design)) {
        Map<String, Object> used =
            new HashMap<>(
                Settings.DEFAULTS.plain(
                    AnalysisTypes.get(finished.type()).settings().stream()
                        .filter(setting -> setting.key().equals(periods))
                        .toList()));
        used.putAll(finished.settings());
        used.keySet().retainAll(Set.of(design, periods));
        all.putAll(used);
      }
      return new FollowUp(label, type, all);
    }
  }
}
