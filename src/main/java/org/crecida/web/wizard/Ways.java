package org.crecida.web.wizard;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.crecida.analysis.setting.ListOf;
import org.crecida.analysis.setting.OneOf;
import org.crecida.analysis.setting.Setting;
import org.crecida.engine.AnalysisTypes;
import org.crecida.study.Ids;
import org.crecida.text.Languages;
import org.crecida.text.Text;

/** The ways of answering each question with the data in hand, and the search among all methods. */
final class Ways {
  private final List<Wizard> wizards;
  private final DataInHand data;

  /** The way that is recommended, and why. */
  record Recommended(Wizard wizard, Offer.Reason reason) {}

  Ways(List<Wizard> all, DataInHand data) {
    this.data = data;
    wizards =
        all.stream()
            .sorted(
                Comparator.comparing((Wizard wizard) -> wizard.offer().question())
                    .thenComparingInt(wizard -> wizard.offer().rank()))
            .toList();
  }

  /** The types of a question that can read the data, by rank. */
  List<Wizard> answering(Offer.Question question) {
    return wizards.stream()
        .filter(wizard -> wizard.offer().question() == question && reads(wizard))
        .toList();
  }

  /**
   * The first way that lacks nothing and has a reason. A type of another question speaks up only in
   * special cases, so it goes before the question's own.
   */
  Optional<Recommended> recommended(Offer.Question question) {
    return wizards.stream()
        .filter(wizard -> wizard.offer().reasons().containsKey(question))
        .sorted(
            Comparator.comparing((Wizard wizard) -> wizard.offer().question() == question)
                .thenComparing(wizard -> !wizard.offer().special()))
        .filter(wizard -> reads(wizard) && lack(wizard).isEmpty())
        .flatMap(
            wizard ->
                wizard.offer().reason(question, data).stream()
                    .map(reason -> new Recommended(wizard, reason)))
        .findFirst();
  }

  Optional<Text> lack(Wizard wizard) {
    return wizard.offer().lacks().apply(data.blank(wizard.type()));
  }

  /**
   * The types that have every word in their name, description, settings or options, in either
   * language and whatever its accents. Those that have them in their name come first.
   */
  List<Wizard> matching(String words) {
    List<String> wanted = Arrays.asList(Ids.plain(words).strip().split("\\s+"));
    return Stream.concat(
            wizards.stream().filter(wizard -> has(wanted, name(wizard))),
            wizards.stream().filter(wizard -> has(wanted, everything(wizard))))
        .distinct()
        .toList();
  }

  private boolean reads(Wizard wizard) {
    return data.isWholeProject() || !data.settingsFor(wizard.type()).isEmpty();
  }

  private static Stream<Text> name(Wizard wizard) {
    return Stream.of(Text.literal(wizard.type()), AnalysisTypes.title(wizard.type()));
  }

  private static Stream<Text> everything(Wizard wizard) {
    Offer offer = wizard.offer();
    return Stream.of(
            name(wizard),
            Stream.of(offer.purpose(), offer.needs()),
            AnalysisTypes.get(wizard.type()).settings().stream().flatMap(Ways::wordsOf))
        .flatMap(texts -> texts);
  }

  private static Stream<Text> wordsOf(Setting<?> setting) {
    return Stream.concat(
        Stream.of(setting.label()),
        (setting.shape() instanceof ListOf<?> list ? list.item() : setting.shape())
                instanceof OneOf choice
            ? choice.options().stream().map(choice.names())
            : Stream.empty());
  }

  private static boolean has(List<String> wanted, Stream<Text> texts) {
    String all =
        Ids.plain(
            texts
                .map(text -> text.in(Languages.ENGLISH) + " " + text.in(Languages.SPANISH))
                .collect(Collectors.joining(" ")));
    return wanted.stream().allMatch(all::contains);
  }
}
