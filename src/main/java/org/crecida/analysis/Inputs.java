package org.crecida.analysis;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.crecida.analysis.setting.Setting;
import org.crecida.result.Result;
import org.crecida.study.Station;
import org.crecida.text.Text;

/**
 * An analysis's only way to the study. Whatever is read through it goes into the run's snapshot and
 * fingerprint. Each method takes the setting that asks, which a refusal then names.
 */
public interface Inputs {

  /**
   * The series {@code <station id>/<series id>} or {@code <analysis id>/<output>}, without its
   * historic and rejected values. Those are listed, and other flags are warned of, for the
   * analysis.
   */
  default Gauge series(Setting<?> setting, String reference) {
    return series(setting, reference, List.of());
  }

  /** The same, also without some years, which are listed with the engineer's reasons. */
  Gauge series(Setting<?> setting, String reference, Collection<Integer> leftOutYears);

  /** The same, for an analysis that has its own rule for which values it uses. */
  default Gauge series(
      Setting<?> setting, String reference, Collection<Integer> leftOutYears, Admission admission) {
    return series(setting, reference, leftOutYears);
  }

  /**
   * A region's stations, for their facts and to see which series they have. Values are read with
   * {@link #series}, or the snapshot will lack them.
   */
  List<Station> region(Setting<?> setting, String id);

  /** A station of the study if there is one, as {@link #region} gives them. */
  Optional<Station> station(String id);

  /** A file of the project. */
  byte[] file(Setting<?> setting, String path);

  /** Another analysis of the study, which is run first. */
  Upstream analysis(Setting<?> setting, String id);

  /**
   * Another analysis of the study, which is run first, to be run again with other values.
   *
   * @param vary the setting that gives the {@code keys} of that analysis's settings
   */
  default Varied varied(Setting<?> setting, String id, Setting<?> vary, List<String> keys) {
    throw new UnsupportedOperationException("These inputs run no variants");
  }

  /** Gives the words in which a report lists a setting whose shape cannot say them. */
  default void word(Setting<?> setting, Text words) {}

  /**
   * Names the units in which a report lists settings and their fields, where the data decide them.
   */
  default void nameUnits(Function<Setting<?>, Optional<Text>> unitOf) {}

  /**
   * Another analysis as it is set up, for a setting that it {@linkplain
   * org.crecida.analysis.setting.Reference#holding holds}. It is not run. It goes into the snapshot
   * with all that it is set up to read, so that the snapshot stays a valid project.
   */
  default Plan plan(Setting<?> setting, String id) {
    throw new UnsupportedOperationException("These inputs know no other analysis's settings");
  }

  /** Lists a year or station that the settings leave out, with the reason under {@code key}. */
  void leaveOut(String key, Text subject);

  /**
   * Lists a station or year that the analysis itself finds unfit, and returns "subject (reason)".
   */
  Text drop(Text subject, Text reason);

  /** Says that these series are paired by year, which warns if their years begin differently. */
  void paired(Gauge... gauges);

  /** Hands a value to the analyses that read this one; at most one of each class. */
  default void give(Output output) {}

  /** Another analysis with the name that people know it by, what it found, and what it hands on. */
  record Upstream(String id, String type, Result result, List<Output> given, String name) {
    public Upstream {
      given = List.copyOf(given);
    }

    public Upstream(String id, String type, Result result, List<Output> given) {
      this(id, type, result, given, id);
    }

    public Upstream(String id, String type, Result result) {
      this(id, type, result, List.of());
    }

    /** Its output of this kind, if it gave one. */
    public <T extends Output> Optional<T> output(Class<T> kind) {
      return given.stream().filter(kind::isInstance).map(kind::cast).findFirst();
    }
  }
}
