package org.crecida.web.series;

import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.combobox.MultiSelectComboBox;
import com.vaadin.flow.component.textfield.TextField;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.crecida.formats.FlagWords;
import org.crecida.study.Flags;
import org.crecida.study.Observation;
import org.crecida.study.Observations;
import org.crecida.study.Series;
import org.crecida.study.Step;
import org.crecida.text.Refusal;
import org.crecida.text.Text;
import org.crecida.web.frame.Actions;
import org.crecida.web.frame.BuiltInWords;
import org.crecida.web.frame.FormDialog;
import org.crecida.web.frame.NumberInput;
import org.crecida.web.frame.Parts;
import org.crecida.web.frame.Words;
import org.jspecify.annotations.Nullable;

/** Asks for a new value of a series, or changes or removes one. */
final class ValueForm extends FormDialog {
  private static final Pattern DATE = Pattern.compile("(\\d{4})-(\\d\\d?)(?:-(\\d\\d?))?");

  private final Step step;
  private final TextField year;
  private final TextField date;
  private final NumberInput value;
  private final TextField reason = field("reason", new TextField(Words.of("page.result.reason")));
  private final MultiSelectComboBox<String> flags =
      BuiltInWords.multiSelect(Words.of("series.flags"));
  private final @Nullable Observation existing;

  ValueForm(SeriesEdit edit, Series series, @Nullable Observation existing) {
    super(
        Words.of(existing == null ? "series.value.add" : "series.value.edit"),
        Words.of("page.save"));
    this.existing = existing;
    step = series.step();
    year =
        field(
            "year",
            new TextField(
                Words.of("column.year"),
                existing == null ? "" : String.valueOf(existing.year()),
                ""));
    year.setVisible(step == Step.ANNUAL);
    date =
        field(
            "date",
            new TextField(
                Words.of("column.date"),
                existing == null ? "" : ValueTable.dateOf(existing, step),
                ""));
    date.setHelperText(Words.of("series.date." + step.key()));
    value =
        field(
            "value",
            new NumberInput(
                Words.of(series.unit().axisLabel()), existing == null ? null : existing.value()));
    (existing != null ? value : step == Step.ANNUAL ? year : date).setAutofocus(true);
    Set<String> own = existing == null ? Set.of() : existing.flags();
    List<String> offered =
        Stream.concat(FlagWords.KNOWN.stream(), own.stream())
            .filter(flag -> !flag.equals(Flags.EDITED))
            .distinct()
            .toList();
    flags.setItems(offered);
    flags.setItemLabelGenerator(flag -> Words.of(Flags.label(flag)));
    flags.setValue(offered.stream().filter(own::contains).toList());
    flags.setHelperText(Words.of("series.flags.help"));
    flags.addClassName("whole-row");
    reason.setValue(existing == null ? "" : series.reasonForEdit(existing).orElse(""));
    reason.setHelperText(Words.of("series.value.reason"));
    reason.addClassName("whole-row");
    fill(
        () -> edit.save(this::withTyped),
        Parts.form(year, date, value, flags, reason),
        Parts.quiet(Words.of("series.value.trace")));
    if (existing != null) {
      Button remove =
          Actions.removal(
              Words.of("series.value.remove"),
              Words.of("series.value.remove.question", existing.time(step)),
              () -> {
                edit.save(now -> with(now, null).withSource(sourceWithout(now, existing)));
                close();
              });
      remove.getStyle().set("margin-inline-end", "auto");
      getFooter().addComponentAsFirst(remove);
    }
  }

  /** Another amount or time for a value needs a reason. An added value may go without. */
  private Series withTyped(Series series) {
    Observation typed = typed().typedOver(existing, step);
    Series changed = with(series, typed);
    boolean replaces =
        existing != null
            && (existing.value() != typed.value() || !existing.time(step).equals(typed.time(step)));
    Map<String, String> reasons = new HashMap<>(changed.edited());
    reasons.put(
        typed.time(step), replaces ? required("reason", reason) : reason.getValue().strip());
    return changed.withEdited(reasons);
  }

  /** The series with this value in place of the one being edited; a rejection moves with it. */
  private Series with(Series series, @Nullable Observation typed) {
    String before = existing == null ? "" : existing.time(step);
    Observations.Builder values = new Observations.Builder();
    for (Observation one : (Observations) series.content()) {
      String time = one.time(step);
      if (typed != null && !time.equals(before) && time.equals(typed.time(step))) {
        throw new Refusal(
            Text.of("series.refusal.repeated", time), step == Step.ANNUAL ? "year" : "date");
      }
      if (!time.equals(before)) {
        values.add(one);
      }
    }
    Map<String, String> rejected = new HashMap<>(series.rejected());
    String reason = rejected.remove(before);
    if (typed != null) {
      values.add(typed);
      Optional.ofNullable(reason).ifPresent(why -> rejected.put(typed.time(step), why));
    }
    return series.withContent(values.build()).withRejected(rejected);
  }

  /** Reports print a series' source, which must not vouch for a record that has lost a value. */
  private String sourceWithout(Series series, Observation removed) {
    String note = Words.of("series.value.removed", removed.time(step), Text.exact(removed.value()));
    return series.source().isEmpty() ? note : series.source() + "; " + note;
  }

  private Observation typed() {
    Observation time = time();
    Double number = value.number();
    if (number == null) {
      throw new Refusal(Text.of("series.refusal.no-value"), "value");
    }
    return new Observation(time.year(), time.date(), time.month(), number, flags.getValue());
  }

  private Observation time() {
    Matcher parts = DATE.matcher(date.getValue().strip());
    YearMonth month = null;
    LocalDate day = null;
    try {
      month =
          parts.matches()
              ? YearMonth.of(Integer.parseInt(parts.group(1)), Integer.parseInt(parts.group(2)))
              : null;
      day =
          month == null || parts.group(3) == null
              ? null
              : month.atDay(Integer.parseInt(parts.group(3)));
    } catch (DateTimeException impossible) {
      throw badDate();
    }
    if (step == Step.ANNUAL && (month != null || date.getValue().isBlank())) {
      int label =
          year.getValue().strip().matches("\\d{1,4}")
              ? Integer.parseInt(year.getValue().strip())
              : -1;
      if (label < 0 || (month != null && Math.abs(month.getYear() - label) > 1)) {
        throw new Refusal(Text.of("series.refusal.year", year.getValue()), "year");
      }
      return new Observation(label, day, day == null ? month : null, 0, Set.of());
    }
    if (step == Step.MONTHLY && month != null) {
      return Observation.on(month.atDay(1), 0);
    }
    if (day == null) {
      throw badDate();
    }
    return Observation.on(day, 0);
  }

  private Refusal badDate() {
    return new Refusal(Text.of("series.refusal.date", date.getValue()), "date");
  }
}
