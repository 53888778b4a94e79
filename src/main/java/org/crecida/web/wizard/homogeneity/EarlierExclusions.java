package org.crecida.web.wizard.homogeneity;

import com.vaadin.flow.component.Component;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.crecida.analysis.region.Members;
import org.crecida.study.Analysis;
import org.crecida.study.Station;
import org.crecida.text.Text;
import org.crecida.web.frame.Actions;
import org.crecida.web.frame.Notice;
import org.crecida.web.frame.Parts;
import org.crecida.web.frame.Tone;
import org.crecida.web.frame.Words;
import org.crecida.web.wizard.Draft;
import org.crecida.web.wizard.WizardStep;

/**
 * The stations that another analysis of the region leaves out, and that a new one would use.
 *
 * @param source the analysis that leaves them out, and has the reasons
 */
public record EarlierExclusions(Analysis source, List<Station> stations) {
  private static final int MOST_OFFERS = 3;

  /** A notice for each such analysis, with a button that takes its exclusions and reasons. */
  public static Component offer(Draft draft) {
    List<EarlierExclusions> found = of(draft);
    return found.isEmpty()
        ? WizardStep.nothing()
        : Parts.stack(found.stream().map(one -> one.notice(draft)).toArray(Component[]::new));
  }

  /** None for a saved analysis, whose author has already decided. */
  static List<EarlierExclusions> of(Draft draft) {
    if (draft.study().analysis(draft.analysis().id()).isPresent() || !draft.uses(Members.EXCLUDE)) {
      return List.of();
    }
    List<String> own = draft.value(Members.EXCLUDE).orElse(List.of());
    Map<List<String>, EarlierExclusions> distinct = new LinkedHashMap<>();
    for (Analysis other : RegionSteps.ofSameRegion(draft.analysis(), draft.study())) {
      List<String> theirs =
          new Draft(draft.catalogue(), other, Draft.Host.NONE)
              .value(Members.EXCLUDE)
              .orElse(List.of());
      List<Station> used =
          draft.stations().stream()
              .filter(one -> theirs.contains(one.id()) && !own.contains(one.id()))
              .toList();
      if (!used.isEmpty()) {
        distinct.putIfAbsent(
            used.stream().map(Station::id).toList(), new EarlierExclusions(other, used));
      }
    }
    return distinct.values().stream().limit(MOST_OFFERS).toList();
  }

  void adopt(Draft draft) {
    stations.forEach(station -> draft.setReason(station.id(), reason(station)));
    draft.set(
        Members.EXCLUDE,
        Stream.concat(
                draft.value(Members.EXCLUDE).orElse(List.of()).stream(),
                stations.stream().map(Station::id))
            .distinct()
            .toList());
  }

  private Component notice(Draft draft) {
    List<Text> lines =
        stations.stream()
            .map(
                one ->
                    reason(one).isBlank()
                        ? Text.literal(one.name())
                        : Text.join(": ", List.of(one.name(), reason(one))))
            .toList();
    return new Notice(
        Tone.CAUTION,
        Words.of("region.earlier", source.label()),
        Parts.bullets(lines),
        Parts.row(Actions.button(Words.of("region.earlier-adopt"), () -> adopt(draft))));
  }

  private String reason(Station station) {
    return source.reasons().getOrDefault(station.id(), "");
  }
}
