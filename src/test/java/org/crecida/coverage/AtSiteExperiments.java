package org.crecida.coverage;

import static org.crecida.coverage.Row.Claim.WRONG_MODEL;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.crecida.coverage.Row.Claim;

/** The bands of the analyses of one record. */
final class AtSiteExperiments {
  private static final Parent GEV = Parent.gev(100, 40, -0.2);

  private AtSiteExperiments() {}

  static List<Experiment> all() {
    return List.of(atSite("gumbel-for-gev", GEV, 30, WRONG_MODEL, "gumbel-lmom", Map.of()));
  }

  private static Experiment atSite(
      String id, Parent parent, int years, Claim claim, String model, Map<String, ?> more) {
    Map<String, Object> settings =
        new HashMap<>(
            Map.of(
                "series",
                "s/peak",
                "models",
                List.of(model),
                "return_periods",
                List.of(100),
                "bootstrap_samples",
                400));
    settings.putAll(more);
    return new Experiment(
        "at-site/" + id,
        parent.name() + "; " + years + " years",
        random -> parent.record(years, random),
        "at-site",
        settings,
        List.of(
            new Row(
                "100-year flood",
                claim,
                Row.in("adopted", "return_period", "100"),
                trial -> parent.flood(100))));
  }
}
