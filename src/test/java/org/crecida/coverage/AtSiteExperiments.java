package org.crecida.coverage;

import static org.crecida.coverage.Row.Claim.APPROXIMATE;
import static org.crecida.coverage.Row.Claim.CALIBRATED;
import static org.crecida.coverage.Row.Claim.WRONG_MODEL;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.crecida.coverage.Row.Claim;

/** The bands of the analyses of one record. */
final class AtSiteExperiments {
  private static final int REPLICATES = 300;
  private static final Parent GEV = Parent.gev(100, 40, -0.2);
  private static final Parent LP3 = Parent.pearson(5, 0.6, 0.3).ofLogarithms();
  private static final Parent GUMBEL = Parent.gumbel(100, 30);
  private static final Parent TWO_GUMBELS = Parent.twoGumbels(100, 30, 0.15, 350, 100);

  private AtSiteExperiments() {}

  static List<Experiment> all() {
    List<Experiment> all = new ArrayList<>();
    for (int years : List.of(15, 30, 60)) {
      all.add(own("gev-lmom", GEV, years));
      all.add(own("lp3-logmom", LP3, years));
      all.add(own("gumbel-lmom", GUMBEL, years));
    }
    all.add(
        experiment(
            "at-site",
            "other-periods",
            GEV,
            30,
            CALIBRATED,
            model("gev-lmom"),
            "adopted",
            10,
            1000));
    all.addAll(
        List.of(
            own("glo-lmom", Parent.logistic(100, 20, -0.2), 30),
            own("gpa-lmom", Parent.pareto(50, 60, 0.1), 30),
            own("ln3-lmom", Parent.lognormal(100, 40, -0.5), 30),
            own("pe3-lmom", Parent.pearson(120, 50, 1.2), 30),
            own("gamma-lmom", Parent.pearson(100, 50, 1).named("gamma, cv = 0.5"), 30),
            own("exponential-lmom", Parent.exponential(50, 60), 30),
            own("normal-mom", Parent.normal(100, 15), 30),
            own("ln2-mle", Parent.normal(5, 0.6).ofLogarithms(), 30),
            atSite("dry-years", GEV.withDryYears(0.2), 40, CALIBRATED, model("gev-lmom")),
            percentile("gev-lmom", GEV, 15),
            percentile("gev-lmom", GEV, 30),
            percentile("gev-lmom", GEV, 60),
            percentile("lp3-logmom", LP3, 30),
            percentile("gumbel-lmom", GUMBEL, 30),
            atSite("kappa-lmom", Parent.pareto(50, 60, 0.1), 60, APPROXIMATE, model("kappa-lmom")),
            atSite(
                "wakeby-lmom", Parent.pareto(50, 60, 0.1), 60, APPROXIMATE, model("wakeby-lmom")),
            atSite(
                "gumbel2-mom",
                TWO_GUMBELS,
                40,
                APPROXIMATE,
                Map.of("models", "gumbel2-mom", "cyclonic_floods", 6)),
            atSite("default-for-gev", GEV, 30, WRONG_MODEL, Map.of()),
            atSite("default-for-lp3", LP3, 30, WRONG_MODEL, Map.of()),
            atSite("gumbel-for-gev", GEV, 30, WRONG_MODEL, model("gumbel-lmom")),
            atSite("gev-for-lp3", LP3, 30, WRONG_MODEL, model("gev-lmom")),
            atSite("gev-for-mixture", TWO_GUMBELS, 40, WRONG_MODEL, model("gev-lmom")),
            bounded("calibrated", CALIBRATED, Map.of()),
            bounded("sequence", CALIBRATED, Map.of("adopted_sequence", 1)),
            bounded("percentile", APPROXIMATE, Map.of("band", "percentile"))));
    return all;
  }

  private static Map<String, ?> model(String id) {
    return Map.of("models", id);
  }

  /** The calibrated band of a model, on records of its own family. */
  private static Experiment own(String model, Parent parent, int years) {
    return atSite(model + "-" + years, parent, years, CALIBRATED, model(model));
  }

  private static Experiment percentile(String model, Parent parent, int years) {
    return atSite(
        "percentile-" + model + "-" + years,
        parent,
        years,
        APPROXIMATE,
        Map.of("models", model, "band", "percentile"));
  }

  private static Experiment atSite(
      String id, Parent parent, int years, Claim claim, Map<String, ?> settings) {
    return experiment("at-site", id, parent, years, claim, settings, "adopted", 100);
  }

  private static Experiment bounded(String id, Claim claim, Map<String, ?> more) {
    Map<String, Object> settings = new HashMap<>(more);
    settings.put("upper_limit", 4000);
    return experiment(
        "bounded-gev", id, GEV.joined(500, 4000), 30, claim, settings, "quantiles", 10_000);
  }

  private static Experiment experiment(
      String type,
      String id,
      Parent parent,
      int years,
      Claim claim,
      Map<String, ?> more,
      String table,
      Integer... periods) {
    Map<String, Object> settings = new HashMap<>(more);
    settings.putAll(
        Map.of(
            "series",
            "s/peak",
            "return_periods",
            List.of(periods),
            "bootstrap_samples",
            REPLICATES));
    return new Experiment(
        type + "/" + id,
        parent.name() + "; " + years + " years",
        random -> parent.record(years, random),
        type,
        settings,
        Stream.of(periods)
            .map(
                period ->
                    new Row(
                        String.format(Locale.ROOT, "%,d-year flood", period),
                        claim,
                        Row.in(table, "return_period", period.toString()),
                        trial -> parent.flood(period)))
            .toList());
  }
}
