package org.crecida.web.wizard;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.crecida.analysis.setting.Setting;
import org.crecida.result.Block;
import org.crecida.text.Text;
import org.crecida.web.result.BlocksView;
import org.crecida.web.result.ResultView;
import org.crecida.web.wizard.field.SettingField;
import org.jspecify.annotations.Nullable;

/**
 * One step of a wizard: the settings that it asks for, and the evidence for deciding them. The
 * evidence comes from running the draft, and follows each change.
 *
 * @param message the key of its short title; {@code <message>.help} says what to look for
 * @param full whether its evidence is computed without {@link Wizard#quickly}
 * @param applies whether it has anything to ask or show; Next and Back pass one that has not
 */
public record WizardStep(
    String message,
    List<Ask> asks,
    List<Function<Draft, Component>> evidence,
    boolean full,
    Predicate<Draft> applies) {

  /** Where a field goes. Tables of rows go beside the evidence by themselves. */
  public enum Place {
    SIDE,
    /** Under "More options", which opens by itself when one of them has a value. */
    MORE,
    /** In the wide column, above the evidence. */
    WIDE
  }

  /**
   * A field and the settings that it edits.
   *
   * @param shown asked again after each change; while it is false the settings are removed
   * @param field a field of the wizard's own, or null for the one that the setting's shape gives
   * @param lacksReason whether the draft leaves something out here without saying why
   */
  public record Ask(
      List<Setting<?>> settings,
      Place place,
      Predicate<Draft> shown,
      @Nullable Function<Draft, Component> field,
      Predicate<Draft> lacksReason) {
    static Ask of(Setting<?> setting, Place place, Predicate<Draft> shown) {
      return new Ask(
          List.of(setting), place, shown, null, draft -> SettingField.lacksReason(setting, draft));
    }
  }

  public static WizardStep titled(String message) {
    return new WizardStep(message, List.of(), List.of(), false, draft -> true);
  }

  public WizardStep asking(Setting<?>... settings) {
    return askingWhen(draft -> true, settings);
  }

  /** Asks for each of these settings while it {@linkplain Setting#when bears on the result}. */
  public WizardStep askingIfUsed(Setting<?>... settings) {
    return with(
        Arrays.stream(settings)
            .map(one -> Ask.of(one, Place.SIDE, draft -> draft.uses(one)))
            .toList());
  }

  /** Asks for settings while a condition of the wizard's own holds. */
  public WizardStep askingWhen(Predicate<Draft> applies, Setting<?>... settings) {
    return with(Arrays.stream(settings).map(one -> Ask.of(one, Place.SIDE, applies)).toList());
  }

  /** The same, with the unit that the draft's data give to the setting or to its columns. */
  public WizardStep askingInUnits(
      Predicate<Draft> applies,
      BiFunction<Draft, Setting<?>, Optional<Text>> units,
      Setting<?> setting) {
    Function<Draft, Component> field =
        draft ->
            new SettingField(
                setting,
                draft,
                one -> units.apply(draft, one).map(one.label()::withUnit).orElse(one.label()));
    Place place = SettingField.isWide(setting) ? Place.WIDE : Place.SIDE;
    return with(List.of(new Ask(List.of(setting), place, applies, field, draft -> false)));
  }

  /** Asks for settings that few users change. */
  public WizardStep more(Setting<?>... settings) {
    return with(
        Arrays.stream(settings).map(one -> Ask.of(one, Place.MORE, draft -> true)).toList());
  }

  /** Asks with a field made for the method, which writes to the draft with {@link Draft#set}. */
  public WizardStep askingWith(
      Place place, Function<Draft, Component> field, Setting<?>... settings) {
    return askingWith(place, field, draft -> false, settings);
  }

  /** The same, for a field that can leave something out, and must then be given a reason. */
  public WizardStep askingWith(
      Place place,
      Function<Draft, Component> field,
      Predicate<Draft> lacksReason,
      Setting<?>... settings) {
    return with(List.of(new Ask(List.of(settings), place, draft -> true, field, lacksReason)));
  }

  /** Shows the result's paragraphs, tables and charts that have these keys, in this order. */
  public WizardStep showing(String... keys) {
    return showingBlocks(
        draft ->
            draft.result().stream()
                .flatMap(
                    result ->
                        Arrays.stream(keys)
                            .flatMap(
                                key ->
                                    result.blocks().stream()
                                        .filter(block -> block.key().equals(key))))
                .toList());
  }

  /** Shows the result's warnings that have these codes, or all of them if none is named. */
  public WizardStep warning(String... codes) {
    List<String> wanted = List.of(codes);
    return showingOwn(
        draft ->
            draft
                .result()
                .flatMap(
                    result ->
                        ResultView.warnings(
                            result.warnings().stream()
                                .filter(one -> wanted.isEmpty() || wanted.contains(one.code()))
                                .toList()))
                .orElseGet(WizardStep::nothing));
  }

  /** Shows the answer. */
  public WizardStep answering() {
    return showingOwn(
        draft -> draft.result().map(ResultView::answer).orElseGet(WizardStep::nothing));
  }

  /** Shows blocks of the wizard's own making, also while the draft is refused. */
  public WizardStep showingBlocks(Function<Draft, List<Block>> blocks) {
    return showingOwn(blocks.andThen(found -> found.isEmpty() ? nothing() : new BlocksView(found)));
  }

  /** Shows a component that is made anew after each run of the draft, also a refused one. */
  public WizardStep showingOwn(Function<Draft, Component> component) {
    return new WizardStep(
        message,
        asks,
        Stream.concat(evidence.stream(), Stream.of(component)).toList(),
        full,
        applies);
  }

  /** A step that only some data need. The condition must not depend on the draft's result. */
  public WizardStep onlyWhen(Predicate<Draft> needed) {
    return new WizardStep(message, asks, evidence, full, needed);
  }

  public WizardStep inFull() {
    return new WizardStep(message, asks, evidence, true, applies);
  }

  /** What an evidence function returns when it has nothing to show. */
  public static Component nothing() {
    Div nothing = new Div();
    nothing.setVisible(false);
    return nothing;
  }

  public Text title() {
    return Text.of(message);
  }

  public boolean asksFor(String key) {
    return asks.stream()
        .flatMap(ask -> ask.settings().stream())
        .anyMatch(setting -> setting.key().equals(key));
  }

  /** Whether a field of this step leaves out a year or a station without saying why. */
  boolean lacksReason(Draft draft) {
    return asks.stream().anyMatch(ask -> ask.shown().test(draft) && ask.lacksReason().test(draft));
  }

  private WizardStep with(List<Ask> more) {
    return new WizardStep(
        message, Stream.concat(asks.stream(), more.stream()).toList(), evidence, full, applies);
  }
}
