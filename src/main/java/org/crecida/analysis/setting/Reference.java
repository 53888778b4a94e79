package org.crecida.analysis.setting;

import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import org.crecida.analysis.Output;
import org.crecida.study.Analysis;
import org.crecida.study.Region;
import org.crecida.study.Series;
import org.crecida.study.Station;
import org.crecida.study.Step;
import org.crecida.study.Study;
import org.crecida.study.Variable;
import org.crecida.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * Names something in the study; {@link org.crecida.analysis.Inputs} checks that it is there.
 *
 * @param offered which series the wizard offers; the analysis makes its own refusals
 * @param kind the output that the analysis named must give; null for one of the same type
 * @param taken the id of the series that is read from each station of the region named, where no
 *     setting of the target {@code SERIES_ID} or {@code SERIES_OR_ID} says so
 * @param held the key of the setting that is read from the analysis named, which is then not run
 */
public record Reference(
    Target target,
    Predicate<Series> offered,
    @Nullable Class<? extends Output> kind,
    @Nullable BiFunction<Setup, Station, Optional<String>> taken,
    @Nullable String held)
    implements Shape<String> {
  public static final Reference REGION = new Reference(Target.REGION, series -> true);
  public static final Reference STATION = new Reference(Target.STATION, series -> true);
  public static final Reference ANALYSIS = new Reference(Target.ANALYSIS, series -> true);
  public static final Reference FILE = new Reference(Target.FILE, series -> true);

  /** What a reference names. */
  public enum Target {
    /** {@code <station id>/<series id>} or {@code <analysis id>/<output>}. */
    SERIES,
    /** A series id, to be taken from every station of the setting {@code region}. */
    SERIES_ID,
    /** Either of those: it is a series id if it has no slash. */
    SERIES_OR_ID,
    REGION,
    /** A station; of the setting {@code region}, if there is one. */
    STATION,
    /** Another analysis, which gives the {@code kind} of output or else is of the same type. */
    ANALYSIS,
    FILE
  }

  public Reference(Target target, Predicate<Series> offered) {
    this(target, offered, null, null);
  }

  /** A reference that reads no other analysis's settings. */
  public Reference(
      Target target,
      Predicate<Series> offered,
      @Nullable Class<? extends Output> kind,
      @Nullable BiFunction<Setup, Station, Optional<String>> taken) {
    this(target, offered, kind, taken, null);
  }

  /** An analysis of any type in which this setting is given. */
  public static Reference holding(Setting<?> setting) {
    return new Reference(Target.ANALYSIS, series -> true, null, null, setting.key());
  }

  /** An analysis that gives this kind of output. */
  public static Reference giving(Class<? extends Output> kind) {
    return new Reference(Target.ANALYSIS, series -> true, kind, null);
  }

  /** A region, of each of whose stations the analysis reads the series with this id. */
  public static Reference region(BiFunction<Setup, Station, Optional<String>> taken) {
    return new Reference(Target.REGION, series -> true, null, taken);
  }

  public static Reference series(Predicate<Series> offered) {
    return new Reference(Target.SERIES, offered);
  }

  public static Reference series(Step step) {
    return series(series -> series.step() == step);
  }

  public static Reference series(Step step, Variable variable) {
    return series(series -> series.step() == step && series.variable() == variable);
  }

  @Override
  public String read(Object plain) {
    return new Words().read(plain);
  }

  @Override
  public Text describe(String value, Study study) {
    int slash = value.indexOf('/');
    String id = slash < 0 ? value : value.substring(0, slash);
    Optional<String> owner =
        study.station(id).map(Station::name).or(() -> study.analysis(id).map(Analysis::label));
    return switch (target) {
      case SERIES, SERIES_OR_ID ->
          slash < 0
              ? Series.nameOf(value)
              : Text.of(
                  "analysis.gauge",
                  owner.orElse(id),
                  study
                      .station(id)
                      .map(station -> station.labelOf(value.substring(slash + 1)))
                      .orElse(Series.nameOf(value.substring(slash + 1))));
      case STATION, ANALYSIS -> Text.literal(owner.orElse(value));
      case REGION -> Text.literal(study.region(value).map(Region::name).orElse(value));
      case SERIES_ID -> Series.nameOf(value);
      case FILE -> Text.literal(value);
    };
  }
}
