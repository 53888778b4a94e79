package org.crecida.web.wizard.sites;

import static org.crecida.analysis.sites.SitesSettings.RETURN_PERIODS;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.dialog.Dialog;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.crecida.analysis.AnalysisType;
import org.crecida.analysis.designstorm.StormSettings;
import org.crecida.analysis.rainfallrunoff.RunoffAnalysis;
import org.crecida.analysis.rainfallrunoff.RunoffSettings;
import org.crecida.analysis.setting.Setting;
import org.crecida.analysis.sites.SitesSettings;
import org.crecida.engine.AnalysisTypes;
import org.crecida.study.Analysis;
import org.crecida.study.Study;
import org.crecida.text.Text;
import org.crecida.web.frame.Actions;
import org.crecida.web.frame.Edit;
import org.crecida.web.frame.FormDialog;
import org.crecida.web.frame.Parts;
import org.crecida.web.frame.ProjectPage;
import org.crecida.web.frame.Words;
import org.crecida.web.wizard.Draft;

/** Offers to add the table's return periods to the analyses that it reads and that lack them. */
final class MissingPeriods {

  private MissingPeriods() {}

  static Optional<Component> offer(Draft draft) {
    return completed(draft, draft.study()).isEmpty()
        ? Optional.empty()
        : Optional.of(
            Parts.row(
                Actions.button(
                    Words.of("sites.periods.add"),
                    () -> draft.addData(page -> form(page, draft), () -> {}))));
  }

  private static Dialog form(ProjectPage page, Draft draft) {
    Edit edit = page.edit();
    List<Analysis> completed = completed(draft, edit.seen());
    return new FormDialog(
        Words.of("sites.periods.add"),
        Words.of("page.save"),
        () ->
            edit.save(
                study -> {
                  Study changed = study;
                  for (Analysis source : completed) {
                    changed = changed.with(source);
                  }
                  return changed;
                }),
        Parts.prose(
            Words.of(
                "sites.periods.about",
                Text.some(completed.stream().map(Analysis::label).toList()))));
  }

  /** The sources that lack some return period, as they would be with it. */
  private static List<Analysis> completed(Draft draft, Study study) {
    List<Double> wanted = draft.value(RETURN_PERIODS).orElse(List.of());
    List<Analysis> completed = new ArrayList<>();
    for (Analysis source : sources(draft).flatMap(id -> study.analysis(id).stream()).toList()) {
      periodsOf(source, draft)
          .filter(own -> !own.containsAll(wanted))
          .ifPresent(
              own -> {
                TreeSet<Double> all = new TreeSet<>(own);
                all.addAll(wanted);
                Map<String, Object> settings = new LinkedHashMap<>(source.settings());
                settings.put(RETURN_PERIODS.key(), List.copyOf(all));
                completed.add(source.withSettings(settings));
              });
    }
    return completed;
  }

  private static Stream<String> sources(Draft draft) {
    Stream<String> ofSites =
        new SiteRows(draft)
            .all().stream()
                .flatMap(
                    row ->
                        Stream.concat(
                            row.find(SitesSettings.GAUGE).stream(),
                            row.find(SitesSettings.OTHERS).orElse(List.of()).stream()));
    return Stream.concat(draft.value(SitesSettings.REGIONAL).stream(), ofSites).distinct();
  }

  private static Optional<List<Double>> periodsOf(Analysis source, Draft draft) {
    Draft its = new Draft(draft.catalogue(), source, Draft.Host.NONE);
    return AnalysisTypes.find(source.type()).map(AnalysisType::settings).orElse(List.of()).stream()
        .filter(setting -> setting.key().equals(RETURN_PERIODS.key()))
        .findFirst()
        .flatMap((Setting<?> setting) -> its.value(setting))
        .map(periods -> ((List<?>) periods).stream().map(Double.class::cast).toList())
        .or(() -> periodOfStorm(its));
  }

  /** A basin's flood that lists no return periods has that of its storm. */
  private static Optional<List<Double>> periodOfStorm(Draft basin) {
    return Optional.of(basin)
        .filter(one -> one.analysis().type().equals(RunoffAnalysis.KEY))
        .flatMap(one -> one.value(RunoffSettings.STORM))
        .flatMap(basin.study()::analysis)
        .map(storm -> new Draft(basin.catalogue(), storm, Draft.Host.NONE))
        .flatMap(storm -> storm.value(StormSettings.STORM_RETURN_PERIOD))
        .map(List::of);
  }
}
