package org.crecida.engine;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.crecida.analysis.setting.Day;
import org.crecida.analysis.setting.Decimal;
import org.crecida.analysis.setting.ListOf;
import org.crecida.analysis.setting.Scope;
import org.crecida.analysis.setting.Setting;
import org.crecida.analysis.setting.Shape;
import org.crecida.study.Analysis;
import org.crecida.study.Study;
import org.crecida.text.Refusal;
import org.crecida.text.Text;
import org.jspecify.annotations.Nullable;

/** Takes one analysis's judgements from the data that they were made for to those it reads now. */
final class Carrying {
  private final JudgedData before;
  private final JudgedData after;
  private final Analysis analysis;
  private final Map<String, @Nullable Object> settings;
  private final Set<String> withdrawn = new HashSet<>();
  private final Map<String, String> movedReasons = new LinkedHashMap<>();
  private final List<Judgements.Note> notes = new ArrayList<>();
  private final Set<String> lapsed = new LinkedHashSet<>();

  Carrying(Study was, Analysis former, Study is, Analysis analysis) {
    before = new JudgedData(was, former);
    after = new JudgedData(is, analysis);
    this.analysis = analysis;
    settings = new LinkedHashMap<>(analysis.settings());
  }

  Judgements.Carried carried() {
    for (Setting<?> setting : Judgements.of(analysis)) {
      Object plain = analysis.settings().get(setting.key());
      if (setting.scope().tie() == Scope.Tie.MEMBERS) {
        if (plain != null) {
          keepMembers(setting, plain);
        }
      } else if (!setting.scope().data().stream().allMatch(data -> holds(setting, data))) {
        lapsed.add(setting.key());
        if (plain != null) {
          settings.remove(setting.key());
          drop("judgement.dropped", setting, plain);
        }
      } else if (setting.scope().tie() == Scope.Tie.YEARS && plain != null) {
        moveYears(setting, plain);
      }
    }
    Map<String, String> reasons = new LinkedHashMap<>(analysis.reasons());
    reasons.keySet().removeAll(withdrawn);
    reasons.putAll(movedReasons);
    return new Judgements.Carried(
        Judgements.with(analysis, settings, reasons), List.copyOf(notes), Set.copyOf(lapsed));
  }

  /** What was said before any data were chosen is taken to be about the first that are. */
  private boolean holds(Setting<?> setting, Setting<?> data) {
    Scope scope = setting.scope();
    if (before.names(data).isEmpty() || isRegionMissing(data)) {
      return true;
    }
    List<JudgedSeries> former = before.series(data, scope);
    List<JudgedSeries> present = after.series(data, scope);
    if (JudgedData.isRegion(data)) {
      Map<String, JudgedSeries> known = byStation(former);
      return before.names(data).equals(after.names(data))
          && present.stream()
              .allMatch(now -> now.isRecordOf(known.getOrDefault(now.stationId(), now)));
    }
    BiPredicate<JudgedSeries, JudgedSeries> same =
        (now, then) -> isSame(setting, now, then) && hasSameUnit(setting, now, then);
    if (scope.tie() == Scope.Tie.STATION) {
      return former.isEmpty()
          || present.stream().anyMatch(now -> former.stream().anyMatch(one -> same.test(now, one)));
    }
    return present.size() == former.size()
        && IntStream.range(0, present.size())
            .allMatch(i -> same.test(present.get(i), former.get(i)));
  }

  private boolean isRegionMissing(Setting<?> data) {
    return after.lacksRegionOf(data) && before.names(data).equals(after.names(data));
  }

  private static boolean isSame(Setting<?> setting, JudgedSeries now, JudgedSeries then) {
    if (setting.scope().tie() == Scope.Tie.STATION) {
      return now.isAtStationOf(then);
    }
    boolean ofValues =
        setting.scope().tie() == Scope.Tie.RECORD
            || setting.shape().holds(shape -> shape instanceof Decimal || shape instanceof Day);
    return ofValues ? now.isRecordOf(then) : now.sharesFloodsWith(then);
  }

  private static boolean hasSameUnit(Setting<?> setting, JudgedSeries now, JudgedSeries then) {
    return !(setting.scope().inUnits() && setting.shape().holds(Decimal.class::isInstance))
        || now.hasUnitOf(then);
  }

  private void keepMembers(Setting<?> setting, Object plain) {
    Entries.Split parts = Entries.split(setting.shape(), plain, departed(setting));
    if (parts.taken() != null) {
      settings.put(setting.key(), parts.kept());
      drop("judgement.dropped-station", setting, parts.taken());
    }
  }

  /** The stations that are no longer read, or that now give another record. */
  private Predicate<String> departed(Setting<?> setting) {
    Scope scope = setting.scope();
    Predicate<String> deleted =
        id -> before.study().station(id).isPresent() && after.study().station(id).isEmpty();
    if (scope.data().isEmpty() || scope.data().stream().anyMatch(this::isRegionMissing)) {
      return deleted;
    }
    Map<String, JudgedSeries> former = members(before, scope);
    Map<String, JudgedSeries> present = members(after, scope);
    boolean redirected =
        scope.data().stream().anyMatch(data -> !before.names(data).equals(after.names(data)));
    return deleted.or(
        id -> {
          JudgedSeries then = former.get(id);
          JudgedSeries now = present.get(id);
          return now == null
              ? then != null || redirected
              : then != null && !(isSame(setting, now, then) && hasSameUnit(setting, now, then));
        });
  }

  private static Map<String, JudgedSeries> members(JudgedData data, Scope scope) {
    return byStation(
        scope.data().stream().flatMap(one -> data.series(one, scope).stream()).toList());
  }

  private static Map<String, JudgedSeries> byStation(List<JudgedSeries> series) {
    Map<String, JudgedSeries> byStation = new HashMap<>();
    series.forEach(one -> byStation.putIfAbsent(one.stationId(), one));
    return byStation;
  }

  private void moveYears(Setting<?> setting, Object plain) {
    Shape<?> item = Entries.itemOf(setting.shape());
    List<Object> kept = new ArrayList<>();
    List<Object> lost = new ArrayList<>();
    List<Text> moves = new ArrayList<>();
    for (Object entry : Entries.items(plain)) {
      String written = Entries.subject(item, entry).orElse("");
      if (!written.matches("\\d{1,4}")) {
        kept.add(entry);
        continue;
      }
      int year = Integer.parseInt(written);
      Integer next = yearOfFlood(setting.scope(), year).orElse(null);
      if (next == null) {
        lost.add(entry);
      } else if (next == year) {
        kept.add(entry);
      } else {
        kept.add(Entries.withYear(item, entry, next));
        moves.add(Text.of("judgement.year-to", year, next));
        withdrawn.add(written);
        Optional.ofNullable(analysis.reasons().get(written))
            .ifPresent(reason -> movedReasons.put(next.toString(), reason));
      }
    }
    if (!moves.isEmpty()) {
      note(setting, Text.of("judgement.moved", setting.label(), moves));
    }
    boolean list = setting.shape() instanceof ListOf;
    if (!lost.isEmpty()) {
      drop("judgement.dropped-year", setting, list ? lost : lost.get(0));
    }
    if (!moves.isEmpty() || !lost.isEmpty()) {
      settings.put(setting.key(), kept.isEmpty() ? null : list ? kept : kept.get(0));
    }
  }

  /** The flood of a pair of series must fall in one year in both. */
  private Optional<Integer> yearOfFlood(Scope scope, int year) {
    Set<Optional<Integer>> found = new HashSet<>();
    for (Setting<?> data : scope.data()) {
      List<JudgedSeries> former = before.series(data, scope);
      List<JudgedSeries> present = after.series(data, scope);
      for (int i = 0; i < Math.min(former.size(), present.size()); i++) {
        found.add(present.get(i).yearOfFlood(former.get(i), year));
      }
    }
    return found.size() > 1 ? Optional.empty() : found.stream().findAny().orElse(Optional.of(year));
  }

  /** Tells all that goes, with its reasons, unless it says no more than the default. */
  private <T> void drop(String message, Setting<T> setting, Object plain) {
    Text words;
    try {
      T value = setting.shape().read(plain);
      if (Objects.equals(value, setting.fallback())) {
        return;
      }
      words = setting.shape().describe(value, before.study());
    } catch (Refusal invalid) {
      words = Text.literal(plain.toString());
    }
    List<Text> sentences = new ArrayList<>(List.of(Text.of(message, setting.label(), words)));
    Set<String> subjects =
        Entries.items(plain).stream()
            .flatMap(entry -> Entries.subject(Entries.itemOf(setting.shape()), entry).stream())
            .collect(Collectors.toCollection(LinkedHashSet::new));
    for (String subject : subjects) {
      String reason = analysis.reasons().get(subject);
      if (reason != null) {
        withdrawn.add(subject);
        sentences.add(
            Text.of(
                "judgement.reason",
                before.study().station(subject).map(one -> one.name()).orElse(subject),
                reason));
      }
    }
    note(setting, Text.join(" ", sentences));
  }

  private void note(Setting<?> setting, Text text) {
    notes.add(new Judgements.Note(setting.key(), text));
  }
}
