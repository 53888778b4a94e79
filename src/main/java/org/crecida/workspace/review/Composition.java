package org.crecida.workspace.review;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.crecida.result.DesignValue;
import org.crecida.text.Languages;
import org.crecida.workspace.run.Run;

/**
 * What the author puts into a revision.
 *
 * @param language the tag of the locale that its report is written in, whoever downloads it
 * @param runs in the order of the report
 * @param response the author's account of what changed, in a revision after the first
 */
public record Composition(
    String title,
    String summary,
    String language,
    List<UUID> runs,
    List<Adoption> adoptions,
    String response) {

  public Composition {
    title = title.strip().replaceAll("\\s+", " ");
    summary = summary.strip();
    language = Languages.nearest(language).toLanguageTag();
    runs = runs.stream().distinct().toList();
    adoptions = List.copyOf(adoptions);
    response = response.strip();
  }

  /** A title and some runs, with the rest still to be written. */
  public static Composition of(String title, Locale locale, List<UUID> runs) {
    return new Composition(title, "", locale.toLanguageTag(), runs, List.of(), "");
  }

  public Locale locale() {
    return Languages.nearest(language);
  }

  public Composition worded(String newTitle, String newSummary, String newResponse) {
    return new Composition(newTitle, newSummary, language, runs, adoptions, newResponse);
  }

  public Composition in(Locale locale) {
    return new Composition(title, summary, locale.toLanguageTag(), runs, adoptions, response);
  }

  /** With these runs, and without the values adopted from any other. */
  public Composition withRuns(List<UUID> chosen) {
    List<Adoption> kept = adoptions.stream().filter(one -> chosen.contains(one.run())).toList();
    return new Composition(title, summary, language, chosen, kept, response);
  }

  /** With this value adopted, or with a new reason for it. */
  public Composition adopting(Adoption adoption) {
    return withAdoptions(
        adoptions.stream().anyMatch(adoption::sameValue)
            ? adoptions.stream().map(one -> one.sameValue(adoption) ? adoption : one)
            : Stream.concat(adoptions.stream(), Stream.of(adoption)));
  }

  public Composition dropping(Adoption adoption) {
    return withAdoptions(adoptions.stream().filter(one -> !one.sameValue(adoption)));
  }

  /** With a newer run in an older one's place. The adopted values that it also gives move to it. */
  public Composition replacing(UUID old, Run newer) {
    Set<String> offered =
        newer.designValues().stream().map(DesignValue::key).collect(Collectors.toSet());
    Composition moved =
        withRuns(runs.stream().map(run -> run.equals(old) ? newer.id() : run).toList())
            .withAdoptions(Stream.empty());
    for (Adoption one : adoptions) {
      if (!one.run().equals(old)) {
        moved = moved.adopting(one);
      } else if (offered.contains(one.key())) {
        moved = moved.adopting(new Adoption(newer.id(), one.key(), one.reason()));
      }
    }
    return moved;
  }

  private Composition withAdoptions(Stream<Adoption> replacement) {
    return new Composition(title, summary, language, runs, replacement.toList(), response);
  }
}
