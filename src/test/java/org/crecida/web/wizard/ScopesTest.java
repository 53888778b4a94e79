package org.crecida.web.wizard;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.crecida.analysis.setting.Day;
import org.crecida.analysis.setting.Decimal;
import org.crecida.analysis.setting.DecimalOrOption;
import org.crecida.analysis.setting.Group;
import org.crecida.analysis.setting.ListOf;
import org.crecida.analysis.setting.MapOf;
import org.crecida.analysis.setting.OneOf;
import org.crecida.analysis.setting.Reference;
import org.crecida.analysis.setting.Scope;
import org.crecida.analysis.setting.Setting;
import org.crecida.analysis.setting.Shape;
import org.crecida.analysis.setting.Toggle;
import org.crecida.analysis.setting.Whole;
import org.crecida.browser.WizardExample;
import org.crecida.engine.AnalysisTypes;
import org.crecida.study.Region;
import org.crecida.study.Station;
import org.crecida.study.Study;
import org.crecida.text.Languages;
import org.crecida.text.Text;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Every wizard, present and future, keeps a judgement with its data or drops it aloud. */
class ScopesTest {
  static Stream<String> types() {
    return WizardsTest.WIZARDS.stream().map(Wizard::type);
  }

  @ParameterizedTest
  @MethodSource("types")
  void aSettingThatCanHoldAnythingOfARecordSaysWhatItIsAbout(String type) {
    assertThat(
            AnalysisTypes.get(type).settings().stream()
                .filter(ScopesTest::isUndeclared)
                .map(Setting::key))
        .as("Give these Setting.about(…), with Scope.ANY_DATA if they hold for any record")
        .isEmpty();
  }

  @Test
  void theCheckTellsValuesOfARecordFromChoicesOfMethod() {
    assertThat(
            List.<Setting<?>>of(
                Setting.of("a.threshold_year", Whole.YEAR, 1900),
                Setting.optional("a.threshold", Decimal.POSITIVE),
                Setting.required("a.area", Decimal.POSITIVE),
                Setting.of(
                    "a.rows", ListOf.of(Group.of(Setting.required("a.on", new Day()))), List.of()),
                Setting.optional("a.helper", Reference.series(series -> true)),
                Setting.optional("a.skip", ListOf.of(Reference.STATION)).about(Scope.ANY_DATA),
                Setting.of("a.ticked", new Toggle(), false)))
        .allMatch(ScopesTest::isUndeclared);
    assertThat(isUndeclared(Setting.of("a.level", Decimal.POSITIVE, 0.9))).isFalse();
  }

  @ParameterizedTest
  @MethodSource("types")
  void aScopeNamesDataOfItsOwnTypeAndFitsItsShape(String type) {
    List<Setting<?>> settings = AnalysisTypes.get(type).settings();
    for (Setting<?> setting : settings) {
      Scope scope = setting.scope();
      assertThat(scope.data())
          .as(setting.key())
          .allMatch(data -> settings.stream().anyMatch(one -> one.key().equals(data.key())))
          .allMatch(data -> data.isInput() && data.shape().holds(Reference.class::isInstance));
      if (scope.tie() == Scope.Tie.MEMBERS) {
        assertThat(setting.shape().holds(Reference.STATION::equals)).as(setting.key()).isTrue();
      } else if (scope.isJudgement()) {
        assertThat(scope.data()).as(setting.key()).isNotEmpty();
      }
    }
  }

  /** Gives each judgement a value in turn, and points the draft at a twin of the whole study. */
  @ParameterizedTest(name = "{0}")
  @MethodSource("org.crecida.browser.WizardExample#all")
  void noJudgementPassesToOtherStationsOrGoesUnsaid(WizardExample example) {
    Study study = withTwins(example.study());
    String station =
        example.study().regions().stream()
            .flatMap(one -> one.stations().stream())
            .findFirst()
            .orElse(example.study().stations().get(0).id());
    for (Setting<?> setting : AnalysisTypes.get(example.analysis().type()).settings()) {
      Draft draft =
          new Draft(
              new Catalogue(study, example.analysis().id()), example.analysis(), Draft.Host.NONE);
      Optional<Setting<?>> data = setting.scope().data().stream().filter(draft::has).findFirst();
      if (data.isEmpty()) {
        continue;
      }
      draft.set(setting, sample(setting.shape(), station));
      draft.set(data.get(), twin(draft.plain(data.get()).orElseThrow(), example.study()));
      assertThat(draft.analysis().settings()).as(setting.key()).doesNotContainKey(setting.key());
      assertThat(Text.join(" ", draft.notices()).in(Languages.ENGLISH))
          .contains(setting.label().in(Languages.ENGLISH));
    }
  }

  /** A number with a default is a choice of method: no default could be a value of a record. */
  private static boolean isUndeclared(Setting<?> setting) {
    Shape<?> shape = setting.shape();
    if (shape.holds(
        one -> one.equals(Whole.YEAR) || one instanceof Day || one.equals(Reference.STATION))) {
      return !setting.scope().isJudgement();
    }
    Object fallback = setting.fallback();
    boolean blank = fallback == null || fallback.equals(List.of()) || fallback.equals(Map.of());
    return setting.scope().tie() == Scope.Tie.UNDECLARED
        && (shape.holds(Toggle.class::isInstance)
            || (blank && shape.holds(one -> one instanceof Decimal || one instanceof Whole))
            || (!setting.required() && shape.holds(Reference.class::isInstance)));
  }

  private static Object sample(Shape<?> shape, String station) {
    if (shape instanceof ListOf<?> list) {
      return List.of(sample(list.item(), station));
    }
    if (shape instanceof MapOf<?, ?> map) {
      return Map.of(sample(map.key(), station), sample(map.value(), station));
    }
    if (shape instanceof Group group) {
      return group.fields().stream().map(field -> sample(field.shape(), station)).toList();
    }
    if (shape instanceof DecimalOrOption either) {
      return sample(either.number(), station);
    }
    if (shape instanceof OneOf choice) {
      return choice.options().get(choice.options().size() - 1);
    }
    if (shape instanceof Decimal range) {
      return Math.min(range.max(), Math.max(range.min(), 0) + 7.5);
    }
    if (shape instanceof Whole range) {
      return Math.min(range.max(), 1970);
    }
    return shape instanceof Toggle ? true : shape instanceof Day ? "1970-09-01" : station;
  }

  private static Object twin(Object names, Study study) {
    if (names instanceof List<?> list) {
      return list.stream().map(one -> twin(one, study)).toList();
    }
    String name = names.toString();
    return name.contains("/") || study.region(name).isPresent()
        ? "twin-" + name
        : "twin-" + study.stations().get(0).id() + "/" + name;
  }

  private static Study withTwins(Study study) {
    Study both = study;
    for (Station one : study.stations()) {
      both = both.with(Station.of("twin-" + one.id(), "Twin " + one.name(), one.series()));
    }
    for (Region one : study.regions()) {
      both =
          both.with(
              new Region(
                  "twin-" + one.id(),
                  "",
                  one.stations().stream().map(id -> "twin-" + id).toList()));
    }
    return both;
  }
}
