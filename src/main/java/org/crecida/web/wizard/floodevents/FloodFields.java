package org.crecida.web.wizard.floodevents;

import static org.crecida.analysis.floodevents.EventSettings.BASE_FLOW;
import static org.crecida.analysis.floodevents.EventSettings.DISCHARGE;
import static org.crecida.analysis.floodevents.EventSettings.END;
import static org.crecida.analysis.floodevents.EventSettings.EXCLUDE;
import static org.crecida.analysis.floodevents.EventSettings.START;
import static org.crecida.analysis.floodevents.EventSettings.STORM_START;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.checkbox.Checkbox;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.icon.VaadinIcon;
import com.vaadin.flow.component.select.Select;
import com.vaadin.flow.component.textfield.TextArea;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.data.value.ValueChangeMode;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.crecida.analysis.setting.Setting;
import org.crecida.text.Numbers;
import org.crecida.text.Refusal;
import org.crecida.text.Text;
import org.crecida.web.frame.Actions;
import org.crecida.web.frame.Parts;
import org.crecida.web.frame.TypedNumbers;
import org.crecida.web.frame.Words;
import org.crecida.web.wizard.Draft;
import org.crecida.web.wizard.field.CheckedField;

/** Goes from flood to flood, and moves the limits of the open one or leaves it out. */
final class FloodFields extends Div implements CheckedField {
  private final Draft draft;
  private final FloodReview review;
  private final Overrides overrides;
  private final Select<Integer> choice = new Select<>();
  private final Map<Setting<?>, TextField> inputs = new LinkedHashMap<>();
  private final Checkbox excluded = new Checkbox(Words.of("flood-events.review.exclude"));
  private final TextArea reason = new TextArea();
  private final Div problem = Parts.box("problem");
  private List<Integer> years = List.of();

  FloodFields(Draft draft, FloodReview review) {
    this.draft = draft;
    this.review = review;
    overrides = new Overrides(draft);
    addClassName("setting");
    choice.setLabel(Words.of("flood-events.review.year"));
    choice.addValueChangeListener(
        event -> {
          if (event.isFromClient() && event.getValue() != null) {
            review.open(event.getValue());
          }
        });
    add(
        stepper(
            choice,
            Words.of("flood-events.review.previous"),
            Words.of("flood-events.review.next"),
            this::turn));
    for (Setting<LocalDate> limit : List.of(START, END, STORM_START)) {
      add(
          stepper(
              input(limit),
              Words.of("flood-events.review.earlier", limit.label()),
              Words.of("flood-events.review.later", limit.label()),
              days -> move(limit, days)));
    }
    excluded.addValueChangeListener(
        event -> {
          if (event.isFromClient()) {
            overrides.set(review.year(), EXCLUDE, event.getValue() ? true : null);
            keepReason();
            showYear();
          }
        });
    reason.setValueChangeMode(ValueChangeMode.LAZY);
    reason.addValueChangeListener(
        event -> {
          if (event.isFromClient()) {
            keepReason();
          }
        });
    problem.getElement().setAttribute("aria-live", "polite");
    add(
        input(BASE_FLOW),
        excluded,
        reason,
        problem,
        Actions.quiet(Words.of("flood-events.review.reset"), this::reset));
    offer(years);
    reason.setVisible(false);
  }

  Draft draft() {
    return draft;
  }

  void offer(List<Integer> available) {
    if (!available.equals(years)) {
      years = available;
      choice.setItems(available);
    }
    choice.setItemLabelGenerator(this::describe);
    setEnabled(!available.isEmpty());
  }

  /** Fills the fields with the open year's own values, over those that the rules found. */
  void showYear() {
    int year = review.year();
    choice.setValue(years.contains(year) ? year : null);
    inputs.forEach(
        (field, input) -> {
          input.setValue(
              TypedNumbers.write(overrides.get(year, field).orElse(null), Words.locale()));
          input.setPlaceholder(byRule(field));
        });
    excluded.setValue(overrides.excludes(year));
    reason.setVisible(overrides.excludes(year));
    reason.setLabel(Words.of("wizard.reason", year));
    // New evidence must not take back a blank that the user has just typed.
    if (!reason.getValue().strip().equals(draft.reason(String.valueOf(year)))) {
      reason.setValue(draft.reason(String.valueOf(year)));
    }
  }

  @Override
  public boolean check() {
    List<Integer> unexplained = overrides.unexplained();
    problem.setText(unexplained.isEmpty() ? "" : Words.of("wizard.reason-needed", unexplained));
    if (!unexplained.isEmpty()) {
      review.open(unexplained.get(0));
    }
    return unexplained.isEmpty();
  }

  private TextField input(Setting<?> field) {
    TextField input = new TextField(Words.of(labelOf(field)));
    input.addValueChangeListener(
        event -> {
          if (event.isFromClient()) {
            String typed = event.getValue().strip();
            Object plain =
                field.equals(BASE_FLOW) ? TypedNumbers.readOrKeep(typed, Words.locale()) : typed;
            overrides.set(review.year(), field, typed.isEmpty() ? null : plain);
          }
        });
    inputs.put(field, input);
    return input;
  }

  private Text labelOf(Setting<?> field) {
    return draft
        .entry(DISCHARGE)
        .filter(record -> field.equals(BASE_FLOW))
        .map(entry -> field.label().withUnit(entry.series().unit().symbol()))
        .orElse(field.label());
  }

  /** What the last run used for a field of the open year. */
  private String byRule(Setting<?> field) {
    Optional<String> cell =
        review.cell(
            field.equals(BASE_FLOW) ? FloodReview.HYDROGRAPHS : FloodReview.EVENTS,
            review.year(),
            field.key());
    return field.equals(BASE_FLOW)
        ? cell.map(flow -> Numbers.rounded(Double.parseDouble(flow), Words.locale())).orElse("")
        : cell.orElse(Words.of("wizard.date-format"));
  }

  private void move(Setting<LocalDate> limit, int days) {
    int year = review.year();
    Object now =
        overrides
            .get(year, limit)
            .or(() -> review.cell(FloodReview.EVENTS, year, limit.key()))
            .orElseThrow(() -> Refusal.of("flood-events.review.no-limit", year));
    overrides.set(year, limit, limit.shape().read(now).plusDays(days).toString());
    showYear();
  }

  private void turn(int floods) {
    review.open(years.get(Math.floorMod(years.indexOf(review.year()) + floods, years.size())));
  }

  private void reset() {
    overrides.clear(review.year());
    keepReason();
    showYear();
  }

  private void keepReason() {
    int year = review.year();
    draft.setReason(String.valueOf(year), overrides.excludes(year) ? reason.getValue() : "");
    problem.setText("");
  }

  private String describe(int year) {
    Text state =
        review
            .cell(FloodReview.EVENTS, year, "kind")
            .map(
                kind ->
                    Text.of(
                        overrides.years().contains(year)
                            ? "flood-events.column.overridden"
                            : "flood-events.kind." + kind))
            .orElse(
                Text.of(
                    overrides.excludes(year)
                        ? "flood-events.override.exclude"
                        : "flood-events.review.no-event"));
    return Words.of(Text.join(" · ", List.of(year, state)));
  }

  /** An input between buttons that take it one back and one forward. */
  private static Component stepper(
      Component input, String back, String forward, Consumer<Integer> step) {
    return Parts.box(
        "stepper",
        input,
        arrow(VaadinIcon.ANGLE_LEFT, back, () -> step.accept(-1)),
        arrow(VaadinIcon.ANGLE_RIGHT, forward, () -> step.accept(1)));
  }

  private static Button arrow(VaadinIcon icon, String label, Runnable action) {
    Button button = Actions.button("", action);
    button.setIcon(icon.create());
    button.setAriaLabel(label);
    button.getElement().setAttribute("title", label);
    return button;
  }
}
