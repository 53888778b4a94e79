package org.crecida.analysis.bulletin;

import static org.crecida.analysis.bulletin.BulletinSettings.REGIONAL_SKEW;
import static org.crecida.analysis.bulletin.BulletinSettings.REGIONAL_SKEW_MSE;
import static org.crecida.analysis.bulletin.BulletinSettings.SKEW;

import java.util.Locale;
import org.crecida.analysis.setting.Settings;
import org.crecida.text.Text;

/** Whose skew a fit has. */
enum Skew {
  STATION,
  WEIGHTED,
  REGIONAL;

  /** The one to adopt, which is refused if the settings lack what it needs. */
  static Skew of(Settings settings) {
    boolean regional = settings.find(REGIONAL_SKEW).isPresent();
    Skew skew =
        settings
            .find(SKEW)
            .map(key -> valueOf(key.toUpperCase(Locale.ROOT)))
            .orElse(regional ? WEIGHTED : STATION);
    if (skew != STATION && !regional) {
      throw REGIONAL_SKEW.refuse("bulletin-17c.refusal.regional-skew");
    }
    if (skew == WEIGHTED && !(settings.find(REGIONAL_SKEW_MSE).orElse(0.0) > 0)) {
      throw REGIONAL_SKEW_MSE.refuse("bulletin-17c.refusal.regional-error");
    }
    return skew;
  }

  String key() {
    return Text.keyOf(this);
  }

  Text label() {
    return Text.of("bulletin-17c.skew." + key());
  }
}
