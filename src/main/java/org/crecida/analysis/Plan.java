package org.crecida.analysis;

import java.util.Optional;
import org.crecida.analysis.setting.Setting;
import org.crecida.analysis.setting.Setup;
import org.crecida.study.Series;

/** An analysis as it is set up, before anything has run. A setting that is refused has no value. */
public interface Plan extends Setup {
  /** A station's series, or one that another analysis declares, without any values. */
  Optional<Gauge> gauge(String reference);

  @Override
  default Optional<Series> series(Setting<String> setting) {
    return value(setting).flatMap(this::gauge).map(Gauge::series);
  }
}
