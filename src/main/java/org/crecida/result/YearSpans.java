package org.crecida.result;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.crecida.result.Calculation.Choice;
import org.crecida.result.Calculation.Exclusion;
import org.crecida.text.Text;

/** Shows consecutive years that were left out as one span. A run stores each by itself. */
public final class YearSpans {
  /** Fewer keep their rows, which give their values too. */
  private static final int FEWEST = 3;

  /** The messages that add where a subject was left out. */
  private static final Set<String> PLACED =
      Set.of("engine.exclusion.upstream", "variants.left-out");

  private YearSpans() {}

  /** With one line for the consecutive years of a record that share their reason. */
  public static List<Exclusion> of(List<Exclusion> all) {
    List<Exclusion> lines = new ArrayList<>();
    int from = 0;
    while (from < all.size()) {
      int to = from + 1;
      while (to < all.size() && follows(all.get(to), all.get(to - 1))) {
        to++;
      }
      List<Exclusion> span = all.subList(from, to);
      if (span.size() < FEWEST) {
        lines.addAll(span);
      } else {
        Text years =
            Text.years(span.stream().flatMap(one -> yearOf(one.subject()).stream()).toList());
        lines.add(during(span.get(0), Text.of("result.year-span", years, span.size())));
      }
      from = to;
    }
    return lines;
  }

  /** A setting's value, with spans if it lists the years to leave out. */
  public static Text of(Choice choice) {
    return choice.key().equals("exclude_years")
            && choice.value() instanceof Text.Joined list
            && list.parts().size() >= FEWEST
            && list.parts().stream().allMatch(part -> asYear(part).isPresent())
        ? Text.years(list.parts().stream().flatMap(part -> asYear(part).stream()).toList())
        : choice.value();
  }

  private static boolean follows(Exclusion next, Exclusion last) {
    Text any = Text.literal("");
    Optional<Integer> year = yearOf(next.subject());
    return year.isPresent()
        && year.equals(yearOf(last.subject()).map(before -> before + 1))
        && during(next, any).equals(during(last, any));
  }

  private static Exclusion during(Exclusion one, Text years) {
    return new Exclusion(during(one.subject(), years), one.reason());
  }

  private static Text during(Text subject, Text years) {
    if (subject instanceof Text.Message words && PLACED.contains(words.key())) {
      List<Text> arguments = new ArrayList<>(words.arguments());
      arguments.set(0, during(arguments.get(0), years));
      return new Text.Message(words.key(), words.en(), words.es(), arguments);
    }
    return Text.join(": ", List.of(recordAndTime(subject).get(0), years));
  }

  private static Optional<Integer> yearOf(Text subject) {
    if (subject instanceof Text.Message words && PLACED.contains(words.key())) {
      return yearOf(words.arguments().get(0));
    }
    return recordAndTime(subject).stream().skip(1).findFirst().flatMap(YearSpans::asYear);
  }

  /** Empty if the subject is not a year or a value of a record. */
  private static List<Text> recordAndTime(Text subject) {
    if (subject instanceof Text.Message words && words.key().equals("engine.exclusion.value")) {
      return words.arguments();
    }
    return subject instanceof Text.Joined pair && pair.parts().size() == 2
        ? pair.parts()
        : List.of();
  }

  private static Optional<Integer> asYear(Text text) {
    return text instanceof Text.Literal digits && digits.text().matches("\\d{1,4}")
        ? Optional.of(Integer.valueOf(digits.text()))
        : Optional.empty();
  }
}
