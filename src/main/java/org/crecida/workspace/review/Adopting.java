package org.crecida.workspace.review;

import java.util.ArrayList;
import java.util.List;
import org.crecida.result.DesignValue;
import org.crecida.text.Languages;
import org.crecida.text.Numbers;
import org.crecida.text.Text;
import org.crecida.workspace.review.Contents.Adopted;
import org.jspecify.annotations.Nullable;

/** What an adoption makes of a run's value, and the notes that must then go with it. */
final class Adopting {
  /** More floods than this at one return period are those of other places. */
  private static final int MOST_FLOODS_NAMED = 4;

  private Adopting() {}

  /** The value with the adopted figure. A typed one has no band, and the run's is beside it. */
  static DesignValue value(DesignValue computed, Adoption adoption) {
    Adoption.Typed typed = adoption.typed();
    if (typed != null) {
      List<DesignValue.Alternative> others = new ArrayList<>(computed.alternatives());
      if (others.stream().noneMatch(other -> other.value() == computed.value())) {
        others.add(0, new DesignValue.Alternative(Text.of("adoption.run-gives"), computed.value()));
      }
      Integer decimals = computed.decimals();
      return new DesignValue(
          computed.quantity(),
          computed.label(),
          computed.returnPeriod(),
          typed.value(),
          computed.unit(),
          null,
          null,
          others,
          decimals == null ? null : Math.max(decimals, Numbers.exactDecimals(typed.value())),
          computed.headline(),
          null,
          computed.subject());
    }
    Rounding rounding = adoption.rounding();
    return rounding == null
        ? computed
        : new DesignValue(
            computed.quantity(),
            computed.label(),
            computed.returnPeriod(),
            rounding.of(computed),
            computed.unit(),
            computed.lower(),
            computed.upper(),
            computed.alternatives(),
            computed.decimals(),
            computed.headline(),
            computed.confidence(),
            computed.subject(),
            computed.approximateBand());
  }

  /** The adopted value with its notes, which depend on {@code all} that is adopted with it. */
  static Adopted noted(Adopted one, List<Adopted> all) {
    List<Text> notes = new ArrayList<>();
    Adoption adoption = one.adoption();
    Adoption.Typed typed = adoption.typed();
    Rounding rounding = adoption.rounding();
    Text computed = amount(one.computed());
    if (typed != null) {
      Text figure = Text.of("result.amount", Text.exact(typed.value()), one.value().unit());
      notes.add(Text.of("adoption.note.typed", figure, typed.source(), computed));
    } else if (rounding != null) {
      notes.add(Text.of(rounding.up() ? "adoption.note.up" : "adoption.note.rounded", computed));
    }
    if (adoption.unconfirmed()) {
      notes.add(Text.of("adoption.note.unconfirmed"));
    }
    if (adoption.hydrograph()) {
      notes.add(Text.of("adoption.note.hydrograph"));
    }
    List<DesignValue> flood = DesignEvent.floodBehind(one.computed(), one.run().designValues());
    if (!flood.isEmpty()) {
      notes.add(
          Text.of(typed == null ? "adoption.note.flood" : "adoption.note.run-flood", both(flood)));
      List<DesignValue> others = otherFloods(one, flood, all);
      if (typed == null && !others.isEmpty() && others.size() <= MOST_FLOODS_NAMED) {
        notes.add(Text.of("adoption.note.other-flood", both(others)));
      }
    }
    return new Adopted(one.run(), one.value(), adoption, one.computed(), List.copyOf(notes));
  }

  /** A value with its unit and without its band, or a dash. */
  static Text amount(@Nullable DesignValue value) {
    return value == null
        ? Text.literal(Numbers.NONE)
        : Text.of("result.amount", value.figure(), value.unit());
  }

  /** The adopted peaks and volumes that a reader would take for the cause of a level. */
  private static List<DesignValue> otherFloods(
      Adopted level, List<DesignValue> flood, List<Adopted> all) {
    return all.stream()
        .filter(one -> one.value().isAt(level.value().returnPeriod()))
        .filter(one -> !DesignEvent.of(one.value()).isRouted())
        .filter(one -> flood.stream().anyMatch(own -> differs(own, one)))
        .map(Adopted::value)
        .toList();
  }

  private static boolean differs(DesignValue own, Adopted other) {
    double figure = (other.adoption().typed() == null ? other.computed() : other.value()).value();
    return own.unit().in(Languages.ENGLISH).equals(other.value().unit().in(Languages.ENGLISH))
        && Math.abs(figure - own.value()) > 1e-3 * Math.abs(own.value());
  }

  private static Text both(List<DesignValue> values) {
    List<Text> amounts = values.stream().map(Adopting::amount).toList();
    int last = amounts.size() - 1;
    return last == 0
        ? amounts.get(0)
        : Text.of("adoption.and", Text.join("; ", amounts.subList(0, last)), amounts.get(last));
  }
}
