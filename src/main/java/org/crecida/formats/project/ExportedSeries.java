package org.crecida.formats.project;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.crecida.study.Observation;
import org.crecida.study.Observations;
import org.crecida.study.Series;
import org.crecida.study.Step;

/**
 * Tells a series as Crecida exported it from one that a person wrote or has edited. The first is
 * read by {@link SeriesCsv}; the second may mean more than it says, and is left to the importer.
 */
final class ExportedSeries {
  private static final List<String> IMPORTERS_KEYS =
      List.of(
          "source_station", "sheet", "decimal", "date_order", "time_column", "first_year", "roles");

  /**
   * These two sets never grow: a word that is added would send old snapshots to the importer. The
   * first has the flags of release 1.0.0, and the second the other words that it took for them.
   */
  private static final Set<String> FLAGS =
      words(
          """
          estimated, provisional, regulated, daily-mean, less-than, greater-than, historic,
          rejected, filled, corrected, edited, date-uncertain, dam-failure, unusual-event,
          basin-changed, other-agency, opportunistic, revised, partial-day, backwater, dry, trace,
          marked""");

  private static final Set<String> SYNONYMS =
      words(
          """
          historical, historica, rechazada, estimado, editado a mano, regulado, medio diario,
          menor que, mayor que, historico, rechazado, deducido, corregido, fecha incierta,
          falla de presa, deshielo huracan u obstruccion, cuenca alterada, de otra dependencia,
          fuera del aforo sistematico, revisado, dia incompleto, hielo o remanso, seco,
          inapreciable, marcado en la fuente""");

  private static final Pattern WORD = Pattern.compile("[\\p{L}\\p{N}][\\p{L}\\p{N}_.:-]{0,59}");

  private ExportedSeries() {}

  /** The values of a series whose entry and file are both as an export has them. */
  static Optional<Observations> read(Series series, Entry entry, String path, Folder folder) {
    if (!path.matches("data/[^/]+/" + Pattern.quote(series.id()) + "(_\\d+)?\\.csv")
        || !entry.text("column").equals("value")
        || IMPORTERS_KEYS.stream().anyMatch(key -> entry.find(key).isPresent())
        || !entry.items("missing").isEmpty()) {
      return Optional.empty();
    }
    boolean signed = entry.find("missing").isPresent();
    return SeriesCsv.read(series.step(), folder.read(path))
        .filter(
            values -> entry.text("flag_column").equals(SeriesCsv.isFlagged(values) ? "flags" : ""))
        .filter(
            values ->
                values.stream()
                    .allMatch(
                        one -> (signed || one.value() >= 0) && isUsualTime(one, series.step())))
        .filter(
            values ->
                values.stream()
                    .map(Observation::flags)
                    .distinct()
                    .allMatch(ExportedSeries::areLiteral));
  }

  private static boolean isUsualTime(Observation one, Step step) {
    return one.year() >= 0
        && one.year() <= 9999
        && (step != Step.MONTHLY || one.day().getDayOfMonth() == 1);
  }

  /** Whether these flags stand for themselves, as "historic" does and "histórico" does not. */
  private static boolean areLiteral(Set<String> flags) {
    String cell = String.join(" ", flags);
    return FLAGS.containsAll(flags)
        || (!cell.matches("(?i)nan?|null")
            && !standsForAFlag(cell)
            && flags.stream()
                .allMatch(
                    flag ->
                        FLAGS.contains(flag)
                            || (WORD.matcher(flag).matches() && !standsForAFlag(flag))));
  }

  private static boolean standsForAFlag(String words) {
    String plain =
        Normalizer.normalize(words, Normalizer.Form.NFKD)
            .replaceAll("\\p{M}", "")
            .toLowerCase(Locale.ROOT)
            .replaceAll("[^\\p{L}\\p{N}]+", " ")
            .strip();
    return SYNONYMS.contains(plain) || FLAGS.contains(plain.replace(' ', '-'));
  }

  private static Set<String> words(String list) {
    return Set.of(list.split(",\\s+", -1));
  }
}
